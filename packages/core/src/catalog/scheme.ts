import { isStatus } from "./status.ts";

/** One group of digits in a code. */
export interface SchemePart<Name extends string = string> {
  readonly name: Name;
  readonly digits: number;
  /** Words for its values, shown by the CLI and the error reference. */
  readonly labels?: Readonly<Record<number, string>>;
  /** The only values it may take. */
  readonly values?: readonly number[];
  /** `true` if these digits are the HTTP status, or the status that each value implies. */
  readonly status?: true | Readonly<Record<number, number>>;
}

/** A code layout, as plain data. */
export interface SchemeSpec<Name extends string = string> {
  readonly name: string;
  readonly parts: readonly SchemePart<Name>[];
  /** Inclusive ranges that no entry may use. */
  readonly reserved?: readonly (readonly [from: number, to: number])[];
  /** The only statuses that entries may have. */
  readonly statuses?: readonly number[];
}

/** A checked code layout. */
export interface Scheme<Name extends string = string> extends SchemeSpec<Name> {
  /** Splits a code into its named parts. Throws if the code is outside the scheme. */
  split(code: number | string): Record<Name, number>;
}

/**
 * Describes a layout of codes.
 * @example
 * defineScheme({ name: "shop", parts: [{ name: "team", digits: 2 }, { name: "number", digits: 3 }] })
 */
export function defineScheme<const Name extends string>(spec: SchemeSpec<Name>): Scheme<Name> {
  const fault = specFault(spec);
  if (fault) throw new TypeError(`errpack: scheme ${JSON.stringify(spec?.name)} ${fault}.`);
  return Object.freeze({
    ...spec,
    split(code: number | string) {
      const outside = schemeFault(spec, code);
      if (outside) throw new RangeError(`errpack: code ${code} ${outside}.`);
      const parts = readParts(spec, code).map(([part, value]) => [part.name, value]);
      return Object.fromEntries(parts);
    },
  });
}

/** Why a code is outside the scheme, if it is. */
export function schemeFault(scheme: SchemeSpec, code: number | string): string | undefined {
  const where = `the ${scheme.name} scheme`;
  const range = scheme.reserved?.find(([from, to]) => Number(code) >= from && Number(code) <= to);
  if (range) return `is reserved in ${where}. Use a code outside ${range[0]} to ${range[1]}`;

  const length = scheme.parts.reduce((sum, part) => sum + part.digits, 0);
  if (String(code).length !== length || !/^\d+$/.test(String(code))) {
    const layout = scheme.parts.map((part) => `${part.name} (${part.digits})`).join(", ");
    return `is outside ${where}. Use ${length} digits: ${layout}`;
  }
  for (const [part, value] of readParts(scheme, code)) {
    if (part.values && !part.values.includes(value)) {
      return `has ${part.name} ${value}, which is outside ${where}. Use ${part.values.join(", ")}`;
    }
    if (part.status === true && !isStatus(value)) {
      return `has ${part.name} ${value}, which is outside ${where}. Use a status from 200 to 599`;
    }
  }
  return undefined;
}

/** The status that a code inside the scheme implies, if it implies one. */
export function schemeStatus(scheme: SchemeSpec, code: number | string): number | undefined {
  for (const [{ status }, value] of readParts(scheme, code)) {
    if (status) return status === true ? value : status[value];
  }
  return undefined;
}

function readParts(scheme: SchemeSpec, code: number | string): [SchemePart, number][] {
  let end = 0;
  return scheme.parts.map((part) => {
    end += part.digits;
    return [part, Number(String(code).slice(end - part.digits, end))];
  });
}

function specFault(spec: SchemeSpec): string | undefined {
  if (typeof spec?.name !== "string") return "has no name. Set name";
  const { parts, reserved = [], statuses = [] } = spec;
  if (!Array.isArray(parts) || parts.length === 0) {
    return 'has no parts. List them, as in [{ name: "module", digits: 2 }]';
  }
  for (const [index, part] of parts.entries()) {
    if (typeof part?.name !== "string" || !Number.isInteger(part.digits) || part.digits < 1) {
      return `has a faulty part at position ${index + 1}. Give it a name and 1 or more digits`;
    }
    if (parts.findIndex((other) => other.name === part.name) !== index) {
      return `has two parts named ${part.name}. Rename one`;
    }
    if (part.values !== undefined && !isListOf(part.values, Number.isInteger)) {
      return `has faulty values for ${part.name}. List whole numbers`;
    }
  }
  const isRange = (range: unknown): boolean =>
    isListOf(range, Number.isInteger) && range.length === 2 && Number(range[0]) <= Number(range[1]);
  if (!isListOf(reserved, isRange)) return "has a faulty reserved range. Write [[from, to], ...]";
  if (!isListOf(statuses, isStatus)) return "has a faulty status. List statuses from 200 to 599";
  return undefined;
}

function isListOf(value: unknown, test: (item: unknown) => boolean): value is unknown[] {
  return Array.isArray(value) && value.every((item) => test(item));
}
