import { createHash } from "node:crypto";
import { closest, statusPhrase } from "@errpack/core/internal-catalog";
import { type Item, type LoadedCatalog, languagesOf } from "../catalog.ts";
import { describePart, splitCode } from "../code-parts.ts";
import { nameFor } from "../names.ts";
import { counted } from "../text.ts";
import { html } from "./escape.ts";
import { factsOf, isWebAddress } from "./facts.ts";
import { anchorsIn, type Group, groupsOf } from "./groups.ts";
import { pageScript } from "./page-script.ts";
import { pageStyle } from "./page-style.ts";

/** The error reference as one HTML page. It loads nothing, and reads well without its script. */
export function htmlPage(catalog: LoadedCatalog, title: string): string {
  const groups = groupsOf(catalog);
  const anchorsOf = anchorsIn(catalog);
  const languages = languagesOf(catalog);
  const { locale } = catalog.options;
  const language = (locale && closest(languages, locale, (tag) => tag)) || languages[0];
  // Codes and names may be any text, so the page's own ids take a prefix that none of them has.
  const ids = catalog.items.flatMap(anchorsOf);
  let prefix = "group-";
  while (ids.some((id) => id.startsWith(prefix))) prefix += "-";

  const hasLongCodes = catalog.items.some(({ entry }) => String(entry.code).length > 10);
  const sections = groups.map((group, index) => {
    const entries = group.items.map((item) => article(item, anchorsOf(item), language));
    return `<section id="${prefix}${index + 1}"><h2>${heading(group)}</h2>\n${entries.join("\n")}\n</section>`;
  });
  const links = groups.map(
    (group, index) =>
      `<a href="#${prefix}${index + 1}">${heading(group)}<span class="count">${group.items.length}</span></a>`,
  );
  return `<!doctype html>
<!-- This file is generated, do not edit. Run \`errpack docs\` again. -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src '${hash(pageStyle)}'; script-src '${hash(pageScript)}'">
<link rel="icon" href="data:,">
<title>${html(title)}</title>
<style>${pageStyle}</style>
</head>
<body>
<header><div class="bar">
<h1>${html(title)}</h1>
<input type="search" aria-label="Search the errors" placeholder="Search, or paste a response" autocomplete="off" spellcheck="false">
${languageSwitch(languages, language)}
<button type="button" class="theme" aria-label="Switch between light and dark" title="Light or dark"></button>
</div></header>
<div class="page">
<nav aria-label="Groups">
${links.join("\n")}
</nav>
<main${hasLongCodes ? ' class="wide"' : ""}>
<p class="summary" role="status">${counted(catalog.items.length, "error")}</p>
${sections.join("\n")}
<p class="empty" hidden>No error matches. Try a code, a name, a status or a few words of the message.</p>
</main>
</div>
<script>${pageScript}</script>
</body>
</html>
`;
}

function hash(source: string): string {
  return `sha256-${createHash("sha256").update(source).digest("base64")}`;
}

function heading({ title, pattern }: Group): string {
  return `<span class="label">${html(title)}</span> <span class="pattern">${html(pattern)}</span>`;
}

function languageSwitch(languages: readonly string[], chosen: string | undefined): string {
  if (languages.length < 2) return "";
  const options = languages.map(
    (tag) =>
      `<option value="${html(tag)}"${tag === chosen ? " selected" : ""}>${html(tag)}</option>`,
  );
  return `<select aria-label="Language of the messages">${options.join("")}</select>`;
}

function article(item: Item, [code = "", name]: readonly string[], language?: string): string {
  const { entry, spec, scheme } = item;
  const parts = splitCode(scheme, entry.code).map(describePart).join(", ");
  const shown =
    (language && closest(entry.wordings, language, (each) => each.language)) || entry.wordings[0];
  const messages = entry.wordings.map((wording) => {
    const pieces = wording.template.map((piece, index) =>
      index % 2 === 1 ? `<var>{${html(piece)}}</var>` : html(piece),
    );
    const lang = wording.language ? ` lang="${html(wording.language)}"` : "";
    return `<p class="msg" dir="auto"${lang}${wording === shown ? "" : " hidden"}>${pieces.join("")}</p>`;
  });
  const facts = factsOf(item).map(([label, text]) => fact(label, html(text)));
  // The catalog's template leads to this very page, so only an entry's own address is shown.
  if (spec.reference) facts.push(fact("reference", link(spec.reference)));
  const advice = typeof entry.deprecated === "string" ? `: ${html(entry.deprecated)}` : "";
  return [
    `<article id="${html(code)}"${entry.name === nameFor(entry.code) ? ' class="nameless"' : ""}>`,
    name === undefined ? "" : `<span class="anchor" id="${html(name)}"></span>`,
    `<a class="code" href="#${encodeURIComponent(code.replace(/\p{Cs}/gu, ""))}"${parts && ` title="${html(parts)}"`}>${html(code)}</a>`,
    `<h3>${html(entry.name)}</h3>`,
    `<span class="status s${Math.floor(entry.status / 100)}">${entry.status} ${html(statusPhrase(entry.status))}</span>`,
    '<div class="body">',
    entry.title ? `<p class="title">${html(entry.title)}</p>` : "",
    ...messages,
    entry.deprecated ? `<p class="deprecated">Deprecated${advice}</p>` : "",
    facts.length > 0 ? `<dl>${facts.join("")}</dl>` : "",
    "</div></article>",
  ].join("");
}

function fact(label: string, markup: string): string {
  return `<div><dt>${html(label)}</dt><dd>${markup}</dd></div>`;
}

function link(reference: string): string {
  const text = html(reference);
  return isWebAddress(reference) ? `<a href="${text}" rel="noreferrer">${text}</a>` : text;
}
