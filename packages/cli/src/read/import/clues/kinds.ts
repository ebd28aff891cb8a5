import { isStatus } from "@errpack/core/internal-catalog";
import { isDigits } from "../../../names.ts";
import type { Node } from "../../tree.ts";

/**
 * What a value looks like: `1001`, `ERR-001`, `NO_USER`, `Forbidden`, `No such user`, or none of
 * these. A word could be a message as well as a name.
 */
export type Kind = "number" | "code" | "name" | "word" | "text" | "other";

/** The kind of a value. A list of lines is text. */
export function kindOf(node: Node): Kind {
  if (node.kind === "mapping") return "other";
  if (node.kind === "list") return "text";
  if (node.form === "plain" && /^(?:true|false)$/i.test(node.text)) return "other";
  return kindOfText(node.text.trim());
}

/** The kind of a key or of a text. */
export function kindOfText(text: string): Kind {
  if (isDigits(text) || /^0x[\da-f]+$/i.test(text)) return "number";
  if (!/^\w(?:[\w./:#@-]*\w)?$/.test(text)) return "text";
  if (/\d{3}|^[A-Z]{1,4}[-_.]?\d+$/.test(text)) return "code";
  return /^(?:[A-Z]{2}|N\/A|[a-z]+|[A-Z][a-z]*(?:-[a-z]+)*)$/.test(text) ? "word" : "name";
}

/** Whether a kind identifies an error, where the others describe it. */
export function isIdentifier(kind: Kind): boolean {
  return kind === "number" || kind === "code" || kind === "name";
}

/** Whether text is a status that a catalog is likely to give: 200, or one of a failure. */
export function isUsualStatus(text: string): boolean {
  return text === "200" || isStatus(Number(text), 400);
}

/** Whether some codes only list HTTP's own statuses. */
export function areHttpStatuses(codes: readonly string[]): boolean {
  const isCommon = (code: string): boolean =>
    /^(?:20[0-6]|30[0-8]|4[0-5]\d|5[01]\d|[2-5]xx)\b/i.test(code);
  return codes.length > 0 && codes.every(isCommon);
}

/** Whether more than half of the items pass. */
export function most<Item>(items: readonly Item[], passes: (item: Item) => boolean): boolean {
  return items.filter(passes).length * 2 > items.length;
}
