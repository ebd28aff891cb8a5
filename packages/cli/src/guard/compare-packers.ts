import { listed } from "../text.ts";
import { type Change, reworded, within } from "./change.ts";
import { type Contract, type LockedPacker, type LockedRoute, unexported } from "./contract.ts";
import { compareOutlines } from "./types/compare-outlines.ts";

/** An exported packer or route, with the keys that lead to it and to its packer in the lock. */
interface Export {
  readonly kind: "packer" | "route";
  readonly own: Omit<LockedRoute, "packer">;
  readonly packer: LockedPacker;
  readonly at: Change["at"];
  readonly packerAt: Change["at"];
}

/** How the packers and routes differ from those of a lock. A change that several share is told once. */
export function comparePackers(lock: Contract, current: Contract): Change[] {
  const [before, after] = [exportsOf(lock), exportsOf(current)];
  const whole: Change[] = [];
  const shared = new Map<string, { change: Change; names: string[] }>();
  for (const [name, was] of before) {
    const now = after.get(name);
    if (!now) {
      const fault = `The ${was.kind} ${name} was removed or renamed`;
      whole.push({ severity: "error", fault, at: was.at });
    }
    for (const change of now ? compareExports(was, now) : []) {
      if (!shared.has(change.fault)) shared.set(change.fault, { change, names: [] });
      shared.get(change.fault)?.names.push(name);
    }
  }
  for (const [name, { kind }] of after) {
    if (!before.has(name))
      whole.push({ severity: "note", fault: `The ${kind} ${name} is new`, at: [] });
  }
  const parts = [...shared.values()].map(({ change, names }) => ({
    ...change,
    fault: `In ${listed(new Set(names), 3)}: ${change.fault}`,
  }));
  return [...parts, ...whole];
}

function exportsOf({ packers, routes }: Contract): Map<string, Export> {
  const parents = packers.map((packer, index): Export => {
    const at = ["packers", index];
    return { kind: "packer", own: { ...packer, errors: [] }, packer, at, packerAt: at };
  });
  const byName = new Map(parents.map((parent) => [parent.own.name, parent]));
  const children = routes.map((own, index): Export => {
    const parent = byName.get(own.packer) as Export;
    return { ...parent, kind: "route", own, at: ["routes", index] };
  });
  const all = [...parents.filter(({ own }) => !own.name.startsWith(unexported)), ...children];
  return new Map(all.map((each) => [each.own.name, each]));
}

function compareExports(was: Export, now: Export): Change[] {
  const bodyOf = ({ own, packer }: Export) => own.body ?? packer.body;
  const bodyAt = [...(was.own.body ? was.at : was.packerAt), "body"];
  return [
    ...within(was.packerAt, compareSettings(was.packer, now.packer)),
    ...within(bodyAt, compareOutlines("body", bodyOf(was), bodyOf(now))),
    ...within(was.at, [
      ...changed(
        ["successStatus"],
        "the success status",
        was.own.successStatus,
        now.own.successStatus,
      ),
      ...reworded("the success message", was.own.successMsg, now.own.successMsg),
      ...within(["data"], compareOutlines("data", was.own.data, now.own.data)),
      ...compareLists(was.own.errors, now.own.errors),
    ]),
  ];
}

function compareSettings(was: LockedPacker, now: LockedPacker): Change[] {
  const statusOf = ({ errorStatus }: LockedPacker): string =>
    errorStatus === "own" ? "each error's own" : `always ${errorStatus}`;
  // A status that is not listed has the fallback of its class.
  const fallbackOf = ({ fallbacks }: LockedPacker, key: string) =>
    fallbacks[key] ?? fallbacks[`${key[0]}xx`];
  const keys = Object.keys({ ...was.fallbacks, ...now.fallbacks });
  return [
    ...changed(["mediaType"], "the media type", was.mediaType, now.mediaType),
    ...changed(["errorStatus"], "the status of errors", statusOf(was), statusOf(now)),
    ...keys.flatMap((key) =>
      changed(
        ["fallbacks", key],
        `the fallback for ${key}`,
        fallbackOf(was, key),
        fallbackOf(now, key),
      ),
    ),
  ];
}

function changed(at: Change["at"], what: string, was: unknown, now: unknown): Change[] {
  if (was === now) return [];
  return [{ severity: "error", fault: `${what} was ${was} and is now ${now}`, at }];
}

/** A client's branch for an error that is no longer sent does no harm, but may hide a lost case. */
function compareLists(was: readonly string[], now: readonly string[]): Change[] {
  const lost = was.filter((label) => !now.includes(label));
  const gained = now.filter((label) => !was.includes(label));
  const at = ["errors"];
  return [
    ...lost.map(
      (label): Change => ({ severity: "warning", fault: `${label} is no longer listed`, at }),
    ),
    ...gained.map((label): Change => ({ severity: "note", fault: `${label} is newly listed`, at })),
  ];
}
