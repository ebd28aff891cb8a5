import { note } from "../notes.ts";
import type { Answer } from "../respond/answer.ts";
import { hasControls, isHeaderName, joinVary } from "../respond/headers.ts";
import { hasNoBody } from "../respond/web.ts";
import { byteLength, type Draft, type RawResponse } from "./http.ts";

// These describe the body that the handler meant to send. Cookies, CORS and the rest still hold.
const ofAbandonedBody =
  /^(content-(?!security)|repr-digest$|digest$|etag$|last-modified$|expires$|age$|location$|refresh$|accept-ranges$|transfer-encoding$|trailer$|x-sendfile$|x-accel-(redirect|expires)$)/;
const caching = /(cache|surrogate)-control$/;

/** Drops the headers that describe an abandoned body, and any that could not be sent. */
export function clearDraft(draft: Draft, raw: RawResponse): void {
  const headers = draft.getHeaders();
  for (const name in headers) {
    const value = headers[name];
    const cacheable =
      caching.test(name) && !/^(?!.*max-?age=[1-9]).*no-(store|cache)/i.test(`${value}`);
    const broken = value === undefined || !isHeaderName(name) || hasControls(`${value}`);
    if (!ofAbandonedBody.test(name) && !cacheable && !broken) continue;
    draft.removeHeader(name);
    if (raw.getHeader(name) !== undefined) raw.removeHeader(name);
  }
  // An HTTP/2 response has none of its own, and warns when it is touched.
  if (Object.hasOwn(raw, "statusMessage")) raw.statusMessage = "";
}

/** The status to send. A success keeps one that the handler chose, as in `res.status(201).ok()`. */
export function statusFor({ success, status }: Answer, { statusCode: chosen }: Draft): number {
  return success && chosen > 200 && chosen < 300 ? chosen : status;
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

/** Sends an answer on Node's own response, where no framework can reshape it. Never throws. */
export function writeRaw(response: RawResponse, answer: Answer): void {
  // Middleware hooks into `writeHead`, and such a hook runs once, so a second try gets past it.
  for (let tries = 0; tries < 2 && !response.headersSent; tries++) {
    try {
      clearDraft(response, response);
      setHeaders(response, answer);
      response.statusCode = answer.status;
      if (!hasNoBody(answer.status)) response.setHeader("content-length", byteLength(answer.body));
      response.end(answer.body);
      return;
    } catch (failure) {
      note(answer.notes, "sending the response failed", failure);
    }
  }
  abandon(response, answer);
}

/** Notes that an answer came after another. */
export function noteTooLate({ notes }: Answer): void {
  note(notes, "not sent: the response had already begun");
}

const graceMilliseconds = 500;

/** Gives up an answer that came too late. An unfinished body is cut off, lest it look whole. */
export function abandon(response: RawResponse, answer: Answer): void {
  noteTooLate(answer);
  if (response.writableEnded) return;
  const cut = (): unknown => response.destroy();
  if (!Object.hasOwn(response, "end")) {
    cut();
    return;
  }
  // Middleware such as compression delays the real end, so the app may have finished after all.
  // What it has sent may drain, but it cannot add to it, nor end it now.
  Object.assign(response, { write: cut, end: cut });
  response.setTimeout(graceMilliseconds, cut);
}
