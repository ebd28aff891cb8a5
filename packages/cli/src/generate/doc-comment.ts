import type { Entry } from "@errpack/core/internal-catalog";
import { textsOf } from "../catalog.ts";
import { printable } from "../text.ts";

/** An entry's message in each of its languages, as JSDoc. */
export function docComment(entry: Entry, indent: string): string {
  const texts = textsOf(entry);
  const lines = texts.flatMap(([language, text], index) => [
    ...(index > 0 ? [""] : []),
    ...commentLines(texts.length > 1 ? `${language}: ${text}` : text),
  ]);
  if (entry.deprecated) {
    const advice = entry.deprecated === true ? "" : commentLines(entry.deprecated).join(" ");
    lines.push(`@deprecated ${advice}`);
  }
  if (lines.length === 1) return `${indent}/** ${lines[0]} */`;
  const body = lines.map((line) => `${indent} * ${line}`.trimEnd());
  return [`${indent}/**`, ...body, `${indent} */`].join("\n");
}

/** Text that cannot end a comment, nor be read as a tag or a pragma such as `@ts-nocheck`. */
function commentLines(text: string): string[] {
  return text
    .trim()
    .split(/\r?\n/)
    .map((line) =>
      printable(line)
        .replaceAll("*/", "*\\/")
        .replace(/(?<!\w)@|@(?=internal|jsx|license|preserve)|#(?=__)/gi, (mark) =>
          mark === "@" ? "&#64;" : "&#35;",
        ),
    );
}
