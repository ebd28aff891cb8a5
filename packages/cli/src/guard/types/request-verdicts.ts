// What breaks a request, after oasdiff. A removed key and a new bound fail here, where it only warns.

import { without } from "../../lists.ts";
import type { Place } from "./places.ts";
import {
  alternativesIn,
  type Bound,
  boundIn,
  hasMovedMeaning,
  isTighter,
  nameOf,
} from "./rules.ts";
import { gravest, type Pairing, type Verdict, type Verdicts } from "./verdicts.ts";
import { anyIndex, anyKey, isLiteral, jsonTypeOf, quoted, widerThan } from "./wire-type.ts";

/** How the values of one part of a request travel. */
export interface Carrier {
  /** As text, in which `7` and `"7"` are the same, and a list is a repeated key. */
  readonly isText: boolean;
  /** In the path, the query or the headers. */
  readonly isParameter: boolean;
}

// A key of a part, or an element of its list. Anything deeper travels as JSON.
const topKey = /^request\.\w+(<[^>]*>)?(\.[^.[<]+|\['.*'\])(\[\d*\])?$/s;

/** A request breaks if the server may refuse, or read otherwise, what a client could send before. */
export function requestVerdicts(carrier: Carrier): Verdicts {
  return {
    ofChanged: (was, now, pairing) =>
      gravest([
        was.optional === now.optional ? undefined : now.optional ? "note" : "error",
        ofValues(was, now, pairing, {
          ...carrier,
          isText: carrier.isText && topKey.test(now.path),
        }),
        ofDefault(was, now, carrier),
      ]),
    ofAdded: ({ optional }, step) =>
      optional || step === anyKey || step === anyIndex ? "note" : "error",
    verb: "takes",
  };
}

function ofValues(was: Place, now: Place, pairing: Pairing, carrier: Carrier): Verdict {
  const [lost, gained] = [without(was.words, now.words), without(now.words, was.words)];
  const hasChanged = lost.length + gained.length + pairing.lost + pairing.gained > 0;
  if (hasChanged && now.words.includes("any")) return "note";
  if ([...lost, ...gained].includes("opaque")) return "warning";

  const element = now.containers[0]?.children.get(anyIndex);
  if (carrier.isText && element && lost.length > 0 && pairing.lost + now.words.length === 0) {
    // A key that was sent once is now a list of one.
    const needsMore = now.rules.some((rule) => /^items>=(?!1$)/.test(rule));
    const alone = { pairs: [], lost: 0, gained: 0 };
    const asList = was.containers.length > 0 ? ofRules(was, now, carrier) : undefined;
    return gravest([needsMore ? "error" : "note", ofValues(was, element, alone, carrier), asList]);
  }
  const taken = new Set(now.words);
  const refuses = pairing.lost > 0 || lost.some((word) => !isTaken(word, taken, carrier));
  if (refuses) return "error";
  return gravest([
    hasChanged ? "note" : undefined,
    ...lost.map((word) => ofAbsorbed(word, was, now)),
    ofRules(was, now, carrier),
  ]);
}

/** A word that stood beside a wider one, as in `.or(z.literal(""))`, must now keep to its rules. */
function ofAbsorbed(word: string, was: Place, now: Place): Verdict {
  if (!widerThan(word).some((wider) => was.words.includes(wider))) return undefined;
  const verdicts = now.rules.filter(restricts).map((rule): Verdict => {
    const name = nameOf(rule);
    if (!["any", jsonTypeOf(word)].includes(subjectOf(name))) return undefined;
    return isLiteral(word) && boundIn(rule)
      ? ofBounds(boundsOfLiterals(name, [word]), [rule])
      : "warning";
  });
  return gravest(verdicts);
}

/** Whether a rule is a bound or a demand. */
function restricts(rule: string): boolean {
  return !/^(?:|local|offset|guid|coerce|catch|mime|default|either)$/.test(nameOf(rule));
}

/** Whether every value of a word fits one of the words that are taken now. */
function isTaken(word: string, taken: ReadonlySet<string>, carrier: Carrier): boolean {
  if (word === "nothing" || [word, ...widerThan(word)].some((each) => taken.has(each))) return true;
  if (word === "boolean" && ["true", "false"].every((each) => isTaken(each, taken, carrier))) {
    return true;
  }
  if (!carrier.isText || word === "file") return false;
  // Text has no null, so no client could send one.
  if (word === "null" || taken.has("string")) return true;
  if (!isLiteral(word)) return false;
  const bare = /^'(-?\d+(?:\.\d+)?|true|false)'$/.exec(word)?.[1];
  return isTaken(bare ?? quoted(word), taken, { ...carrier, isText: false });
}

/** The JSON type that each kind of rule is about. Any other is about text. */
const subjects: Readonly<Record<string, string>> = {
  value: "number",
  step: "number",
  items: "array",
  unique: "array",
  key: "object",
  keys: "object",
  strict: "object",
  size: "file",
  mime: "file",
  refined: "any",
  check: "any",
};

const subjectOf = (name: string): string => subjects[name.replace(/[<>]/, "")] ?? "string";

function ofRules(was: Place, now: Place, carrier: Carrier): Verdict {
  const changed = [...without(was.rules, now.rules), ...without(now.rules, was.rules)];
  const names = new Set(changed.map(nameOf));
  names.delete("default");
  return gravest([...names].map((name) => ofRule(name, was, now, carrier)));
}

function ofRule(name: string, was: Place, now: Place, { isText }: Carrier): Verdict {
  const named = ({ rules }: Place): string[] => rules.filter((rule) => nameOf(rule) === name);
  const [before, after] = [named(was), named(now)];
  const [lost, gained] = [without(before, after), without(after, before)];
  const growth = alternativesIn(now.rules) - alternativesIn(was.rules);
  switch (name) {
    case "":
      return hasMovedMeaning(before, after) ? "error" : "note";
    case "local":
    case "offset":
    case "guid":
      return lost.length > 0 && !now.words.includes("string") ? "error" : "note";
    case "either":
      if (growth > 0 || !now.rules.some(restricts)) return "note";
      // A new rule may well cover the alternative that is gone.
      return without(now.rules, was.rules).some(restricts) ? "warning" : "error";
    case "coerce":
    case "catch":
      // Only a client that sent the wrong type relies on these. Text is converted in any case.
      return lost.length > 0 && !(isText && name === "coerce") ? "warning" : "note";
  }
  if (after.length === 0) return "note";

  // The old demand stands, and the new one belongs to a new alternative.
  if (growth > 0 && before.length > 0 && lost.length === 0) return "note";

  const subject = subjectOf(name);
  const [old, current] = [membersOf(was, subject), membersOf(now, subject)];
  // A rule for a type that is newly taken refuses nothing, unless the old values now fall under it.
  if (old.length === 0 && current.length > 0) {
    return isText && without(was.words, now.words).length > 0 ? "warning" : "note";
  }
  const verdict = /[<>]/.test(name)
    ? ofBounds(before.length > 0 ? before : boundsOfLiterals(name, old), after)
    : ofDemands(name, lost, gained, before);
  // The type has widened too, so the old values may all keep to the new rule.
  const mayFit = without(current, old).length > 0 && !old.includes(subject) && subject === "string";
  return verdict === "error" && mayFit && !old.every(isLiteral) ? "warning" : verdict;
}

function membersOf({ words, containers }: Place, subject: string): string[] {
  const members = [...words, ...containers.map(({ kind }) => kind)];
  return members.filter((member) => subject === "any" || jsonTypeOf(member) === subject);
}

/** The bounds that listed values keep to without saying so. */
function boundsOfLiterals(side: string, words: readonly string[]): string[] {
  if (!words.every(isLiteral)) return [];
  const sizeOf = (word: string): number =>
    word.startsWith("'") ? word.replace(/\\(.)/g, "$1").length - 2 : Number(word);
  return words.map((word) => `${side}=${sizeOf(word)}`);
}

/** Several bounds on one side come from the members of a union, so the loosest counts. */
function ofBounds(was: readonly string[], now: readonly string[]): Verdict {
  const [before, after] = [was, now].map((rules) => rules.map(boundIn)) as [Bound[], Bound[]];
  const isKept = (old: Bound): boolean => after.some((bound) => !isTighter(bound, old));
  return before.length > 0 && before.every(isKept) ? "note" : "error";
}

function ofDemands(name: string, lost: string[], gained: string[], before: string[]): Verdict {
  if (name === "mime") {
    const isCovered = (rule: string): boolean => gained.includes(rule.replace(/\/.*'$/, "/*'"));
    return before.length === 0 || !lost.every(isCovered) ? "error" : "note";
  }
  if (gained.length === 0) return "note";
  if (name === "step" && lost.length === 1 && gained.length === 1) {
    const [old, step] = [...lost, ...gained].map((rule) => Number(rule.slice("step=".length)));
    return Number.isInteger(Number(old) / Number(step)) ? "note" : "error";
  }
  // Nobody can tell what these refuse, or whether a client sends keys that were never declared.
  const isUnsure =
    /^(refined|check|strict)$/.test(name) || (/^(pattern|key)$/.test(name) && lost.length > 0);
  return isUnsure ? "warning" : "error";
}

function ofDefault(was: Place, now: Place, { isParameter }: Carrier): Verdict {
  const [before, after] = [was, now].map(({ rules }) =>
    rules.find((rule) => nameOf(rule) === "default"),
  );
  if (before === after) return undefined;
  if (!isParameter || !was.optional) return "note";
  // With a default on one side only, the handler may well have had the same.
  return before && after ? "error" : "warning";
}
