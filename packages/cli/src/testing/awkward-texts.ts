/** Texts that mean something to JavaScript, YAML, CSV, Markdown, HTML or a terminal. */
export const awkwardTexts: readonly string[] = [
  "Ends a comment */ process.exit(3) /*",
  "@ts-nocheck @deprecated //# sourceMappingURL=x",
  "Quotes \" ' ` and a backslash \\",
  "</script><img src=x onerror=\"document.title='ran'\"> &amp; <!--",
  "A | pipe, *stars*, _lines_, [a link](https://example.com) and www.example.com",
  "Two\nlines\twith a tab",
  "Separators \u2028 \u2029, an escape \u001b[31m and a half \ud83d",
  "=SUM(A1:A9)",
  "-1",
  "007",
  "null",
  "yes",
  "N/A",
  "无",
  "  padded  ",
  "key: value # not a comment",
  '{"en":"JSON"}',
  "100% sure of {3,30} and {}",
  "👩‍🎨 用户 مرحبا",
];

/** Names that are no identifiers, or that every object already has. */
export const awkwardNames: readonly string[] = [
  "__proto__",
  "constructor",
  "default",
  "errors",
  "message",
  "en",
  "user.not-found",
  'Say "no"',
  "2FA Required",
  "用户不存在",
];

/** A catalog file, as JSON, with every awkward text as a message and every awkward name. */
export function awkwardCatalog(): string {
  const entries = [
    ...awkwardTexts.map((msg, index) => [`Text${index}`, { msg, title: msg, meta: { note: msg } }]),
    ...awkwardNames.map((name) => [name, { msg: "Named" }]),
  ] as [string, object][];
  const numbered = entries.map(([name, spec], index) => [name, { code: index + 1, ...spec }]);
  return JSON.stringify({ errors: Object.fromEntries(numbered) });
}
