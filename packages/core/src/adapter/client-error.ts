import { builtin } from "../errors/builtin.ts";
import { peek } from "../errors/cause-chain.ts";
import { statusPhrase } from "../errors/status.ts";
import type { Recognition } from "../known/recognition.ts";
import { fallbackError } from "../normalise/fallbacks.ts";
import type { AnyLogger } from "../report/logger.ts";
import { callOnError, log } from "../report/report.ts";
import { type Answer, answerThrown } from "../respond/answer.ts";
import { pathOf } from "../shape/role-values.ts";
import { conclude } from "./conclude.ts";
import { byteLength, type RawRequest, type RawResponse, type RawSocket } from "./http.ts";
import type { Settings } from "./settings.ts";
import { writeRaw } from "./write.ts";

const recognitions: Readonly<Record<string, Recognition>> = {
  ERR_HTTP_REQUEST_TIMEOUT: { status: 408 },
  HPE_HEADER_OVERFLOW: { status: 431 },
  HPE_CHUNK_EXTENSIONS_OVERFLOW: { status: 413 },
  HPE_INVALID_URL: { status: 400, hint: builtin.BadURL },
};

/** Answers a fault that Node's HTTP parser met, and closes the connection. */
export function answerClientError(
  { compiled, idHeader, chooseId }: Settings,
  error: Error,
  socket: RawSocket,
  logger: AnyLogger,
): void {
  // Each further packet of a broken request raises the fault again.
  if (peek(socket, "writableEnded") === true) return;
  const code = String(peek(error, "code"));
  const isBadRequest = code.startsWith("HPE_") || Object.hasOwn(recognitions, code);
  const hungUp = !socket.writable || code === "HPE_INVALID_EOF_STATE";
  const underWay = peek(peek(socket, "_httpMessage"), "headersSent") === true;
  if (!isBadRequest || hungUp || underWay) {
    socket.destroy();
    return;
  }

  const requestId = idHeader && chooseId({});
  const recognition = recognitions[code] ?? { status: 400, hint: builtin.InputHeader };
  const answer = answerThrown(compiled, error, { requestId }, () => recognition);
  if (idHeader && requestId) answer.headers[idHeader] = requestId;
  socket.end(toMessage(answer), () => socket.destroy());

  log(logger, answer, {});
  if (compiled.options.onError)
    setTimeout(callOnError, 0, compiled.options.onError, answer, logger);
}

/** Answers an `Expect` header that cannot be met. */
export function answerExpectation(
  settings: Settings,
  request: RawRequest,
  response: RawResponse,
  logger: AnyLogger,
): void {
  const { compiled, idHeader, chooseId } = settings;
  const { headers, url: path } = request;
  const requestId = idHeader && chooseId(headers);
  if (idHeader && requestId) response.setHeader(idHeader, requestId);
  const ctx = {
    requestId,
    path: path && pathOf(path),
    locale: `${headers["accept-language"] ?? ""}`,
  };
  const answer = answerThrown(compiled, fallbackError(builtin.InputHeader, undefined, 417), ctx);
  writeRaw(response, answer);
  conclude({ settings, compiled, request, response }, answer, logger);
}

function toMessage({ status, headers, body }: Answer): string {
  const all = { ...headers, "content-length": byteLength(body), connection: "close" };
  const lines = Object.entries(all).flatMap(([name, values]) =>
    [values].flat().map((value) => `${name}: ${value}\r\n`),
  );
  return `HTTP/1.1 ${status} ${statusPhrase(status)}\r\n${lines.join("")}\r\n${body}`;
}
