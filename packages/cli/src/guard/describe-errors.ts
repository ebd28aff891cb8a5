import { type Entry, entryOf } from "@errpack/core/internal-catalog";
import type { Contract } from "@errpack/core/internal-plan";
import { type LoadedCatalog, textsOf } from "../catalog.ts";
import { compareCodes } from "../code-parts.ts";
import { entriesOfPackers } from "./exported-packers.ts";
import { type LockedError, labelOf } from "./lock-format.ts";
import type { Outline } from "./types/outline.ts";
import { literals } from "./types/wire-type.ts";

/** How to read each value of an entry that some packer sends. */
type Readers = ReadonlyMap<string, (entry: Entry) => unknown>;

/** A catalog's errors, and those that its module's packers and routes take from other catalogs. */
export function errorsOf(
  catalog: LoadedCatalog,
  packers: readonly Contract[] = [],
  detailsOf?: (entry: Entry) => Outline | undefined,
): LockedError[] {
  const readers = sentValues(packers);
  return entriesIn(catalog, packers)
    .map((entry) => ({ ...lockedError(entry, readers), details: detailsOf?.(entry) }))
    .sort((a, b) => compareCodes(a.code, b.code) || compareCodes(a.name, b.name));
}

/** An entry's message in its default language. */
export function messageOf(entry: Entry): string {
  return textsOf(entry)[0]?.[1] ?? "";
}

function entriesIn({ items, module }: LoadedCatalog, packers: readonly Contract[]): Entry[] {
  const factories = [...entriesOfPackers(module?.exports ?? {}), ...(module?.factories ?? [])];
  const made = [
    ...packers.flatMap(({ route }) => route?.errors ?? []),
    ...factories.map((factory) => entryOf(factory) as Entry),
  ];
  const entries = new Map(made.map((entry) => [labelOf(entry), entry]));
  for (const { entry } of items) {
    // An item is plain data, so its details come from the entry that the module made.
    entries.set(labelOf(entry), { ...entry, details: entries.get(labelOf(entry))?.details });
  }
  return [...entries.values()];
}

function sentValues(packers: readonly Contract[]): Readers {
  const roles = packers.flatMap(({ plan }) => plan.roles.map(({ role }) => role));
  const keys = roles.flatMap((role) => (role.kind === "meta" ? [role.key] : [])).sort();
  const readers = new Map(keys.map((key) => [`meta.${key}`, ({ meta }: Entry) => meta?.[key]]));
  // Elsewhere it is only a link, but RFC 9457 makes it the name of the problem.
  if (packers.some(({ contentType }) => /^application\/problem\+json/i.test(contentType))) {
    readers.set("reference", ({ reference }) => reference);
  }
  return readers;
}

function lockedError(entry: Entry, readers: Readers): LockedError {
  const { code, name, status } = entry;
  const headers = Object.keys(entry.headers ?? {}).map((header) => header.toLowerCase());
  const values = [...readers].flatMap(([key, read]) =>
    literals([read(entry)]).members.map((word) => [key, String(word)]),
  );
  return {
    code,
    name,
    status,
    msg: messageOf(entry),
    headers: headers.length > 0 ? headers.sort() : undefined,
    values: values.length > 0 ? Object.fromEntries(values) : undefined,
  };
}
