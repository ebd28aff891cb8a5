import type { Server } from "node:http";
import { answerClientError, answerExpectation } from "@errpack/core/internal-adapter";
import { type ErrpackOptions, settingsOf } from "./errpack.ts";
import { ownLogger } from "./log.ts";

/**
 * Answers the requests that Node refuses before Express sees them: a header that is too large,
 * broken HTTP, a timeout, an `Expect` that cannot be met. Gives the server back.
 * @example attachClientErrors(app.listen(3000), { packer });
 */
export function attachClientErrors<Listening extends Server>(
  server: Listening,
  options: ErrpackOptions,
): Listening {
  if (typeof server?.closeAllConnections !== "function") {
    throw new TypeError("errpack: attachClientErrors takes the server that app.listen() returns.");
  }
  const settings = settingsOf(options, "attachClientErrors");
  const logger = settings.logger ?? settings.compiled.options.logger;
  server.on("clientError", (error, socket) => {
    answerClientError(settings, error, socket, logger ?? ownLogger());
  });
  if (server.listenerCount("checkExpectation") === 0) {
    server.on("checkExpectation", (req, res) => {
      answerExpectation(settings, req, res, logger ?? ownLogger());
    });
  }
  return server;
}
