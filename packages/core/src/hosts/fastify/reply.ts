import type { Draft, RawRequest, RawResponse } from "../node/http.ts";
import type { ParsedRequest } from "../node/input.ts";

// The parts of Fastify 4 and 5 that delivery needs. Core imports nothing from Fastify.

/** Fastify's request. */
export interface ReplyRequest extends ParsedRequest {
  readonly raw: RawRequest;
  readonly id?: unknown;
  readonly originalUrl?: string;
  readonly routeOptions: {
    readonly config?: { readonly packer?: unknown };
    readonly schema?: { readonly response?: unknown } | undefined;
  };
}

/** Fastify's reply. */
export interface Reply extends Draft {
  readonly raw: RawResponse;
  readonly request: ReplyRequest;
  readonly sent: boolean;
  log: object;
  code(status: number): this;
  header(name: string, value: unknown): this;
  type(contentType: string): this;
  serializer(serialise: unknown): this;
  serialize(payload: unknown): unknown;
  send(payload?: unknown): unknown;
  hijack(): unknown;
}

/** How an adapter reports a failure, and answers it if the reply has not begun. */
export type OnFailure = (reply: Reply, thrown: unknown) => void;

/** A hook that is given a reply's payload, or its error. */
export type ReplyHook = (
  request: unknown,
  reply: Reply,
  payload: unknown,
  done: (error?: unknown, payload?: unknown) => void,
) => void;
