import type { Server } from "node:http";
import type { Packer } from "@errpack/core/contract";
import {
  answerClientError,
  answerExpectations,
  createResponder,
} from "@errpack/core/internal-adapter";
import { defaultLogger } from "./default-logger.ts";
import type { ErrpackOptions } from "./errpack.ts";

/**
 * Answers the requests that Node refuses before Express sees them: a header that is too large,
 * broken HTTP, a timeout, an `Expect` that cannot be met. Gives the server back.
 * @example attachClientErrors(app.listen(3000), { packer });
 */
export function attachClientErrors<Listening extends Server>(
  server: Listening,
  options: ErrpackOptions<Packer>,
): Listening {
  if (typeof server?.closeAllConnections !== "function") {
    throw new TypeError("errpack: attachClientErrors takes the server that app.listen() returns.");
  }
  const responder = createResponder(options, "attachClientErrors");
  const logger = () => defaultLogger;
  server.on("clientError", (error, socket) => answerClientError(responder, error, socket, logger));
  answerExpectations(responder, server, logger);
  return server;
}
