import type { Answer } from "../../server/answer.ts";
import type { OnFailure, Reply } from "./reply.ts";

/** How far a reply has come. Fastify does not say, until its `onSend` hooks are through. */
export class Progress {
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
