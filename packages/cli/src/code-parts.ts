import {
  type Code,
  type SchemePart,
  type SchemeSpec,
  schemeFault,
} from "@errpack/core/internal-catalog";

/** The digits that one part of a scheme takes from a code. */
export interface CodePart {
  readonly part: SchemePart;
  readonly digits: string;
  readonly label: string | undefined;
}

/** A code's parts, with their leading zeros and labels. None, if it follows no scheme. */
export function splitCode(scheme: SchemeSpec | undefined, code: Code): CodePart[] {
  if (!scheme || schemeFault(scheme, code)) return [];
  let end = 0;
  return scheme.parts.map((part) => {
    end += part.digits;
    const digits = String(code).slice(end - part.digits, end);
    return { part, digits, label: part.labels?.[Number(digits)] };
  });
}

/** A part in words: "module 01 (Users)". */
export function describePart({ part, digits, label }: CodePart): string {
  return `${part.name} ${digits}${label ? ` (${label})` : ""}`;
}

/** Orders numbers by value, then text by its code units: the same on every machine. */
export function compareCodes(a: Code, b: Code): number {
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  return a < b ? -1 : Number(a > b);
}
