import type { Catalog, CatalogEntry } from "../catalog/catalog-types.ts";
import type { Code } from "../catalog/entry.ts";
import type { ErrPack } from "../catalog/err-pack.ts";
import type { PackContext } from "../envelope/context.ts";
import type { Fallbacks } from "./fallbacks.ts";

/** The options of `createPacker`. */
export interface PackerOptions extends FailureOptions {
  /** Your catalog. It is checked against the shape, and the client looks errors up in it. */
  readonly errors?: Catalog;
  /** One HTTP status for every error, in place of its own: `200` for the always-200 style. */
  readonly status?: number;
  /** The media type of the envelope. */
  readonly contentType?: string;
  /** Your own entries, in place of the built-in ones. */
  readonly fallbacks?: Fallbacks;
  /**
   * Gives the code wherever a built-in one would be sent, the success's included.
   * @example createPacker(shape, { fallbackCode: (status) => status })
   */
  readonly fallbackCode?: (status: number) => Code;
  /** Where failures are logged. */
  readonly logger?: AnyLogger;
}

/** How a server treats what is thrown. A packer takes these, and so does every adapter. */
export interface FailureOptions {
  /** Translations of your own foreign errors, tried in order on whatever is not an `ErrPack`. */
  readonly map?: readonly Mapper[];
  /**
   * Your own error classes, or tests for them. Such an error keeps its status, code and headers,
   * and below 500 its message. It is never trusted if it carries another service's reply.
   * @example createPacker(shape, { trust: [AppError, (error) => error.isOperational === true] })
   */
  readonly trust?: readonly Trust[];
  /** The hook for alerts and metrics. Its failure or slowness never touches the response. */
  readonly onError?: (failure: Failure) => unknown;
  /** Sends the text of unknown errors. Never turn it on in production. */
  readonly debug?: boolean;
}

/** Translates one of your own foreign errors, or gives `undefined` to pass. */
export type Mapper = (
  thrown: unknown,
  // There is always one. As a rest, a test may leave it out when it calls a mapper itself.
  ...ctx: PackContext[]
) => ErrPack | CatalogEntry | undefined;

/** A class of your own errors, or a test that tells them from others. */
export type Trust =
  { readonly prototype: object } | ((error: Error & Readonly<Record<string, unknown>>) => unknown);

/** A logger with `info`, `warn` and `error`: pino, bunyan, winston, `console` and their like. */
export interface Logger {
  info(fields: object, msg: string): unknown;
  warn(fields: object, msg: string): unknown;
  error(fields: object, msg: string): unknown;
}

/** What the `logger` option takes: a `Logger`, or one with `log` for `info`, as NestJS's has. */
export type AnyLogger = Logger | Record<"log" | "warn" | "error", CallableFunction>;

/** What `onError` is told about a failure. */
export interface Failure {
  /** The error that was sent. */
  readonly error: ErrPack;
  /** The value that was thrown, as it was. */
  readonly thrown: unknown;
  /** The error's own status, even where every response is a 200. */
  readonly status: number;
  readonly ctx: PackContext;
}
