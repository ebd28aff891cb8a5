import { listed } from "../text.ts";
import { type Change, changed, reworded, within } from "./change.ts";
import { compareRequests } from "./compare-requests.ts";
import { parametersOf, patternOf } from "./endpoint-path.ts";
import {
  addressOf,
  type Lock,
  type LockedEndpoint,
  type LockedPacker,
  type LockedRoute,
  type Success,
  unexported,
} from "./lock-format.ts";
import { compareOutlines } from "./types/compare-outlines.ts";

/** An exported packer, route or endpoint, with the keys that lead to it and its packer in the lock. */
interface Export {
  readonly kind: "packer" | "route" | "endpoint";
  /** What a message calls it. */
  readonly label: string;
  readonly own: Omit<LockedRoute, "packer">;
  readonly endpoint?: LockedEndpoint;
  readonly packer: LockedPacker;
  readonly at: Change["at"];
  readonly packerAt: Change["at"];
}

/** How the exports differ from those of a lock. A change that several share is told once. */
export function comparePackers(lock: Lock, current: Lock): Change[] {
  const [before, after] = [exportsOf(lock), exportsOf(current)];
  const heirs = heirsOf(before, after);
  const whole: Change[] = [];
  const shared = new Map<string, { change: Change; labels: string[] }>();
  for (const was of before) {
    const now = heirs.get(was);
    whole.push(...compareIdentities(was, now));
    if (!now) continue;
    for (const change of compareExports(was, now)) {
      const key = change.severity + change.fault;
      if (!shared.has(key)) shared.set(key, { change, labels: [] });
      shared.get(key)?.labels.push(was.label);
    }
  }
  const known = new Set(heirs.values());
  for (const { kind, label } of after.filter((each) => !known.has(each))) {
    whole.push({ severity: "note", fault: `The ${kind} ${label} is new`, at: [] });
  }
  const parts = [...shared.values()].map(({ change, labels }) => ({
    ...change,
    fault: `In ${listed(labels, 3)}: ${change.fault}`,
  }));
  return [...parts, ...whole];
}

function exportsOf({ packers, routes, endpoints }: Lock): Export[] {
  const parents = packers.map((packer, index): Export => {
    const at = ["packers", index];
    const own = { ...packer, errors: [] };
    return { kind: "packer", label: packer.name, own, packer, at, packerAt: at };
  });
  const byName = new Map(parents.map((parent) => [parent.own.name, parent]));
  const childOf = (own: LockedRoute, at: Change["at"]): Export => ({
    ...(byName.get(own.packer) as Export),
    kind: "route",
    label: own.name,
    own,
    at,
  });
  return [
    ...parents.filter(({ label }) => !label.startsWith(unexported)),
    ...routes.map((route, index) => childOf(route, ["routes", index])),
    ...endpoints.map((endpoint, index): Export => {
      const route = childOf(endpoint, ["endpoints", index]);
      return { ...route, kind: "endpoint", label: addressOf(endpoint), endpoint };
    }),
  ];
}

const namesOf = ({ own, endpoint }: Export): string[] => [own.name, ...(endpoint?.aliases ?? [])];

const targetOf = ({ endpoint }: Export): string | undefined =>
  endpoint && addressOf({ ...endpoint, path: patternOf(endpoint.path) });

/** What has become of each locked export. An endpoint is known by its address, others by name. */
function heirsOf(before: readonly Export[], after: readonly Export[]): Map<Export, Export> {
  const byName = new Map(after.flatMap((each) => namesOf(each).map((name) => [name, each])));
  const byTarget = new Map<string | undefined, Export[]>();
  for (const each of after.filter(({ endpoint }) => endpoint)) {
    byTarget.set(targetOf(each), [...(byTarget.get(targetOf(each)) ?? []), each]);
  }
  const heirs = new Map<Export, Export>();
  const taken = new Set<Export>();
  const match = (find: (was: Export, namesake: Export | undefined) => Export | undefined): void => {
    for (const was of before) {
      const heir = heirs.get(was) ?? find(was, byName.get(was.own.name));
      if (heir) heirs.set(was, heir);
      if (heir) taken.add(heir);
    }
  };
  // Two APIs of one module may share an address, so the same name goes first.
  match((was, now) =>
    now && (!was.endpoint || targetOf(was) === targetOf(now)) ? now : undefined,
  );
  match((was) => byTarget.get(targetOf(was))?.find((each) => !taken.has(each)));
  match((_, now) => (now?.endpoint && !taken.has(now) ? now : undefined));
  // Clients of endpoints never see an export's name, so a packer or a base route may change it too.
  const isTwin = (was: Export, now: Export): boolean =>
    now.kind === was.kind && !taken.has(now) && compareExports(was, now).length === 0;
  if (before.some(({ endpoint }) => endpoint)) {
    match((was) => (was.endpoint ? undefined : after.find((now) => isTwin(was, now))));
  }
  return heirs;
}

function compareIdentities(was: Export, now: Export | undefined): Change[] {
  const { kind, label, own, endpoint, at } = was;
  const told = (severity: Change["severity"], what: string): Change[] => [
    { severity, fault: `The ${kind} ${label} ${what}`, at },
  ];
  if (!now) return told("error", endpoint ? `(${own.name}) was removed` : "was removed or renamed");
  if (!endpoint && now.endpoint) return told("note", `is now the endpoint ${now.label}`);
  if (targetOf(was) !== targetOf(now)) return told("error", `(${own.name}) moved to ${now.label}`);
  if (endpoint && now.endpoint && label !== now.label) {
    const current = parametersOf(now.endpoint.path);
    const moved = parametersOf(endpoint.path).find(
      (name, index) => current.includes(name) && current[index] !== name,
    );
    return moved
      ? told("error", `is now ${now.label}, with :${moved} in another place`)
      : told("note", `is now written ${now.label}`);
  }
  return namesOf(now).includes(own.name) ? [] : told("note", `is now exported as ${now.own.name}`);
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
      ...comparePayloads(was.own, now.own),
      ...(was.endpoint && now.endpoint ? compareRequests(was.endpoint, now.endpoint) : []),
      ...compareLists(was.own.errors, now.own.errors),
    ]),
  ];
}

function comparePayloads(was: Success, now: Success): Change[] {
  const formOf = ({ events, file }: Success): string =>
    file ? `a file of ${file}` : events ? "a stream of events" : "data";
  const root = was.events ? "events" : "data";
  return formOf(was) === formOf(now)
    ? within([root], compareOutlines(root, was[root], now[root]))
    : changed([was.file ? "file" : root], "the success", formOf(was), formOf(now));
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
