import type { Reply } from "../reply.ts";

// Fastify has no accessor for these facts of a reply, so they are reached under its private symbols.
// Should a symbol go, each function gives the answer that is safe, or leaves Fastify to its default.

const symbols = new Map<string, symbol>();

/** The private symbol of this description, if the object has one. Each copy of Fastify has its own. */
function symbolOf(owner: object, description: string): symbol | undefined {
  const known = symbols.get(description);
  if (known && known in owner) return known;
  const found = Object.getOwnPropertySymbols(owner).find((key) => key.description === description);
  if (found) symbols.set(description, found);
  return found;
}

function read(owner: object, description: string): unknown {
  const key = symbolOf(owner, description);
  return key && Reflect.get(owner, key);
}

/** Whether the route may have a `preSerialization` hook beside the one that errpack adds. */
export function hasPayloadHooks({ request }: Reply): boolean {
  const hooks = Object(read(request, "fastify.context")).preSerialization;
  return hooks !== null && !(hooks?.length <= 1);
}

/** What the app gave to `reply.serializer`. */
export function ownSerialiser(reply: Reply): unknown {
  return read(reply, "fastify.reply.serializer") ?? null;
}

/** Whether a status has been set, even the default one. */
export function hasOwnStatus(reply: Reply): boolean {
  // Only an HTTP/2 response keeps its default where a chosen status would be.
  if (reply.request.raw.httpVersionMajor !== 2) return Object.hasOwn(reply.raw, "statusCode");
  return read(reply, "fastify.reply.hasStatusCode") === true;
}

const handlerLink = "fastify.reply.nextErrorHandler";

/** The error handler that Fastify would call next. */
export const nextErrorHandler = (reply: Reply): unknown => read(reply, handlerLink);

/** Displaces that handler. When a hook fails on our answer, Fastify's own would send the error's text. */
export function handleNextFailure(reply: Reply, func: (thrown: unknown) => void): void {
  const key = symbolOf(reply, handlerLink);
  if (key) Reflect.set(reply, key, { func });
}
