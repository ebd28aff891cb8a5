import { hasNoBody } from "../../catalog/status.ts";
import type { Answer } from "../../server/answer.ts";
import { joinVary } from "../../server/headers.ts";
import { note } from "../../server/notes.ts";
import { headerAfterFailure } from "../stale-headers.ts";
import type { Draft, RawRequest, RawResponse } from "./http.ts";
import { cutUnlessEnding } from "./workarounds/delayed-end.ts";

/** Drops the headers that describe an abandoned body, and any that could not be sent. */
export function clearDraft(
  draft: Draft,
  raw: RawResponse,
  { sent }: Answer,
  explicit: boolean,
): void {
  const headers = draft.getHeaders();
  for (const name in headers) {
    const kept = headerAfterFailure(name, headers[name], sent.entry.status, explicit);
    if (kept === headers[name] && kept !== undefined) continue;
    draft.removeHeader(name);
    if (kept !== undefined) raw.setHeader(name, kept as string);
    else if (raw.getHeader(name) !== undefined) raw.removeHeader(name);
  }
  // An HTTP/2 response has none of its own, and warns when it is touched.
  if (Object.hasOwn(raw, "statusMessage")) raw.statusMessage = "";
}

/** Copies an answer's headers to Node's response, adding to its cookies and its `Vary`. */
export function setHeaders(response: RawResponse, { headers }: Answer): void {
  for (const name in headers) {
    const value = headers[name] as string | string[];
    if (name === "vary") response.setHeader(name, joinVary(response.getHeader(name), `${value}`));
    else if (name !== "set-cookie") response.setHeader(name, value);
    else response.setHeader(name, [response.getHeader(name) ?? [], value].flat() as string[]);
  }
}

/** Responses that are written in full, and end when their request does. */
const draining = new WeakSet<RawResponse>();

/** Sends an answer on Node's own response, where no framework can reshape it. Never throws. */
export function writeRaw(response: RawResponse, answer: Answer, explicit = false): void {
  // Middleware that wraps `end` expects a Buffer, as Express gives it.
  const body = Buffer.from(answer.body);
  // Middleware hooks into `writeHead`, and such a hook runs once, so a second try gets past it.
  for (let tries = 0; tries < 2 && !response.headersSent; tries++) {
    try {
      clearDraft(response, response, answer, explicit);
      setHeaders(response, answer);
      response.statusCode = answer.status;
      if (!hasNoBody(answer.status)) response.setHeader("content-length", body.length);
      if (isUploading(response.req)) endAndDrain(response, body, explicit);
      else response.end(body);
      return;
    } catch (failure) {
      note(answer.notes, "sending the response failed", failure);
    }
  }
  abandon(response, answer);
}

function isUploading(request: RawRequest | undefined): boolean {
  if (request?.complete !== false || request.destroyed) return false;
  return "transfer-encoding" in request.headers || Number(request.headers["content-length"]) > 0;
}

/** Many clients read nothing until they have written everything, so the rest is read and dropped. */
function endAndDrain(response: RawResponse, body: Uint8Array, explicit: boolean): void {
  const { req } = response;
  if (!explicit) req.unpipe();
  req.resume();
  if (response.shouldKeepAlive !== false) {
    response.end(body);
    return;
  }
  // Ending would close the connection, and reset it while the client is still writing.
  response.write(body);
  draining.add(response);
  req.once("end", () => response.end());
}

/** Notes that an answer came after another. */
export function noteTooLate({ notes }: Answer): void {
  note(notes, "not sent: the response had already begun");
}

/** Gives up an answer that came too late. An unfinished body is cut off, lest it look whole. */
export function abandon(response: RawResponse, answer: Answer): void {
  noteTooLate(answer);
  if (response.writableEnded || draining.has(response)) return;
  cutUnlessEnding(response, () => cut(response));
}

/** Breaks a response off, so that its client sees it fail. */
export function cut(response: RawResponse): void {
  const error = new Error("reply failed");
  try {
    // In HTTP/1.0, which nginx speaks to its upstream, a plain close is the end of a whole body.
    if (response.req?.httpVersion === "1.0") response.req.socket?.resetAndDestroy?.();
  } catch {
    // Only bare TCP can be reset.
  }
  // Without an error, an HTTP/2 stream closes as cleanly as a finished one.
  response.destroy(response.req?.httpVersionMajor === 2 ? error : undefined);
  // A serverless host has no connection to lose. It waits until the response ends or fails.
  const isStandIn = response.socket && typeof response.socket.setTimeout !== "function";
  if (isStandIn && response.listenerCount("error") > 0) response.emit("error", error);
}
