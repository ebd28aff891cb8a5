import { without } from "../../lists.ts";
import type { Place } from "./places.ts";
import { hasMovedMeaning, meaningIn } from "./rules.ts";
import { gravest, type Pairing, type Verdict, type Verdicts } from "./verdicts.ts";
import { isLiteral, isOpen, jsonTypeOf, widerThan } from "./wire-type.ts";

/** A response breaks a client if it may hold what the client does not expect. */
export const responseVerdicts: Verdicts = {
  ofChanged: (was, now, pairing) =>
    gravest([
      was.optional === now.optional ? undefined : now.optional ? "error" : "note",
      ofContainers(was, pairing),
      ofWords(was.words, now.words),
      ofRoles(was.roles, now.roles),
      ofRules(was, now),
    ]),
  ofAdded: () => "note",
  verb: "sends",
};

function ofContainers(was: Place, { lost, gained }: Pairing): Verdict {
  if (lost > 0) return "error";
  if (gained === 0) return undefined;
  return was.words.some(isOpen) ? "note" : "error";
}

function ofWords(was: readonly string[], now: readonly string[]): Verdict {
  const [lost, gained] = [without(was, now), without(now, was)];
  if (lost.length + gained.length === 0) return undefined;
  if (was.some(isOpen)) return "note";

  const [oldTypes, newTypes] = [new Set(was.map(jsonTypeOf)), new Set(now.map(jsonTypeOf))];
  if (lost.some((word) => word !== "null" && !newTypes.has(jsonTypeOf(word)))) return "error";
  const unforeseen = gained.filter((word) => !widerThan(word).some((each) => was.includes(each)));
  const losesValue = lost.some(isLiteral);
  if (unforeseen.length === 0) return losesValue ? "warning" : "note";
  // One more value of an enum only breaks a client that has no default case.
  const isNewValue = (word: string): boolean => isLiteral(word) && oldTypes.has(jsonTypeOf(word));
  return unforeseen.every(isNewValue) && lost.every((word) => word === "null")
    ? "warning"
    : "error";
}

function ofRoles(was: readonly string[], now: readonly string[]): Verdict {
  if (was.every((role) => now.includes(role))) return now.length > was.length ? "note" : undefined;
  // A function may well write what the role did.
  return [...was, ...now].includes("ep.from") ? "warning" : "error";
}

function ofRules(was: Place, now: Place): Verdict {
  const [lost, gained] = [without(was.rules, now.rules), without(now.rules, was.rules)];
  if (lost.length + gained.length === 0) return undefined;
  if (hasMovedMeaning(was.rules, now.rules)) return "error";
  // A time with no zone is another moment to a client that expects one.
  if (gained.includes("local") && was.words.includes("string(date-time)")) return "error";
  // A codec's few values are listed only here, so without them the place may hold any text.
  const values = lost.flatMap((rule) => meaningIn(rule)?.value ?? []);
  return without(values, [...was.words, ...now.words]).length > 0 ? "warning" : "note";
}
