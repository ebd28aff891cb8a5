import type { Severity } from "../../report.ts";
import type { Branch, Place } from "./places.ts";
import { isLiteral } from "./wire-type.ts";

/** The containers of one place: those that both sides have, and those that only one has. */
export interface Pairing {
  readonly pairs: readonly (readonly [was: Branch, now: Branch])[];
  readonly lost: number;
  readonly gained: number;
}

/** What the change of one place, its children aside, does to a reader. Nothing, if it is the same. */
export function severityOf(was: Place, now: Place, pairing: Pairing): Severity | undefined {
  const found = [
    was.optional === now.optional ? undefined : now.optional ? "error" : "note",
    ofContainers(was, pairing),
    ofWords(was.words, now.words),
    ofRoles(was.roles, now.roles),
  ];
  return (["error", "warning", "note"] as const).find((severity) => found.includes(severity));
}

/** Whether a word promises nothing about a value. */
export function isOpen(word: string): boolean {
  return word === "any" || word === "opaque";
}

function ofContainers(was: Place, { lost, gained }: Pairing): Severity | undefined {
  if (lost > 0) return "error";
  if (gained === 0) return undefined;
  return was.words.some(isOpen) ? "note" : "error";
}

function ofWords(was: readonly string[], now: readonly string[]): Severity | undefined {
  const [before, after] = [new Set(was), new Set(now)];
  const lost = was.filter((word) => !after.has(word));
  const gained = now.filter((word) => !before.has(word));
  if (lost.length + gained.length === 0) return undefined;
  if (was.some(isOpen)) return "note";

  const [oldTypes, newTypes] = [new Set(was.map(jsonTypeOf)), new Set(now.map(jsonTypeOf))];
  if (lost.some((word) => word !== "null" && !newTypes.has(jsonTypeOf(word)))) return "error";
  const unforeseen = gained.filter((word) => !widerThan(word).some((each) => before.has(each)));
  const losesValue = lost.some(isLiteral);
  if (unforeseen.length === 0) return losesValue ? "warning" : "note";
  // One more value of an enum only breaks a client that has no default case.
  const isNewValue = (word: string): boolean => isLiteral(word) && oldTypes.has(jsonTypeOf(word));
  return unforeseen.every(isNewValue) && lost.every((word) => word === "null")
    ? "warning"
    : "error";
}

/** The words that hold every value of this one, the widest last. */
function widerThan(word: string): string[] {
  if (/^(?:'|string\()/.test(word)) return ["string"];
  if (/^-?\d+$/.test(word)) return ["integer", "number"];
  if (/^(?:[\d-]|integer$)/.test(word)) return ["number"];
  return word === "true" || word === "false" ? ["boolean"] : [];
}

function jsonTypeOf(word: string): string {
  return widerThan(word).at(-1) ?? word;
}

function ofRoles(was: readonly string[], now: readonly string[]): Severity | undefined {
  if (was.every((role) => now.includes(role))) return now.length > was.length ? "note" : undefined;
  // A function may well write what the role did.
  return [...was, ...now].includes("ep.from") ? "warning" : "error";
}
