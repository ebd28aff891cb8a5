import { requestIdHeader } from "../contract/contract.ts";
import type { AnyLogger, FailureOptions, Mapper } from "../contract/options.ts";
import type { ContractPacker } from "../contract/packer-types.ts";
import { memo } from "../memo.ts";
import { isRecord } from "../unknown-values.ts";
import { type Compiled, compiledOf } from "./compiled.ts";
import { isHeaderName } from "./headers.ts";
import { recogniseTrusted } from "./normalise/trust.ts";
import {
  checkOptions,
  failureRules,
  functionRule,
  loggerRule,
  type OptionRule,
  switchRule,
} from "./options.ts";
import { freshId, isPlainId, type RequestIdOptions } from "./request-id.ts";

/** The options that every adapter takes. */
export interface AdapterOptions<Given = ContractPacker> extends FailureOptions {
  /** The shape of every response, unless a route names another. */
  readonly packer: Given;
  /** Where failures are logged. Else the packer's logger, else the framework's. */
  readonly logger?: AnyLogger;
  /** `false` for no request id. */
  readonly requestId?: boolean | RequestIdOptions;
  /** `false` leaves unknown routes alone. */
  readonly notFound?: boolean;
}

/** An adapter's checked options. */
export interface Settings {
  readonly packer: ContractPacker;
  readonly compiled: Compiled;
  readonly onError: FailureOptions["onError"];
  readonly logger: AnyLogger | undefined;
  readonly notFound: boolean;
  /** Absent when request ids are off. */
  readonly idHeader: string | undefined;
  /** Any packer as this adapter serves it: with the adapter's `map`, `trust` and `debug`. */
  serve(packer: unknown, caller: string): Compiled;
  /** A request's id: the client's if it is plain, else the framework's if it is, else a new one. */
  chooseId(given: unknown, frameworkId?: unknown): string;
}

const adapterRules: Readonly<Record<keyof AdapterOptions, OptionRule>> = {
  packer: [() => true, "a packer"],
  logger: loggerRule,
  requestId: [(value) => typeof value === "boolean" || isRecord(value), "false or an object"],
  notFound: switchRule,
  ...failureRules,
};

const idRules: Readonly<Record<keyof RequestIdOptions, OptionRule>> = {
  header: [isHeaderName, "the name of a header"],
  generate: functionRule,
};

/** Checks an adapter's options. Throws, naming `caller` and the fix, if one is faulty. */
export function resolveSettings(
  options: AdapterOptions,
  caller: string,
  ownRules?: Readonly<Record<string, OptionRule>>,
): Settings {
  const own = compiledOf(options?.packer, `${caller}({ packer })`);
  checkOptions(options, { ...adapterRules, ...ownRules }, caller);
  const ids = typeof options.requestId === "object" ? options.requestId : {};
  checkOptions(ids, idRules, "requestId");
  const header = ids.header?.toLowerCase() ?? requestIdHeader;
  const withRules = rulesOf(options);
  return {
    packer: options.packer,
    compiled: withRules(own),
    onError: options.onError,
    serve: (packer, caller) => withRules(compiledOf(packer, caller)),
    logger: options.logger,
    notFound: options.notFound ?? true,
    idHeader: options.requestId === false ? undefined : header,
    chooseId(given, frameworkId) {
      if (isPlainId(given)) return given;
      return isPlainId(frameworkId) ? frameworkId : freshId(ids);
    },
  };
}

/** A mapper that passes over what the packer itself trusts, since the packer's rules come first. */
function afterTrust(compiled: Compiled, mapper: Mapper): Mapper {
  return (thrown, ctx) =>
    recogniseTrusted(thrown, undefined, { compiled, ctx, notes: [] })
      ? undefined
      : mapper(thrown, ctx);
}

/** Adds an adapter's rules to a packer's own. The packer stays as it is, since others may serve it. */
function rulesOf({ map = [], trust = [], debug }: FailureOptions): (own: Compiled) => Compiled {
  if (map.length === 0 && trust.length === 0 && !debug) return (own) => own;
  return memo((own) => ({
    ...own,
    map: [...own.map, ...map.map((each) => (own.trust.length > 0 ? afterTrust(own, each) : each))],
    trust: [...own.trust, ...trust],
    debug: own.options.debug ?? debug ?? false,
  }));
}
