import type { StreamBody } from "../../server/stream/body.ts";
import type { RawResponse } from "./http.ts";
import { cut } from "./write.ts";

/** How often a stream looks whether its server is closing, and how long it then has to finish. */
const closingMilliseconds = 1000;

/** A body as a Node stream for `response`. The adapter gives the class, which core cannot import. */
export function nodeStreamOf<Stream extends { push(piece: unknown): unknown }>(
  NodeStream: new (options: { highWaterMark: number; read(): unknown }) => Stream,
  body: StreamBody,
  response: RawResponse,
): Stream {
  const push = (piece: unknown): unknown => stream.push(piece ?? null);
  const read = (): unknown => body.read().then(push, () => cut(response));
  const stream = new NodeStream({
    highWaterMark: 1,
    // The events of one turn leave in one write, and an eager source lets other requests in.
    read: body.shutDown ? () => setImmediate(read) : read,
  });
  closeWith(response, body);
  return stream;
}

/** Closes a body when its response closes, or has, and ends an endless one when the server does. */
export function closeWith(response: RawResponse, body: StreamBody): void {
  if (response.writableEnded || response.req?.socket?.destroyed) {
    body.close();
    return;
  }
  const timer = endWithServer(body, response);
  // NestJS on Fastify leaves no room for ours among the ten that Node allows without a warning.
  response.setMaxListeners(response.getMaxListeners() * 2);
  response.on("close", () => {
    clearInterval(timer);
    body.close();
  });
}

/** Node's `close` waits for every reply and tells none of them, so an endless one has to look. */
function endWithServer(
  { shutDown }: StreamBody,
  response: RawResponse,
): NodeJS.Timeout | undefined {
  const socket = response.req?.socket;
  const server = socket?.server;
  if (!shutDown || !server) return undefined;
  let isClosing = false;
  return setInterval(() => {
    if (isClosing) return cut(response);
    if (server.listening !== false) return;
    // One that was handed its sockets has never listened, and counts none.
    server.getConnections((_error, count) => {
      if (!count) return;
      isClosing = true;
      // Kept alive, the connection would still hold the server.
      if (response.req.httpVersionMajor === 1) response.on("finish", () => socket.end?.());
      shutDown();
    });
  }, closingMilliseconds).unref();
}
