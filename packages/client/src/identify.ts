import { builtin } from "@errpack/core";
import { type Compiled, type Entry, entriesOf } from "@errpack/core/internal";
import type { Reading } from "./reading.ts";

/** The entries that a packer knows, by each thing that a body may tell them by. */
type Index = Readonly<Record<"code" | "name" | "reference", Map<string, Entry | undefined>>>;

const indexes = new WeakMap<Compiled, Index>();

// A convention may respell a name: USER_NOT_FOUND is UserNotFound.
const bare = (name: unknown): string =>
  String(name)
    .replace(/[_\-. ]/g, "")
    .toLowerCase();

/** The entry that a body speaks of, if the packer knows it. */
export function identify(
  compiled: Compiled,
  { code, name, reference }: Reading,
): Entry | undefined {
  const index = indexes.get(compiled) ?? buildIndex(compiled);
  if (code !== undefined) {
    // A code that `ep.code` wrote is exact. One from `ep.from` may be a respelt name.
    const isExact = compiled.plan.roles.some(({ role }) => role.kind === "code");
    return index.code.get(String(code)) ?? (isExact ? undefined : index.name.get(bare(code)));
  }
  if (name !== undefined) return index.name.get(bare(name));
  return reference === undefined ? undefined : index.reference.get(reference);
}

function buildIndex(compiled: Compiled): Index {
  const { errors = {}, fallbacks = {} } = compiled.options;
  const index: Index = { code: new Map(), name: new Map(), reference: new Map() };
  // Without its catalog, an entry matches by code alone: yours may use a built-in code.
  const ready = entriesOf(builtin, "unpack").map((entry) => ({ ...entry, catalog: undefined }));
  const named = Object.values(fallbacks).filter(Boolean);
  for (const entry of new Set([
    ...ready,
    ...entriesOf(named, "unpack"),
    ...entriesOf(errors, "unpack"),
  ])) {
    index.code.set(String(entry.code), entry);
    index.name.set(bare(entry.name), entry);
    if (typeof entry.code === "string") index.name.set(bare(entry.code), entry);
    const { reference } = entry;
    // A page that several entries share names none of them.
    if (reference)
      index.reference.set(reference, index.reference.has(reference) ? undefined : entry);
  }
  indexes.set(compiled, index);
  return index;
}
