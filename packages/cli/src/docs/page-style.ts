const light = `color-scheme: light; --page: #f6f7f9; --card: #fff; --line: #e1e4ea; --text: #1a1f29;
  --soft: #586174; --accent: #2b52d4; --tint: #edf1fe;
  --s2: #13692f; --s3: #586174; --s4: #8a4b00; --s5: #b3212d;`;

const dark = `color-scheme: dark; --page: #0f1218; --card: #181c25; --line: #2a303d; --text: #e7eaf0;
  --soft: #9ba5b8; --accent: #94b0ff; --tint: #1e2842;
  --s2: #6fd68f; --s3: #9ba5b8; --s4: #f2bb63; --s5: #ff9198;`;

/** The style sheet of the HTML reference. */
export const pageStyle = `
:root { ${light}
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace;
  scroll-padding-top: 5rem; }
:root[data-theme="dark"] { ${dark} }
@media (prefers-color-scheme: dark) { :root:not([data-theme="light"]) { ${dark} } }
* { box-sizing: border-box; margin: 0; }
[hidden] { display: none !important; }
body { background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 1rem/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif; }
a { color: var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

header { position: sticky; top: 0; z-index: 1; background: var(--card); border-bottom: 1px solid var(--line); }
.bar, .page { max-width: 76rem; margin: auto; padding: 0 1.25rem; }
.bar { display: flex; align-items: center; gap: .5rem; height: 4rem; }
h1 { flex: 0 0 17.5rem; font-size: 1.15rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
input, select, button { height: 2.6rem; padding: 0 .8rem; border: 1px solid var(--line);
  border-radius: .5rem; background: var(--page); color: inherit; font: inherit; }
input { flex: 1; min-width: 0; }
select { max-width: 11rem; }
select, button { cursor: pointer; }
.theme { display: grid; flex: none; place-items: center; width: 2.6rem; padding: 0; }
.theme::before { content: ""; width: 1rem; height: 1rem; border: 2px solid; border-radius: 50%;
  background: linear-gradient(90deg, currentColor 50%, transparent 50%); }
:root:not(.live) :is(input, select, button) { display: none; }

.page { display: grid; grid-template-columns: 16rem minmax(0, 1fr); gap: 2rem; align-items: start; }
nav { position: sticky; top: 4.1rem; max-height: calc(100vh - 4.1rem); padding: 1.1rem 2px; overflow-y: auto; }
nav a { display: grid; grid-template-columns: 1fr auto; column-gap: .5rem; padding: .4rem .65rem;
  border-radius: .5rem; color: inherit; font-size: .9rem; text-decoration: none; }
nav a:hover { background: var(--tint); }
nav .count { grid-area: 1 / 2; color: var(--soft); }
.pattern { color: var(--soft); font: .8rem/1.5 var(--mono); }
main { padding: 1.4rem 0 40vh; }
.summary, .empty { color: var(--soft); font-size: .9rem; }
.empty { padding: 3rem 0; text-align: center; }
h2 { padding: 1.1rem 0 .6rem; font-size: 1.1rem; }
h2 .pattern { margin-left: .4rem; }

article { position: relative; display: grid; grid-template-columns: 6.5rem minmax(0, 1fr) auto;
  gap: .15rem 1rem; align-items: baseline; margin-bottom: -1px; padding: .8rem 1rem;
  border: 1px solid var(--line); background: var(--card); }
article:target, article:has(:target) { background: var(--tint); box-shadow: inset 3px 0 var(--accent); }
.anchor { position: absolute; top: 0; }
.code { font: 600 1rem var(--mono); text-decoration: none; }
.code:hover { text-decoration: underline; }
h3 { font-size: .95rem; }
.status { padding: .05rem .6rem; border-radius: 1rem; font-size: .8rem; font-weight: 600; white-space: nowrap;
  background: color-mix(in srgb, currentColor 11%, transparent); }
.s2 { color: var(--s2); } .s3 { color: var(--s3); } .s4 { color: var(--s4); } .s5 { color: var(--s5); }
.body { grid-column: 2 / -1; }
.title { color: var(--soft); font-size: .9rem; }
.msg, dd { white-space: pre-wrap; }
var { padding: .05rem .2rem; border-radius: .25rem; background: var(--tint); color: var(--accent); font: .88em var(--mono); }
.deprecated { margin-top: .25rem; color: var(--s4); font-size: .85rem; }
article:has(.deprecated) h3 { color: var(--soft); text-decoration: line-through; }
dl { margin-top: .25rem; font-size: .85rem; }
dt, dd { display: inline; }
dt { margin-right: .5rem; color: var(--soft); }
.wide article { grid-template-columns: minmax(0, 1fr) auto; }
.wide h3, .wide .body { grid-column: 1 / -1; order: 1; }
.nameless h3 { display: none; }
@media (min-width: 50.01rem) { main:not(.wide) .nameless .body { grid-area: 1 / 2; } }

@media (max-width: 50rem) {
  :root { scroll-padding-top: 7.25rem; }
  .bar, .page { padding: 0 .75rem; }
  .bar { flex-wrap: wrap; align-content: center; gap: .4rem; height: 6.6rem; }
  h1 { flex: 1 1 0; font-size: 1.05rem; }
  select { max-width: 7rem; padding: 0 .4rem; font-size: .9rem; }
  input { flex-basis: 100%; order: 1; }
  .page { display: block; }
  nav { position: static; display: flex; gap: .4rem; padding: .75rem 2px .25rem; overflow-x: auto; }
  nav a { flex: none; max-width: 80vw; border: 1px solid var(--line); background: var(--card); }
  nav .pattern { display: none; }
  main { padding-top: .5rem; }
  article { grid-template-columns: minmax(0, 1fr) auto; padding: .75rem; }
  h3, .body { grid-column: 1 / -1; order: 1; }
}
@media print {
  :root:root:root { ${light} }
  header { position: static; }
  nav, input, select, .theme { display: none; }
  .page { display: block; }
  main { padding: 0; }
  article { break-inside: avoid; }
}
`;
