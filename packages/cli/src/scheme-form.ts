import {
  defineScheme,
  isRecord,
  isStatus,
  type SchemePart,
  type SchemeSpec,
  schemes,
} from "@errpack/core/internal-catalog";
import { toJson } from "./text.ts";

/** A scheme as a file writes it: a ready one's name, changes to a ready one, or all of it. */
export type SchemeForm = string | (Partial<SchemeSpec> & { readonly extends?: string });

const ready = new Map<unknown, SchemeSpec>(Object.entries(schemes));

/** The names of the ready schemes. */
export const schemeNames: readonly string[] = Object.keys(schemes);

/** The scheme that a file describes. Throws, with the fix, if it is not sound. */
export function readScheme(form: unknown): SchemeSpec {
  if (!isRecord(form)) return readyScheme(form);
  refuseOtherKeys(form, ["extends", "name", "parts", "labels", "reserved", "statuses"]);
  const { extends: base, labels = {}, ...own } = form;
  const inherited = base === undefined ? { name: "custom" } : readyScheme(base);
  const scheme = defineScheme({ ...inherited, ...own } as SchemeSpec);
  if (!isRecord(labels))
    throw new Error("The scheme's labels must be listed by part. Write a map.");
  refuseOtherKeys(
    labels,
    scheme.parts.map((part) => part.name),
  );
  const words = new Map(Object.entries(labels));
  return { ...scheme, parts: scheme.parts.map((part) => readPart(part, words.get(part.name))) };
}

/** The shortest form of a scheme. */
export function writeScheme({ name, parts, reserved, statuses }: SchemeSpec): SchemeForm {
  const base = ready.get(name);
  const spec = { name, parts, reserved, statuses };
  const differs = (key: keyof SchemeSpec): boolean =>
    JSON.stringify(spec[key]) !== JSON.stringify(base?.[key]);
  if (!base || differs("parts") || (base.reserved && !reserved)) return spec;
  if (!differs("reserved") && !differs("statuses")) return name;
  return { extends: name, reserved: differs("reserved") ? reserved : undefined, statuses };
}

function readyScheme(name: unknown): SchemeSpec {
  const scheme = ready.get(name);
  if (scheme) return scheme;
  throw new Error(
    `The scheme ${toJson(name)} is unknown. Use ${schemeNames.join(", ")}, or list its parts.`,
  );
}

/** Checks what TypeScript would check in a module, so that generated code compiles. */
function readPart(part: SchemePart, added: unknown): SchemePart {
  refuseOtherKeys(part, ["name", "digits", "labels", "values", "status"]);
  const byValue = <Value>(map: unknown, test: (value: unknown) => value is Value, fix: string) => {
    const pairs = isRecord(map) ? Object.entries(map) : undefined;
    if (!pairs?.every(([digits, value]) => /^\d+$/.test(digits) && test(value))) {
      throw new Error(`The scheme's part "${part.name}" has a faulty setting. Write ${fix}.`);
    }
    return Object.fromEntries(pairs.map(([digits, value]) => [Number(digits), value as Value]));
  };
  const labelsIn = (map: unknown): Record<number, string> =>
    byValue(map ?? {}, (label) => typeof label === "string", "labels as { 1: Users }");
  const { labels, status } = part;
  return {
    ...part,
    ...((labels !== undefined || added !== undefined) && {
      labels: { ...labelsIn(labels), ...labelsIn(added) },
    }),
    ...(status !== undefined &&
      status !== true && {
        status: byValue(status, (value) => isStatus(value), "status as true or { 4: 400 }"),
      }),
  };
}

function refuseOtherKeys(value: object, known: readonly string[]): void {
  const other = Object.keys(value).find((key) => !known.includes(key));
  if (other === undefined) return;
  throw new Error(`The scheme has an unknown key ${toJson(other)}. Use ${known.join(", ")}.`);
}
