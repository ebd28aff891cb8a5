import type { Packer } from "@errpack/core";
import type { Answer } from "@errpack/core/internal-adapter";
import type { FastifyReply } from "fastify";

/** How far a reply has come. Fastify does not say, until its `onSend` hooks are through. */
export class Progress {
  /** Whether a body has entered the hooks, and none has failed on it. */
  sending = false;
  /** Whether a body of the app's own is held up in a hook, or is a stream. */
  pending = false;
  /** Whether Fastify has turned to its error handlers. */
  failed = false;
  /** The last answer of ours that entered the hooks. */
  answer: Answer | undefined = undefined;
  /** The packer of the `handle` that is running. */
  packer: Packer | undefined = undefined;
}

/** The key of a reply's progress. */
export const progressKey: unique symbol = Symbol.for("errpack.progress");

/** A reply's progress. */
export function progressOf(reply: FastifyReply & { [progressKey]?: Progress }): Progress {
  reply[progressKey] ??= new Progress();
  return reply[progressKey];
}
