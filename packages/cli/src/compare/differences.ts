import { isRecord } from "@errpack/core/internal-catalog";
import { areNewIds, formOf, formOfText } from "./forms.ts";
import { mediaTypeOf, parsed, type Reply } from "./message.ts";

/** The keys and indexes that lead to a value in a body. */
export type Path = readonly (string | number)[];

/** The kinds of difference, in the order of the report. */
export const kinds = [
  "added",
  "wrapped",
  "failed",
  "status",
  "type",
  "removed",
  "length",
  "changed",
] as const;

/** One way in which a reply differs from the recorded one. */
export interface Difference {
  readonly kind: (typeof kinds)[number];
  readonly path: Path;
  readonly before?: unknown;
  readonly after?: unknown;
}

/** What a comparison leaves out. */
export interface Leniency {
  /** The values of `--ignore`. */
  readonly ignored: readonly string[];
  /** Recorded text as it would read now, with the server's origin and the ids that it gave out. */
  readonly renew: (text: string) => string;
  /** Whether the request makes a row, whose id may be another. */
  readonly creates: boolean;
  /** The keys that the app's failures had in the recording. */
  readonly failureKeys: ReadonlySet<string | number | undefined>;
}

const maxDepth = 200;

/** Whether a value is an object of JSON. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && !Array.isArray(value) && !Buffer.isBuffer(value);

/** The keys at the top of the failures among these replies. */
export function keysOfFailures(replies: readonly Reply[]): Set<string> {
  const bodies = replies.filter(({ status }) => status >= 400).map(({ body }) => parsed(body));
  return new Set(bodies.filter(isObject).flatMap(Object.keys));
}

/** How a reply differs from the recorded one. */
export function differencesOf(before: Reply, after: Reply, leniency: Leniency): Difference[] {
  const head: Difference[] = [
    { kind: "status", path: [], before: before.status, after: after.status },
  ];
  // A recording may lack the type along with the body, as that of a 304 does.
  if (before.body !== undefined || mediaTypeOf(before)) {
    head.push({ kind: "type", path: [], before: mediaTypeOf(before), after: mediaTypeOf(after) });
  }
  const inHead = head.filter((each) => each.before !== each.after);
  if (before.body === undefined || after.body === undefined || before.body === after.body)
    return inHead;

  const inBody = bodyDifferences(parsed(before.body), parsed(after.body), leniency);
  // A success that has become a failure lacks its data and has a failure's keys: no second cause.
  const hasFlipped = before.status < 400 !== after.status < 400;
  // Nor is the text of a body that has another media type.
  const isRetyped = inHead.some(({ kind }) => kind === "type");
  const follows = ({ kind, path }: Difference): boolean => {
    if (kind === "removed") return hasFlipped;
    if (kind === "changed") return isRetyped && path.length === 0;
    const isFailureKey = path.length === 1 && leniency.failureKeys.has(path[0]);
    return kind === "added" && hasFlipped && after.status >= 400 && isFailureKey;
  };
  return [...inHead, ...inBody.filter((each) => !follows(each))];
}

function bodyDifferences(oldBody: unknown, newBody: unknown, leniency: Leniency): Difference[] {
  const ignored = leniency.ignored.map((path) =>
    path
      .replace(/^\$\.|\[\]/g, "")
      .split(/[.[\]]+/)
      .filter(Boolean),
  );

  function isSame(before: unknown, after: unknown, path: Path): boolean {
    if (Buffer.isBuffer(before)) return Buffer.isBuffer(after) && before.equals(after);
    if (typeof before !== typeof after) return false;
    if (typeof before !== "string" && typeof before !== "number") return before === after;
    const key = path.findLast((step) => typeof step === "string") ?? "";
    if (leniency.creates && areNewIds(key, before, after)) return true;
    const moved = typeof before === "string" ? leniency.renew(before) : before;
    const form = formOf(after as typeof before, key);
    return formOf(before, key) === form || formOf(moved, key) === form;
  }

  // `peers` are the recorded values at this place in every item of the lists around it.
  function* addedKeys(peers: unknown[], after: unknown, path: Path): Generator<Difference> {
    if (path.length > maxDepth) return;
    if (Array.isArray(after)) {
      const items = peers.filter(Array.isArray).flat();
      for (const [index, item] of after.entries()) yield* addedKeys(items, item, [...path, index]);
    } else if (isObject(after)) {
      for (const [key, value] of Object.entries(after)) {
        const known = peers.filter(isObject).filter((peer) => Object.hasOwn(peer, key));
        if (known.length === 0) yield { kind: "added", path: [...path, key] };
        else
          yield* addedKeys(
            known.map((peer) => peer[key]),
            value,
            [...path, key],
          );
      }
    }
  }

  function* walk(before: unknown, after: unknown, path: Path): Generator<Difference> {
    if (before === after) return;
    const goesOn = path.length < maxDepth;
    if (goesOn && Array.isArray(before) && Array.isArray(after)) {
      if (before.length !== after.length)
        yield { kind: "length", path, before: before.length, after: after.length };
      // A few items show which keys are known, and keep this linear.
      const peers = before.slice(0, 20);
      for (const [index, item] of after.entries()) {
        if (index < before.length) yield* walk(before[index], item, [...path, index]);
        else yield* addedKeys(peers, item, [...path, index]);
      }
    } else if (goesOn && isObject(before) && isObject(after)) {
      const [old, now] = [byFormOfKey(before), byFormOfKey(after)];
      for (const [form, [key, value]] of now) {
        if (old.has(form)) yield* walk(old.get(form)?.[1], value, [...path, key]);
        else yield { kind: "added", path: [...path, key] };
      }
      for (const [form, [key]] of old)
        if (!now.has(form)) yield { kind: "removed", path: [...path, key] };
    } else if (!isSame(before, after, path)) {
      yield { kind: "changed", path, before, after };
      yield* addedKeys([], after, path);
    }
  }

  const compare = (after: unknown): Difference[] =>
    [...walk(oldBody, after, [])].filter(
      ({ path }) => !ignored.some((pattern) => isUnder(path, pattern)),
    );
  const found = compare(newBody);
  const mayBeEnvelope = isObject(newBody) && Object.keys(newBody).length <= 20;
  if (!mayBeEnvelope || found.every(({ kind }) => kind === "added")) return found;

  // An envelope around the old body is one cause, however many keys it moves.
  for (const [key, value] of Object.entries(newBody)) {
    const inside = compare(value);
    if (inside.some(({ kind }) => kind !== "added")) continue;
    return [
      { kind: "wrapped", path: [key], after: Object.keys(newBody).filter((each) => each !== key) },
      ...inside.map((each) => ({ ...each, path: [key, ...each.path] })),
    ];
  }
  return found;
}

/** An object's entries. Keys that are generated ids are paired by their form, in their order. */
function byFormOfKey(object: object): Map<string, [string, unknown]> {
  const counts = new Map<string, number>();
  return new Map(
    Object.entries(object).map((entry) => {
      const form = formOfText(entry[0]);
      counts.set(form, (counts.get(form) ?? 0) + 1);
      return [`${form} ${counts.get(form)}`, entry];
    }),
  );
}

/** Whether a path starts with a pattern. `*` is any one step, and indexes may be left out. */
function isUnder([step, ...path]: Path, pattern: readonly string[]): boolean {
  if (pattern.length === 0) return true;
  if (step === undefined) return false;
  const matches = pattern[0] === "*" || pattern[0] === String(step);
  return (
    (matches && isUnder(path, pattern.slice(1))) ||
    (typeof step === "number" && isUnder(path, pattern))
  );
}
