import {
  type CatalogFault,
  type CatalogOptions,
  type EntrySpec,
  fieldFault,
  resolveCatalog,
  type SchemeSpec,
} from "@errpack/core/internal-catalog";
import type { LoadedCatalog } from "../catalog.ts";
import { nameFor } from "../names.ts";
import type { Report } from "../report.ts";
import type { Pair } from "./tree.ts";

/** An entry as it was read, not yet checked. */
export interface Draft {
  readonly name: string;
  readonly spec: EntrySpec;
  readonly line: number | undefined;
  /** Where each field was written. */
  readonly fields?: ReadonlyMap<string, Pair>;
  /** Its own scheme, in a merged catalog. */
  readonly scheme?: SchemeSpec;
}

/** Applies core's rules, reports each fault at its line, and gives the entries that resolve. */
export function resolveDrafts(
  drafts: readonly Draft[],
  options: CatalogOptions,
  report: Report,
): LoadedCatalog {
  const { entries, faults } = resolveCatalog(
    drafts.map(({ name, spec }) => [name, spec]),
    options,
  );
  for (const [index, fault] of faults.entries()) {
    const [draft, other] = fault.at.map((position) => drafts[position]);
    if (draft && followsFromCode(draft, fault, faults[index + 1])) continue;
    const lines = other?.line && draft?.line ? ` (lines ${other.line} and ${draft.line})` : "";
    const message = fault.message.replace(/\. [^.]+\.$/, (fix) => lines + fix);
    report.add("error", message, draft && lineOf(fault, draft));
  }
  const byName = new Map(drafts.map((draft) => [draft.name, draft]));
  const items = entries.map((entry) => {
    const { spec, line, scheme } = byName.get(entry.name) as Draft;
    return { entry, spec, line, scheme: options.scheme ?? scheme };
  });
  const unresolved = new Set(byName.keys());
  for (const { name } of entries) unresolved.delete(name);
  return { items, unresolved, options };
}

/** Two nameless entries with one code also share a name. That is one fault, not two. */
function followsFromCode(
  { name, spec }: Draft,
  { at }: CatalogFault,
  next?: CatalogFault,
): boolean {
  return at.length === 2 && String(at) === String(next?.at) && name === nameFor(spec.code ?? name);
}

function lineOf({ message }: CatalogFault, { spec, line, fields }: Draft): number | undefined {
  const faulty = Object.entries(spec).find(([field, value]) => {
    const fault = fieldFault(field, value);
    return fault !== undefined && message.includes(fault);
  });
  return (faulty && fields?.get(faulty[0])?.value.line) ?? line;
}
