import type { Answer } from "../../server/answer.ts";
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
  code(status: number): this;
  header(name: string, value: unknown): this;
  type(contentType: string): this;
  serializer(serialise: unknown): this;
  serialize(payload: unknown): unknown;
  send(payload?: unknown): unknown;
}

/** How an adapter reports a failure, and answers it if the reply has not begun. */
export type OnFailure = (reply: Reply, thrown: unknown) => void;

/** How far a reply has come. Fastify does not say, until its `onSend` hooks are through. */
class Progress {
  /** Whether a body has entered the hooks, and none has failed on it. */
  sending = false;
  /** Whether a body of the app's own is held up in a hook, or is a stream. */
  pending = false;
  /** Whether an answer of ours has entered the hooks. */
  answered = false;
  /** That answer, if it was a failure. Keeping each success's made garbage collection slow. */
  failure: Answer | undefined = undefined;
  /** Set once Fastify has turned to its error handlers. It answers any further failure. */
  onFailure: OnFailure | undefined = undefined;
  /** Takes back the serialiser of a success that waits in the `preSerialization` hooks. */
  withdraw: (() => void) | undefined = undefined;
  /** The packer of the handler that is running. */
  packer: unknown = undefined;
}

/** The key of a reply's progress. */
export const progressKey: unique symbol = Symbol.for("errpack.progress");

/** A reply's progress. */
export function progressOf(reply: Reply & { [progressKey]?: Progress }): Progress {
  reply[progressKey] ??= new Progress();
  return reply[progressKey];
}
