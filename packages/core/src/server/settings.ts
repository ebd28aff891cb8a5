import type { Compiled } from "../contract/contract.ts";
import type { Packer } from "../packer.ts";
import { isRecord } from "../unknown-values.ts";
import { isHeaderName } from "./headers.ts";
import { checkOptions, functionRule, type OptionRule, switchRule } from "./options.ts";
import type { AnyLogger } from "./report/logger.ts";
import { freshId, isPlainId, requestIdHeader } from "./request-id.ts";
import { servedOf } from "./served.ts";

/** How request ids are read and made. */
export interface RequestIdOptions {
  /** The header to read and echo, in place of `X-Request-Id`. */
  readonly header?: string;
  /** Makes an id for a request that brings none, in place of a UUID. */
  readonly generate?: () => string;
}

/** The options that every adapter takes. */
export interface AdapterOptions {
  /** The shape of every response, unless a route names another. */
  readonly packer: Packer;
  /** `false` for no request id. */
  readonly requestId?: boolean | RequestIdOptions;
  /** `false` leaves unknown routes alone. */
  readonly notFound?: boolean;
}

/** An adapter's checked options. */
export interface Settings {
  readonly packer: Packer;
  readonly compiled: Compiled;
  readonly logger: AnyLogger | undefined;
  readonly notFound: boolean;
  /** Absent when request ids are off. */
  readonly idHeader: string | undefined;
  /** A request's id: the client's if it is plain, else the framework's if it is, else a new one. */
  chooseId(given: unknown, frameworkId?: unknown): string;
}

const adapterRules: Readonly<Record<keyof AdapterOptions, OptionRule>> = {
  packer: [() => true, "a packer"],
  requestId: [(value) => typeof value === "boolean" || isRecord(value), "false or an object"],
  notFound: switchRule,
};

const idRules: Readonly<Record<keyof RequestIdOptions, OptionRule>> = {
  header: [isHeaderName, "the name of a header"],
  generate: functionRule,
};

/** Checks an adapter's options. Throws, naming `taker` and the fix, if one is faulty. */
export function resolveSettings(
  options: AdapterOptions & { readonly logger?: AnyLogger },
  taker: string,
  ownRules?: Readonly<Record<string, OptionRule>>,
): Settings {
  const compiled = servedOf(options?.packer, `${taker}({ packer })`);
  checkOptions(options, { ...adapterRules, ...ownRules }, taker);
  const ids = typeof options.requestId === "object" ? options.requestId : {};
  checkOptions(ids, idRules, "requestId");
  const header = ids.header?.toLowerCase() ?? requestIdHeader;
  return {
    packer: options.packer,
    compiled,
    logger: options.logger,
    notFound: options.notFound ?? true,
    idHeader: options.requestId === false ? undefined : header,
    chooseId(given, frameworkId) {
      if (isPlainId(given)) return given;
      return isPlainId(frameworkId) ? frameworkId : generateId(ids.generate);
    },
  };
}

function generateId(generate: RequestIdOptions["generate"]): string {
  try {
    const id = generate?.();
    return isPlainId(id) ? id : freshId();
  } catch {
    // An id is also needed on the error path, which must not fail.
    return freshId();
  }
}
