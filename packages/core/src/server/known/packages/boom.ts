import { isStatus } from "../../../catalog/status.ts";
import { peek } from "../../../unknown-values.ts";
import type { Recogniser } from "../recognition.ts";
import { isUpstream } from "../upstream.ts";

/** An error of @hapi/boom. */
export const boom: Recogniser = (error) => {
  const status = peek(error.output, "statusCode");
  if (error.isBoom !== true || !isStatus(status, 400)) return undefined;
  // Wreck reports an upstream's reply as a Boom with that reply's status.
  if (peek(error.data, "isResponseError") === true) return undefined;
  const payload = peek(error.output, "payload");
  const msg = status < 500 ? peek(payload, "message") : undefined;
  const headers = peek(error.output, "headers");
  if (typeof msg !== "string" || isUpstream(error)) return { status, headers };
  return { status, headers, msg, isPhrase: msg === peek(payload, "error") };
};
