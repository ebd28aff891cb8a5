import { isStatus } from "../../../catalog/status.ts";
import { peek } from "../../../unknown-values.ts";
import type { RequestRecogniser } from "../recognition.ts";

/** A token that express-oauth2-jwt-bearer refused. Each of its errors holds the challenge. */
export const oauthBearer: RequestRecogniser = ({ status, statusCode, headers }) => {
  // Node gives the headers of a reply in lower case, so this is not an upstream's.
  const challenge = peek(headers, "WWW-Authenticate");
  if (typeof challenge !== "string" || !/^(Bearer|DPoP)\b/.test(challenge)) return undefined;
  if (!isStatus(status, 400, 403) || status !== statusCode) return undefined;
  return { status, headers: { "www-authenticate": challenge } };
};
