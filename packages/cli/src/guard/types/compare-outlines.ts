import { without } from "../../lists.ts";
import type { Change } from "../change.ts";
import type { Outline } from "./outline.ts";
import { type Branch, type Place, placesOf } from "./places.ts";
import { responseVerdicts } from "./response-verdicts.ts";
import type { Pairing, Verdicts } from "./verdicts.ts";
import { anyIndex, anyKey, isLiteral, isOpen } from "./wire-type.ts";

type Children = Branch["children"];

/** What one comparison has found so far. */
interface Comparison {
  readonly verdicts: Verdicts;
  readonly changes: Change[];
  /** The containers already compared. This is what ends a recursive type. */
  readonly done: Map<Children, Set<Children>>;
  /** The places with a role that only the new outline has, where a removed key may have gone. */
  readonly newRoles: readonly Place[];
}

/** How a type changed, by default for a client that reads it. `root` is the whole value's path. */
export function compareOutlines(
  root: string,
  was: Outline = {},
  now: Outline = {},
  verdicts: Verdicts = responseVerdicts,
): Change[] {
  const [before, after] = [placesOf(was), placesOf(now)];
  const newRoles = [...after.values()].filter(
    ({ path, roles }) => roles.length > 0 && !before.has(path),
  );
  const comparison: Comparison = { verdicts, changes: [], done: new Map(), newRoles };
  const top = (places: Children): Children => new Map([...places].filter(([at]) => at === root));
  compareChildren(top(before), top(after), comparison);
  return comparison.changes;
}

function compareChildren(was: Children, now: Children, comparison: Comparison): void {
  const { verdicts, changes, done } = comparison;
  if (done.get(was)?.has(now)) return;
  done.set(was, (done.get(was) ?? new Set<Children>()).add(now));

  const added = new Set([...now].filter(([step]) => !was.has(step)).map(([, place]) => place));
  for (const [step, place] of was) {
    // A key that stood beside a record's others had a meaning of its own, so it counts as removed.
    const kept = now.get(step) ?? (was.has(anyKey) ? undefined : restFor(step, now, verdicts));
    if (kept) comparePlaces(place, kept, comparison);
    else changes.push(removal(step, place, added, comparison));
  }
  for (const [step, place] of now) {
    if (!added.has(place)) continue;
    const rest = restFor(step, was, verdicts);
    if (rest) {
      comparePlaces({ ...rest, path: place.path }, place, comparison);
      continue;
    }
    const severity = verdicts.ofAdded(place, step);
    const fault = `${place.path} (${typeText(place)}) is new${severity === "note" ? "" : ", and required"}`;
    changes.push({ severity, fault, at: [] });
  }
}

/** What a client may send under a step that a record or a list does not name, if that has a type. */
function restFor(step: string, children: Children, { verb }: Verdicts): Place | undefined {
  const rest = children.get(/^\[\d*\]$/.test(step) ? anyIndex : anyKey);
  if (verb !== "takes" || !rest || rest.words.some(isOpen)) return undefined;
  return { ...rest, optional: true };
}

function comparePlaces(was: Place, now: Place, comparison: Comparison): void {
  const pairing = pair(was.containers, now.containers);
  const severity = comparison.verdicts.ofChanged(was, now, pairing);
  if (severity) {
    const fault = `${was.path} was ${contrast(was, now)} and is now ${contrast(now, was)}`;
    comparison.changes.push({ severity, fault, at: [was.path] });
  }
  for (const [before, after] of pairing.pairs) {
    compareChildren(before.children, after.children, comparison);
  }
}

/** A key that is gone. If just one new key has its type or its role, that is taken as a rename. */
function removal(
  step: string,
  was: Place,
  added: Set<Place>,
  { newRoles, verdicts }: Comparison,
): Change {
  const { path, roles, words } = was;
  const who = `${path} (${typeText(was)})`;
  // Keys that nobody declared were never promised.
  if (step === anyKey && roles.length === 0 && words.some(isOpen)) {
    const fault = `${path.slice(0, -anyKey.length)} no longer ${verdicts.verb} undeclared keys`;
    return { severity: "warning", fault, at: [path] };
  }
  const twins = [...added].filter(({ text }) => text === was.text);
  const movers = newRoles.filter((place) => String(place.roles) === String(roles));
  const [heir] = [twins, movers].find(({ length }) => length === 1) ?? [];
  const others = heir
    ? ""
    : [...added]
        .map((place) => place.path)
        .slice(0, 3)
        .join(", ");
  if (heir) added.delete(heir);
  const fault = heir
    ? `${who} was renamed to ${heir.path}`
    : `${who} was removed${others && `, while these are new: ${others}`}`;
  return { severity: "error", fault, at: [path] };
}

/** Matches the containers of a union by their keys, since their order and labels may change. */
function pair(was: readonly Branch[], now: readonly Branch[]): Pairing {
  const candidates = was
    .flatMap((a) => now.filter((b) => a.kind === b.kind).map((b) => ({ a, b, rank: rank(a, b) })))
    .sort((first, second) => second.rank - first.rank);
  const taken = new Set<Branch>();
  const pairs: [Branch, Branch][] = [];
  for (const { a, b } of candidates) {
    if (taken.has(a) || taken.has(b)) continue;
    taken.add(a).add(b);
    pairs.push([a, b]);
  }
  return { pairs, lost: was.length - pairs.length, gained: now.length - pairs.length };
}

/** How alike two containers are. A shared tag outweighs any number of other keys. */
function rank(was: Branch, now: Branch, depth = 0): number {
  let sum = -Math.abs(was.children.size - now.children.size) / 1000;
  for (const [step, before] of was.children) {
    const after = now.children.get(step);
    if (!after) continue;
    const isTag = before.words.length === 1 && before.words.every(isLiteral);
    sum += before.text !== after.text ? 1 : isTag ? 1000 : 2;
    const [[a], [b]] = [before.containers, after.containers];
    if (a && b && depth < 3) sum += rank(a, b, depth + 1) / 2;
  }
  return sum;
}

/** A place's type for a message. A long enum shows only the values that `other` lacks. */
function typeText({ text, words }: Place, other?: Place): string {
  if (words.length <= 12) return text;
  const shared = new Set(other?.words);
  const shown = words.filter((word) => !shared.has(word)).slice(0, 12);
  const [first, last] = [words[0] as string, words.at(-1) as string];
  const [start, end] = [text.indexOf(first), text.lastIndexOf(last) + last.length];
  const rest = `${words.length - shown.length} other values`;
  return text.slice(0, start) + [...shown, rest].join(" | ") + text.slice(end);
}

/** A place's type, with the rules that the other place lacks. */
function contrast(place: Place, other: Place): string {
  const rules = without(place.rules, other.rules).slice(0, 12);
  return [typeText(place, other), ...(rules.length > 0 ? ["where", ...rules] : [])].join(" ");
}
