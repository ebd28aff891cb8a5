import { builtin } from "../../catalog/builtin.ts";
import { statusPhrase } from "../../catalog/status.ts";
import { fallbackError } from "../../contract/fallbacks.ts";
import type { Answer } from "../../server/answer.ts";
import type { Exchange } from "../../server/exchange.ts";
import type { Recognition } from "../../server/known/recognition.ts";
import type { Responder } from "../../server/responder.ts";
import { peek } from "../../unknown-values.ts";
import type { RawRequest, RawResponse, RawSocket } from "./http.ts";
import { NodeExchange } from "./node-exchange.ts";

type LoggerSource = NonNullable<Exchange["logger"]>;

const recognitions: Readonly<Record<string, Recognition>> = {
  ERR_HTTP_REQUEST_TIMEOUT: { status: 408 },
  HPE_HEADER_OVERFLOW: { status: 431 },
  HPE_CHUNK_EXTENSIONS_OVERFLOW: { status: 413 },
  HPE_INVALID_URL: { status: 400, hint: builtin.BadURL },
};

/** Answers a fault that Node's HTTP parser met, and closes the connection. */
export function answerClientError(
  responder: Responder,
  error: Error,
  socket: RawSocket,
  logger: LoggerSource,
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
  const unreadable: Exchange = {
    request: undefined,
    method: undefined,
    url: undefined,
    logger,
    requestHeader: () => undefined,
    recognise: () => recognitions[code] ?? { status: 400, hint: builtin.InputHeader },
    deliver: (answer) => void socket.end(toMessage(answer), () => socket.destroy()),
  };
  responder.fail(unreadable, error);
}

/** Node's server, as far as `Expect` goes. */
interface ExpectingServer {
  listenerCount(event: string): number;
  on(event: "checkExpectation", listener: (req: RawRequest, res: RawResponse) => void): unknown;
}

/** Answers an `Expect` that cannot be met, which Node refuses before any framework sees it. */
export function answerExpectations(
  responder: Responder,
  server: ExpectingServer,
  logger: LoggerSource,
): void {
  if (server.listenerCount("checkExpectation") > 0) return;
  server.on("checkExpectation", (request, response) => {
    // `ep.from` expects the framework's request, and there is none.
    const exchange = Object.assign(new NodeExchange(request, response), {
      request: undefined,
      logger,
    });
    responder.fail(exchange, fallbackError(builtin.InputHeader, undefined, 417));
  });
}

function toMessage({ status, headers, body }: Answer): string {
  const all = { ...headers, "content-length": Buffer.byteLength(body), connection: "close" };
  const lines = Object.entries(all).flatMap(([name, values]) =>
    [values].flat().map((value) => `${name}: ${value}\r\n`),
  );
  return `HTTP/1.1 ${status} ${statusPhrase(status)}\r\n${lines.join("")}\r\n${body}`;
}
