import { isCode } from "../catalog/entry.ts";
import { entryOf } from "../catalog/err-pack.ts";
import { isStatus } from "../catalog/status.ts";
import type { AnyLogger, FailureOptions, PackerOptions } from "../contract/options.ts";
import { isRecord } from "../unknown-values.ts";
import { isMediaType } from "./headers.ts";

/** A test of an option's value, and what it should be in words. */
export type OptionRule = readonly [test: (value: unknown) => boolean, expected: string];

const isFunction = (value: unknown): boolean => typeof value === "function";

/** Whether a value can serve as a logger. */
export function isLogger(value: unknown): value is AnyLogger {
  const { log, info = log, warn, error } = Object(value);
  return typeof info === "function" && typeof warn === "function" && typeof error === "function";
}

/** The rule for a logger. */
export const loggerRule: OptionRule = [
  isLogger,
  "an object with info (or log), warn and error methods",
];

/** The rule for a hook. */
export const functionRule: OptionRule = [isFunction, "a function"];

/** The rule for a switch. */
export const switchRule: OptionRule = [(value) => typeof value === "boolean", "true or false"];

/** The rules for `FailureOptions`. */
export const failureRules: Readonly<Record<keyof FailureOptions, OptionRule>> = {
  map: [(value) => Array.isArray(value) && value.every(isFunction), "an array of functions"],
  trust: [
    (value) => Array.isArray(value) && value.every(isFunction),
    "an array of classes and functions",
  ],
  onError: functionRule,
  debug: switchRule,
};

const packerRules: Readonly<Record<keyof PackerOptions, OptionRule>> = {
  errors: [isRecord, "a catalog from defineErrors"],
  status: [(value) => isStatus(value), "a number from 200 to 599"],
  contentType: [isMediaType, "a media type"],
  fallbacks: [isRecord, "an object of entries"],
  fallbackCode: functionRule,
  ...failureRules,
  logger: loggerRule,
};

/** Throws, naming the option and the fix, unless a packer's or a preset's options are sound. */
export function checkPackerOptions(
  options: PackerOptions,
  caller = "createPacker",
  ownRules?: Readonly<Record<string, OptionRule>>,
): void {
  checkOptions(options, { ...packerRules, ...ownRules }, caller);
  for (let status = 200; options.fallbackCode && status < 600; status += status === 299 ? 101 : 1) {
    if (isCode(options.fallbackCode(status))) continue;
    const fix = "Return an integer or text for every 2xx, 4xx and 5xx";
    throw new TypeError(`errpack: fallbackCode gives no code for the status ${status}. ${fix}.`);
  }
  for (const [key, factory] of Object.entries(options.fallbacks ?? {})) {
    if (factory === undefined) continue;
    if (!["ok", "unknown", "invalid"].includes(key) && !isStatus(Number(key), 400)) {
      const fix = "Use ok, unknown, invalid, or a status from 400 to 599";
      throw new TypeError(`errpack: fallbacks has the key ${JSON.stringify(key)}. ${fix}.`);
    }
    if (!isFunction(factory) || !entryOf(factory))
      throw new TypeError(
        `errpack: fallbacks.${key} must be an uncalled entry, as in Errors.Name.`,
      );
  }
}

/** Throws, naming the option and the fix, unless every option follows its rule. */
export function checkOptions(
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
  caller: string,
): void {
  if (!isRecord(options)) throw new TypeError(`errpack: ${caller} takes an object of options.`);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const known = Object.keys(rules).join(", ");
      throw new TypeError(`errpack: ${caller} has no option "${name}". Use one of ${known}.`);
    }
    if (value !== undefined && !rule[0](value)) {
      throw new TypeError(`errpack: the option "${name}" of ${caller} must be ${rule[1]}.`);
    }
  }
}
