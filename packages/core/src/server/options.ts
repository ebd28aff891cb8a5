import type { Catalog } from "../catalog/catalog-types.ts";
import { isStatus } from "../catalog/status.ts";
import type { Fallbacks } from "../contract/fallbacks.ts";
import { isRecord } from "../unknown-values.ts";
import { isHeaderValue } from "./headers.ts";
import type { Mapper } from "./normalise/normalise.ts";
import type { Trust } from "./normalise/trust.ts";
import { type AnyLogger, isLogger } from "./report/logger.ts";
import type { Failure } from "./report/reported.ts";

/** The options of `createPacker`. */
export interface PackerOptions {
  /** Your catalog. It is checked against the shape, and the client looks errors up in it. */
  readonly errors?: Catalog;
  /** One HTTP status for every error, in place of its own: `200` for the always-200 style. */
  readonly status?: number;
  /** The media type of the envelope. */
  readonly contentType?: string;
  /** Your own entries, in place of the built-in ones. */
  readonly fallbacks?: Fallbacks;
  /** Translations of your own foreign errors, tried in order on whatever is not an `ErrPack`. */
  readonly map?: readonly Mapper[];
  /**
   * Your own error classes, or tests for them. Such an error keeps its status, code and headers,
   * and below 500 its message. It is never trusted if it carries another service's reply.
   * @example createPacker(shape, { trust: [AppError, (error) => error.isOperational === true] })
   */
  readonly trust?: readonly Trust[];
  /** Where failures are logged. */
  readonly logger?: AnyLogger;
  /** The hook for alerts and metrics. Its failure or slowness never touches the response. */
  readonly onError?: (failure: Failure) => unknown;
  /** Sends the text of unknown errors. Never turn it on in production. */
  readonly debug?: boolean;
}

/** A test of an option's value, and what it should be in words. */
export type OptionRule = readonly [test: (value: unknown) => boolean, expected: string];

const isFunction = (value: unknown): boolean => typeof value === "function";

/** The rule for a logger. */
export const loggerRule: OptionRule = [
  isLogger,
  "an object with info (or log), warn and error methods",
];

/** The rule for a hook. */
export const functionRule: OptionRule = [isFunction, "a function"];

/** The rule for a switch. */
export const switchRule: OptionRule = [(value) => typeof value === "boolean", "true or false"];

/** The rules for `PackerOptions`. */
export const packerRules: Readonly<Record<keyof PackerOptions, OptionRule>> = {
  errors: [isRecord, "a catalog from defineErrors"],
  status: [(value) => isStatus(value), "a number from 200 to 599"],
  contentType: [(value) => isHeaderValue(value) && value.includes("/"), "a media type"],
  fallbacks: [isRecord, "an object of entries"],
  map: [(value) => Array.isArray(value) && value.every(isFunction), "an array of functions"],
  trust: [
    (value) => Array.isArray(value) && value.every(isFunction),
    "an array of classes and functions",
  ],
  logger: loggerRule,
  onError: functionRule,
  debug: switchRule,
};

/** Throws, naming the option and the fix, unless every option follows its rule. */
export function checkOptions(
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
  taker: string,
): void {
  if (!isRecord(options)) throw new TypeError(`errpack: ${taker} takes an object of options.`);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const known = Object.keys(rules).join(", ");
      throw new TypeError(`errpack: ${taker} has no option "${name}". Use one of ${known}.`);
    }
    if (value !== undefined && !rule[0](value)) {
      throw new TypeError(`errpack: the option "${name}" of ${taker} must be ${rule[1]}.`);
    }
  }
}
