import { type Answer, jsonType } from "@errpack/core/internal-adapter";
import type { FastifyReply } from "fastify";

/** An answer on its way through Fastify's `onSend` hooks, which may be slow, or fail. */
interface Flight {
  readonly answer: Answer;
  /** Answers a hook's failure. */
  readonly recover: (failure: unknown) => void;
  /** Whether `launch` is still running, so that the app cannot be the one who calls `send`. */
  launching: boolean;
  /** Whether a hook has failed on it. */
  lost: boolean;
}

/** The key of a reply's state: its flight, or `true` while a reply of the app's own is in the hooks. */
export const sendingKey: unique symbol = Symbol("errpack.sending");

type Carrier = FastifyReply & { [sendingKey]?: Flight | boolean };

/** Hands an answer's body to Fastify, past every schema and serialiser. */
export function launch(reply: Carrier, answer: Answer, recover: Flight["recover"]): void {
  const flight: Flight = { answer, recover, launching: true, lost: false };
  reply[sendingKey] = flight;
  reply.send = sendOrRecover;
  try {
    // Text is faster than a Buffer, but Fastify would add a charset to a type that has none.
    const { body, headers } = answer;
    reply.serializer(null as never);
    ownSend(reply, headers["content-type"] === jsonType ? body : Buffer.from(body));
  } catch (failure) {
    reply.send(failure);
  }
  flight.launching = false;
}

/** Notes that a reply has entered the hooks. */
export function markSending(reply: Carrier): void {
  reply[sendingKey] ||= true;
}

/** Notes that Fastify has turned to an error handler, so what was being sent will not be. */
export function markFailed(reply: Carrier): void {
  const state = reply[sendingKey];
  if (typeof state === "object") state.lost = true;
  else if (state) reply[sendingKey] = false;
  if (state) Reflect.deleteProperty(reply, "sent");
}

/** Whether a reply is in the hooks or through them, and none has failed. */
export function isSending({ [sendingKey]: state }: Carrier): boolean {
  return typeof state === "object" ? !state.lost : state === true;
}

/** The answer that has been handed to Fastify, if one has. */
export function launchedAnswer({ [sendingKey]: state }: Carrier): Answer | undefined {
  return typeof state === "object" ? state.answer : undefined;
}

/** Whether a hook has failed on our answer, and nothing has been sent in its place. */
export function isLost({ [sendingKey]: state, raw }: Carrier): boolean {
  return typeof state === "object" && state.lost && !raw.headersSent;
}

/** Until the hooks are through, Fastify thinks that nothing is sent: it would run the route, or send again. */
export function seal(reply: FastifyReply): void {
  if (reply.sent || !isSending(reply)) return;
  Object.defineProperty(reply, "sent", { value: true, configurable: true });
}

/** Fastify's own `send`, whatever stands in front of it on this reply. */
export function ownSend(reply: FastifyReply, payload: unknown): FastifyReply {
  return Object.getPrototypeOf(reply).send.call(reply, payload);
}

/** After our error handler comes Fastify's, which would send a hook's error with its text. */
function sendOrRecover(this: Carrier, payload?: unknown): FastifyReply {
  const flight = this[sendingKey] as Flight;
  // Fastify removes the content type before it calls an error handler.
  if (flight.launching || !this.hasHeader("content-type")) markFailed(this);
  if (isLost(this)) flight.recover(payload);
  else if (this.sent) ownSend(this, payload);
  return this;
}
