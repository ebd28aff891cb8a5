import { type Answer, type Compiled, jsonType, type Settings } from "@errpack/core/internal";
import type { FastifyReply } from "fastify";

/** An answer on its way through Fastify's `onSend` hooks, which may be slow, or fail. */
export interface InFlight {
  readonly settings: Settings;
  readonly compiled: Compiled;
  readonly reply: FastifyReply;
  readonly answer: Answer;
  /** Whether the app sent it, from a hook or a handler that may go on afterwards. */
  readonly byApp: boolean;
  /** Answers a hook's failure. */
  recover(flight: InFlight, failure: unknown): void;
}

const flightKey = Symbol("errpack.inFlight");
type Carrier = FastifyReply & { [flightKey]?: InFlight };

/** Hands an answer's body to Fastify, past every schema and serialiser. */
export function launch(flight: InFlight): void {
  const reply: Carrier = flight.reply;
  reply[flightKey] = flight;
  reply.send = sendOrRecover;
  try {
    // Text is faster than a Buffer, but Fastify would add a charset to a type that has none.
    const { body, headers } = flight.answer;
    reply.serializer(null as never);
    ownSend(reply, headers["content-type"] === jsonType ? body : Buffer.from(body));
  } catch (failure) {
    reply.removeHeader("content-type");
    flight.recover(flight, failure);
  }
  // Until the hooks are through, Fastify thinks that nothing is sent, and would run the route.
  if (flight.byApp && !reply.raw.writableEnded) Object.defineProperty(reply, "sent", sentEarly);
}

/** Whether an answer has been handed to Fastify. */
export function isInFlight(reply: Carrier): boolean {
  return reply[flightKey] !== undefined;
}

/** The answer that an `onSend` hook failed on, if one did. */
export function lostAnswer(reply: Carrier): Answer | undefined {
  const answer = reply[flightKey]?.answer;
  if (!answer || reply.raw.writableEnded) return undefined;
  // Fastify removes this header before it calls an error handler.
  return reply.getHeader("content-type") === answer.headers["content-type"] ? undefined : answer;
}

/** Fastify's own `send`, whatever stands in front of it on this reply. */
export function ownSend(reply: FastifyReply, payload: unknown): FastifyReply {
  return Object.getPrototypeOf(reply).send.call(reply, payload);
}

/** After our error handler comes Fastify's, which would send a hook's error with its text. */
function sendOrRecover(this: Carrier, payload?: unknown): FastifyReply {
  const flight = this[flightKey] as InFlight;
  if (!lostAnswer(this)) return ownSend(this, payload);
  flight.recover(flight, payload);
  return this;
}

const sentEarly: PropertyDescriptor = {
  configurable: true,
  get(this: Carrier): boolean {
    return lostAnswer(this) === undefined;
  },
};
