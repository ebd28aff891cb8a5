import { isFullBuild } from "../build.ts";
import { isRecord } from "../unknown-values.ts";
import {
  type CatalogOptions,
  type Code,
  type Entry,
  type EntrySpec,
  fieldFault,
  toEntry,
} from "./entry.ts";
import { isLanguageTag } from "./language-tag.ts";
import { schemeFault, schemeStatus } from "./scheme.ts";
import { isStatus } from "./status.ts";
import { fillTemplate, parseTemplate } from "./template.ts";

/** Something wrong with a catalog. */
export interface CatalogFault {
  /** The fault and its fix, as full sentences. */
  readonly message: string;
  /** The positions of the entries concerned, the one at fault first; empty for the options. */
  readonly at: readonly number[];
}

/** Entries as written, in order. A list, so that a name used twice can be reported. */
export type NamedSpecs = readonly (readonly [name: string, spec: EntrySpec])[];

/** Works out each entry's code, status and reference. `entries` is whole only with no faults. */
export function resolveCatalog(
  specs: NamedSpecs,
  options: CatalogOptions,
): { entries: Entry[]; faults: CatalogFault[] } {
  const entries: Entry[] = [];
  const faults = isFullBuild ? optionFaults(options) : [];
  if (faults.length > 0) return { entries, faults };

  const namesAreCodes = specs.every(([, spec]) => spec?.code === undefined);
  let previous: Code | undefined;
  const identities = specs.map(([name, spec], index) => {
    const report = (fault: string): void => {
      faults.push({ message: `${name} ${fault}.`, at: [index] });
    };
    const broken = isFullBuild ? specFaults(spec) : [];
    broken.forEach(report);
    const code = namesAreCodes ? name : (spec?.code ?? countUp(previous));
    previous = code;
    if (code === undefined) {
      if (isFullBuild) report("has no code, and no number comes before it. Set its code");
    } else if (broken.length === 0) entries.push(resolveEntry(name, code, spec, options, report));
    return { name, code };
  });
  return { entries, faults: isFullBuild ? faults.concat(duplicateFaults(identities)) : faults };
}

/** Every name and code that is used twice. `1` and `"1"` are one code: both can be sent as text. */
export function duplicateFaults(
  entries: readonly { name: string; code: Code | undefined }[],
): CatalogFault[] {
  const faults: CatalogFault[] = [];
  const byName = new Map<string, number>();
  const byCode = new Map<string, number>();
  entries.forEach(({ name, code }, index) => {
    const namesake = byName.get(name);
    const twin = code === undefined ? undefined : byCode.get(String(code));
    if (namesake === undefined) byName.set(name, index);
    else {
      const message = `${name} names two entries, with codes ${entries[namesake]?.code} and ${code}. Rename one.`;
      faults.push({ message, at: [index, namesake] });
    }
    if (twin !== undefined) {
      const message = `${entries[twin]?.name} and ${name} both have code ${code}. Give one a new code.`;
      faults.push({ message, at: [index, twin] });
    } else if (code !== undefined) byCode.set(String(code), index);
  });
  return faults;
}

function resolveEntry(
  name: string,
  code: Code,
  spec: EntrySpec,
  options: CatalogOptions,
  report: (fault: string) => void,
): Entry {
  // Most APIs say 0 for success, whatever the layout of their error codes.
  const scheme = code === 0 && isStatus(spec.status, 200, 299) ? undefined : options.scheme;
  const outside = isFullBuild && scheme && schemeFault(scheme, code);
  if (outside) report(`has code ${code}, which ${outside}`);

  const implied = scheme && !outside ? schemeStatus(scheme, code) : undefined;
  const status = spec.status ?? implied ?? options.status ?? 500;
  if (isFullBuild && scheme?.statuses && !scheme.statuses.includes(status)) {
    report(
      `has status ${status}, which the ${scheme.name} scheme does not allow. Use ${scheme.statuses.join(", ")}`,
    );
  }
  const reference = spec.reference ?? fillReference(options.reference, name, code);
  return toEntry(name, { ...spec, code, status, reference }, options);
}

function fillReference(url: string | undefined, name: string, code: Code): string | undefined {
  if (url === undefined) return undefined;
  const params = { code: encodeURIComponent(code), name: encodeURIComponent(name) };
  return fillTemplate(parseTemplate(url), params);
}

/** The code after `previous`. Digits written as text stay text, and keep their leading zeros. */
function countUp(previous: Code | undefined): Code | undefined {
  if (typeof previous === "number") return previous + 1;
  if (typeof previous !== "string" || !/^\d+$/.test(previous)) return undefined;
  return String(BigInt(previous) + 1n).padStart(previous.length, "0");
}

function specFaults(spec: unknown): string[] {
  if (!isRecord(spec)) return ['is not an object. Write { code, status, msg: "..." }'];
  return Object.entries({ msg: undefined, ...spec }).flatMap(
    ([key, value]) => fieldFault(key, value) ?? [],
  );
}

function optionFaults({
  scheme,
  status,
  reference,
  locale,
  ...rest
}: CatalogOptions): CatalogFault[] {
  const faults = [
    fieldFault("status", status),
    fieldFault("reference", reference),
    scheme !== undefined &&
      !Array.isArray(scheme?.parts) &&
      "has a faulty scheme. Use one of `schemes`, or the result of defineScheme",
    locale !== undefined &&
      !isLanguageTag(locale) &&
      'has a faulty locale. Use a language tag such as "zh-CN"',
    ...Object.keys(rest).map(
      (key) => `has an unknown option "${key}". Use scheme, status, reference or locale`,
    ),
  ];
  return faults.flatMap((fault) => (fault ? { message: `The catalog ${fault}.`, at: [] } : []));
}
