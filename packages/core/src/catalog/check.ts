import { isRecord } from "../unknown-values.ts";
import { isZod } from "../zod/definition.ts";
import { zod4InPlaceOf } from "../zod/version.ts";
import { type CatalogOptions, type Code, type Entry, type EntrySpec, isCode } from "./entry.ts";
import { isLanguageTag } from "./language-tag.ts";
import { messageFault } from "./message.ts";
import { codesOf, type NamedSpecs, resolveEntry } from "./resolve.ts";
import { type SchemeSpec, schemeFault } from "./scheme.ts";
import { isStatus } from "./status.ts";

/** Something wrong with a catalog. */
export interface CatalogFault {
  /** The fault and its fix, as full sentences. */
  readonly message: string;
  /** The positions of the entries concerned, the one at fault first; empty for the options. */
  readonly at: readonly number[];
}

/** Works out each entry's code, status and reference. `entries` is whole only with no faults. */
export function resolveCatalog(
  specs: NamedSpecs,
  options: CatalogOptions,
): { entries: Entry[]; faults: CatalogFault[] } {
  const entries: Entry[] = [];
  const faults = optionFaults(options);
  if (faults.length > 0) return { entries, faults };

  const codes = codesOf(specs);
  const identities = specs.map(([name, spec], index) => {
    const code = codes[index];
    const broken = specFaults(spec);
    if (code === undefined) broken.push("has no code, and no number comes before it. Set its code");
    else if (broken.length === 0) {
      const entry = resolveEntry(name, code, spec, options);
      entries.push(entry);
      // Most APIs say 0 for success, whatever their layout.
      if (code !== 0 || !isStatus(spec.status, 200, 299))
        broken.push(...schemeFaults(entry, options.scheme));
    }
    for (const fault of broken) faults.push({ message: `${name} ${fault}.`, at: [index] });
    return { name, code };
  });
  return { entries, faults: faults.concat(duplicateFaults(identities)) };
}

/** Throws one error that lists a catalog's faults, if it has any. */
export function refuseFaults(faults: readonly CatalogFault[]): void {
  if (faults.length === 0) return;
  const lines = faults.map((fault) => `\n  ${fault.message}`).join("");
  throw new TypeError(`errpack: the catalog is faulty.${lines}`);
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

function schemeFaults({ code, status }: Entry, scheme: SchemeSpec | undefined): string[] {
  const outside = scheme && schemeFault(scheme, code);
  if (outside) return [`has code ${code}, which ${outside}`];
  if (!scheme?.statuses || scheme.statuses.includes(status)) return [];
  const fix = `Use ${scheme.statuses.join(", ")}`;
  return [`has status ${status}, which the ${scheme.name} scheme does not allow. ${fix}`];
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

type Rule = readonly [
  test: (value: unknown) => boolean,
  expected: string | ((value: unknown) => string),
];

const textRule: Rule = [(value) => typeof value === "string", "text"];
const rules: Readonly<Record<Exclude<keyof EntrySpec, "msg">, Rule>> = {
  code: [isCode, "an integer or text"],
  status: [(value) => isStatus(value), "a number from 200 to 599"],
  title: textRule,
  reference: textRule,
  details: [isZod, (value) => zod4InPlaceOf(value, "z.object({ ... })")],
  meta: [isRecord, "an object"],
  headers: [isRecord, "an object of header values"],
  log: [
    (value) => ["info", "warn", "error", "silent", false].includes(value as string),
    '"info", "warn", "error" or "silent"',
  ],
  stack: [(value) => typeof value === "boolean", "true or false"],
  deprecated: [(value) => ["boolean", "string"].includes(typeof value), "true, false or text"],
};

/** What is wrong with one field of an entry and how to mend it, if anything is. */
export function fieldFault(key: string, value: unknown): string | undefined {
  if (key === "msg") return messageFault(value);
  if (!Object.hasOwn(rules, key)) {
    return `has an unknown key ${JSON.stringify(key)}. Put it under meta, or use one of msg, ${Object.keys(rules).join(", ")}`;
  }
  const [test, expected] = rules[key as keyof typeof rules];
  if (value === undefined || test(value)) return undefined;
  const shown = typeof value === "string" ? JSON.stringify(value) : typeof value;
  const fix = typeof expected === "string" ? expected : expected(value);
  return `has a faulty ${key} (${typeof value === "number" ? value : shown}). Use ${fix}`;
}
