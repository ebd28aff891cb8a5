import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { write } from "./project.ts";

/** A request as a test's server got it. */
export interface Received {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

/** A server on loopback for one test. What `answer` returns, if anything, is sent as JSON. */
export async function serve(
  answer: (request: Received, response: ServerResponse) => unknown,
): Promise<{ url: string; received: Received[]; close: () => void }> {
  const received: Received[] = [];
  const server = createServer(async (incoming, response) => {
    const { method = "", url = "", headers } = incoming;
    const request = { method, url, headers, body: await text(incoming) };
    received.push(request);
    response.setHeader("content-type", "application/json");
    const body = answer(request, response);
    if (body !== undefined) response.end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = (): void => server.close().closeAllConnections();
  onTestFinished(close);
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, received, close };
}

/** Headers as HAR lists them. */
export const named = (...pairs: string[]): object[] =>
  pairs.map((pair) => /^(?<name>.+?): (?<value>.*)$/s.exec(pair)?.groups ?? {});

/** A HAR entry for a line such as "GET /users", whose reply is JSON. */
export function entry(line: string, body: unknown, more: Record<string, object> = {}): object {
  const [method, path = ""] = line.split(" ");
  const content = { mimeType: "application/json", text: JSON.stringify(body) };
  const url = path.startsWith("/") ? `https://api.shop.test${path}` : path;
  return {
    request: { method, url, headers: [], ...more.request },
    response: { status: 200, headers: [], content, ...more.response },
    ...more.entry,
  };
}

/** Writes a HAR file, and gives its path. */
export const har = (...entries: object[]): string =>
  write("session.har", JSON.stringify({ log: { entries } }));
