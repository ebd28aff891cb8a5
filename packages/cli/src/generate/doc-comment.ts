import type { Entry } from "@errpack/core/internal-catalog";
import { textsOf } from "../catalog.ts";
import { printable } from "../text.ts";

/** An entry's message in each of its languages, as JSDoc. */
export function docComment(entry: Entry, indent: string): string {
  const texts = textsOf(entry);
  const lines = texts
    .map((pair) => commentText(texts.length > 1 ? `${pair[0]}: ${pair[1]}` : pair[1]))
    .join("\n\n")
    .split("\n");
  if (entry.deprecated) {
    const advice =
      entry.deprecated === true ? "" : commentText(entry.deprecated).replaceAll("\n", " ");
    lines.push(`@deprecated ${advice}`);
  }
  if (lines.length === 1) return `${indent}/** ${lines[0]} */`;
  const body = lines.map((line) => `${indent} * ${line}`.trimEnd());
  return `${indent}/**\n${body.join("\n")}\n${indent} */`;
}

/** Text that cannot end a comment, nor be read as a tag or a pragma such as `@ts-nocheck`. */
function commentText(text: string): string {
  if (!/[*@#]/.test(text) && printable(text) === text) return text.trim();
  return text
    .trim()
    .split(/\r?\n/)
    .map((line) =>
      printable(line)
        .replaceAll("*/", "*\\/")
        .replace(/(?<!\w)@|@(?=internal|jsx|license|preserve)|#(?=__)/gi, (mark) =>
          mark === "@" ? "&#64;" : "&#35;",
        ),
    )
    .join("\n");
}
