const entities: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: " ",
  ndash: "–",
  mdash: "—",
  hellip: "…",
};

/** The cells of a table row. `\|` is a pipe inside a cell. */
export function splitRow(row: string): string[] {
  return row
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim().replaceAll("\\|", "|"));
}

const styling =
  /\\.|`[^`]*`|<!--[^<>]*-->|<(\/?)(a|abbr|b|big|center|code|del|div|em|font|i|img|ins|kbd|mark|nobr|p|s|samp|small|span|strike|strong|sub|sup|tt|u|var|wbr)(\s[^<>]*|\/)?>/gi;

/** A cell without the tags that style it. A lone `<code>` is a placeholder, and stays. */
export function withoutTags(cell: string): string {
  if (!cell.includes("<")) return cell;
  const closed = new Set(cell.toLowerCase().match(/(?<=<\/)\w+/g));
  const bare = cell.replace(styling, (match, slash?: string, tag?: string, rest?: string) => {
    if (match.startsWith("<!--")) return "";
    const name = tag?.toLowerCase();
    if (!name || !(closed.has(name) || /[=/]/.test(rest ?? ""))) return match;
    return slash && (name === "p" || name === "div") ? "\n" : "";
  });
  return bare.trim();
}

/** A cell without the anchor or emphasis around it. Of a link, one part is kept. */
export function withoutMarkup(cell: string, keep: "label" | "address" = "label"): string {
  return withoutTags(cell)
    .replace(/^(\*\*?|~~)(.+)\1$/, "$2")
    .replace(/^\[([^\]]+)\]\((\S*)(?: "[^"]*")?\)$/, keep === "label" ? "$1" : "$2")
    .replace(/^<(https?:[^<>]+)>$/, "$1");
}

/** The text that a cell stands for, with escapes, entities and `<br>` resolved. */
export function cellText(cell: string): string {
  const onlyCode = /^`([^`]+)`$/.exec(cell)?.[1];
  if (onlyCode !== undefined) return onlyCode.trim();
  return cell.replace(
    /\\([!-/:-@[-`{-~])|`[^`]*`|(<br ?\/?>)|&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,6});/gi,
    (match, escaped?: string, lineBreak?: string, entity?: string) =>
      escaped ?? (lineBreak ? "\n" : entity && entityText(entity)) ?? match,
  );
}

function entityText(name: string): string | undefined {
  if (!name.startsWith("#")) return entities[name];
  const point = Number(`0${name.slice(1)}`);
  return point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
}
