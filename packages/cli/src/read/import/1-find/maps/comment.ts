import { isIdentifier, kindOfText } from "../../clues/kinds.ts";

// Notes to tools and to colleagues, dividing lines, and entries that were commented out.
const noMessage =
  /^(?:eslint|prettier|biome|tslint|istanbul|cspell|noqa|yamllint|#?(?:end)?region\b|TODO|FIXME|[-=*#~]{3}|\.\.\.|["']?[\w.-]+["']?\s*[:=]\s*(?:-?\d+|".*"|'.*')\s*(?:[,;]|$))/;

/** The message in a comment, without its marks and tags. Empty, if it has none. */
export function messageIn(comment: string | undefined): string {
  if (!comment) return "";
  const lines = comment
    .replace(/^\/\*+|\*\/$/g, "")
    .split("\n")
    .map((line) =>
      line
        .trim()
        .replace(/^(?:\/{2,}|\*+|#)/, "")
        .trim()
        .replace(/^@(?:desc|description|message)\s+/, ""),
    );
  const end = lines.findIndex((line) => line.startsWith("@"));
  const text = lines
    .slice(0, end < 0 ? undefined : end)
    .filter((line) => line !== "" && !noMessage.test(line))
    .join(" ");
  return /\p{L}/u.test(text) && !isIdentifier(kindOfText(text)) ? text : "";
}
