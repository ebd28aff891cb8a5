import { type CatalogOptions, type Code, type Entry, type EntrySpec, toEntry } from "./entry.ts";
import { schemeStatus } from "./scheme.ts";
import { fillTemplate, parseTemplate } from "./template.ts";

/** Entries as written, in order. A list, so that a name used twice can be reported. */
export type NamedSpecs = readonly (readonly [name: string, spec: EntrySpec])[];

/** Each entry's code: its own, else the one before plus one, or its name if no entry has one. */
export function codesOf(specs: NamedSpecs): (Code | undefined)[] {
  if (specs.every(([, spec]) => spec?.code === undefined)) return specs.map(([name]) => name);
  let previous: Code | undefined;
  return specs.map(([, spec]) => {
    previous = spec?.code ?? countUp(previous);
    return previous;
  });
}

/** Works out an entry's status and reference. */
export function resolveEntry(
  name: string,
  code: Code,
  spec: EntrySpec,
  options: CatalogOptions,
): Entry {
  const { scheme } = options;
  const status = spec.status ?? (scheme && schemeStatus(scheme, code)) ?? options.status ?? 500;
  const reference = spec.reference ?? fillReference(options.reference, name, code);
  return toEntry(name, { ...spec, code, status, reference }, options);
}

function fillReference(url: string | undefined, name: string, code: Code): string | undefined {
  if (!url) return url;
  const params = { code: encodeURIComponent(code), name: encodeURIComponent(name) };
  return fillTemplate(parseTemplate(url), params);
}

/** The code after `previous`. Digits written as text stay text, and keep their leading zeros. */
function countUp(previous: Code | undefined): Code | undefined {
  if (typeof previous === "number") return previous + 1;
  if (!previous || !/^\d+$/.test(previous)) return undefined;
  return String(BigInt(previous) + 1n).padStart(previous.length, "0");
}
