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

/** A cell without the anchor or emphasis around it. Of a link, one part is kept. */
export function withoutMarkup(cell: string, keep: "label" | "address" = "label"): string {
  return cell
    .replace(/<\/?(?:a|b|code|span|strong)\b[^<>]*>/gi, "")
    .trim()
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
