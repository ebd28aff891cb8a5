import {
  builtinsOf,
  type Contract,
  createError,
  type Entry,
  entriesOf,
  looseName,
  memo,
} from "@errpack/core/internal-plan";
import type { Reading } from "./reading.ts";

type Lookup = Map<unknown, Entry | undefined>;

/** The entries that a packer knows, by each thing that a body may tell them by. */
interface Index extends Readonly<Record<"code" | "name" | "reference", Lookup>> {
  /** For each `ep.from` field that differs from entry to entry, and so is a code of a kind. */
  readonly computed: readonly (readonly [path: string, Lookup])[];
}

/** The name that a body gives in place of a code. A code from `ep.from` may be a respelt name. */
export function aliasIn({ plan }: Contract, { code, name }: Reading): string | undefined {
  const isExact = code !== undefined && plan.roles.some(({ role }) => role.kind === "code");
  const alias = isExact ? undefined : (code ?? name);
  return alias === undefined ? undefined : looseName(alias);
}

/** The entry that a body speaks of, if the packer knows it. */
export function identify(contract: Contract, reading: Reading): Entry | undefined {
  const { code, name, reference, computed } = reading;
  const index = indexOf(contract);
  if (code !== undefined || name !== undefined) {
    return index.code.get(code?.toString()) ?? index.name.get(aliasIn(contract, reading));
  }
  const matches = index.computed.map(([path, lookup]) => lookup.get(computed?.[path]));
  return matches.find(Boolean) ?? index.reference.get(reference);
}

const indexOf = memo((contract: Contract): Index => {
  const { route, plan } = contract;
  // Most routes add nothing to what their packer knows, so a large catalog is indexed once.
  const shared = route?.parent.plan === plan && indexOf(route.parent);
  const addsNothing =
    shared && route.errors.every((entry) => shared.code.get(String(entry.code)) === entry);
  return addsNothing ? shared : buildIndex(contract);
});

function buildIndex(contract: Contract): Index {
  const { errors = {}, fallbacks = {} } = contract.options;
  // Without its catalog, an entry matches by code alone: yours may use a built-in code.
  const ready = builtinsOf(contract.fallbacks).map((entry) => ({ ...entry, catalog: undefined }));
  const own = entriesOf(
    [...Object.values(fallbacks).filter(Boolean), ...Object.values(errors)],
    "unpack",
  );
  const code: Lookup = new Map();
  const name: Lookup = new Map();
  const reference: Lookup = new Map();
  for (const entry of [...ready, ...new Set([...own, ...(contract.route?.errors ?? [])])]) {
    code.set(String(entry.code), entry);
    name.set(looseName(entry.name), entry).set(looseName(entry.code), entry);
    // A page that several entries share names none of them.
    const page = entry.reference;
    if (page) reference.set(page, reference.has(page) ? undefined : entry);
  }
  return {
    code,
    name,
    reference,
    computed: computedLookups(contract, [...code.values()] as Entry[]),
  };
}

function computedLookups({ plan }: Contract, entries: readonly Entry[]): Index["computed"] {
  return plan.roles.flatMap(({ role, path }) => {
    if (role.kind !== "from" || role.read) return [];
    try {
      const lookup: Lookup = new Map(
        entries.map((entry) => [role.write(createError(entry), {}, () => undefined), entry]),
      );
      return lookup.size === entries.length && !lookup.has(undefined)
        ? [[path.join(), lookup] as const]
        : [];
    } catch {
      // It needs a request, so it is no code.
      return [];
    }
  });
}
