import type { AnyLogger } from "../contract/options.ts";
import type { Answer } from "./answer.ts";
import type { Compiled } from "./compiled.ts";
import type { RequestFacts } from "./known/recognition.ts";
import type { StreamBody } from "./stream/body.ts";
import type { SuccessOptions } from "./success.ts";

/** How far a request had come when its client left, or "thrown" if the failure is its leaving. */
export type Departure = "mid-request" | "mid-reply" | "thrown";

/** One request and its reply, as an adapter presents them. `Sent` is what delivery gives back. */
export interface Exchange<Sent = void> extends RequestFacts {
  readonly method: string | undefined;
  /** The URL or the path that the client asked for. */
  readonly url: string | undefined;
  /** The packer of its route or scope, if that has one. */
  readonly packer?: unknown;
  /** The id that the framework gave it, if that is unique. */
  readonly frameworkId?: unknown;
  /** The status that the handler chose, on a host that can tell a chosen 200 from its default. */
  chosenStatus?(): number | undefined;
  /** Where to log if the user has named no logger. Without it, the console. */
  logger?(): AnyLogger | undefined;
  /** The app's own serialiser for the data of a success, if it has one. */
  serialiser?(compiled: Compiled): SuccessOptions["stringify"];
  /** What stands for a refusal of the host's own, on a route that would have judged it itself. */
  restate?(thrown: unknown, compiled: Compiled): unknown;
  /** When the client left, if there is proof that it has. */
  departure?(thrown: unknown): Departure | undefined;
  /** Keeps the host alive until `onError` has settled, or a stream has closed. */
  waitUntil?(pending: Promise<unknown>): void;
  /** The host's own stream of a body, for the answer that follows. It closes the body if the client leaves. */
  streamOf?(body: StreamBody): unknown;
  /** Gives a stream's early failure to the app's error handlers, as if its handler had thrown it. */
  passOn?(thrown: unknown): Sent;
  /** Sends an answer. `explicit` tells a call of `pack` or `ok` from a throw. */
  deliver(answer: Answer, explicit: boolean): Sent;
}
