import { peek } from "../../unknown-values.ts";
import { framesOf } from "./frames.ts";
import { isNestException } from "./packages/nest.ts";

// Where clients keep a reply, or the id that the other service gave to the request.
const replyKeys = [
  "response",
  "rawResponse",
  "httpResponse",
  "responseBody",
  "responseHeaders",
  "$metadata",
  "requestID",
];

// These keep nothing of the reply but its status and its words.
const bareClasses = /^(RestException|(Airtable|Algolia|Axios|DiscordAPI|Postmark|Undici)Error)$/;
const bareMarks = ["isAxiosError", "clerkError", "__dgError", "__isAuthError", "__isStorageError"];

/** Whether an error carries another service's reply, as those of HTTP clients and SDKs do. */
export function isUpstream(error: object): boolean {
  const field = (key: string): unknown => peek(error, key) ?? undefined;
  if (isNestException(error)) return false;
  return (
    replyKeys.some((key) => field(key) !== undefined) ||
    wereReceived(field("headers")) ||
    bareMarks.some((key) => field(key) === true) ||
    classesOf(error).some((name) => bareClasses.test(name)) ||
    peek(field("data"), "isResponseError") === true ||
    String(field("code")).startsWith("UND_ERR") ||
    field("type") === "MailgunAPIError" ||
    // @google/genai puts the reply's body in the message.
    (field("name") === "ApiError" && /^(\{\s*"|got status: )/.test(String(field("message"))))
  );
}

/** Headers that only a server writes tell a reply's headers from those that are to be sent. */
function wereReceived(headers: unknown): boolean {
  const has = (name: string): boolean =>
    typeof peek(headers, "has") === "function"
      ? (headers as Headers).has(name)
      : peek(headers, name) !== undefined;
  // nano removes the first three, and adds the status.
  return ["date", "content-length", "transfer-encoding", "statusCode"].some(has);
}

function classesOf(value: object): string[] {
  const parent: object | null = Object.getPrototypeOf(value);
  return parent ? [String(peek(parent.constructor, "name")), ...classesOf(parent)] : [];
}

const serverPackage =
  /express|fastify|hono|nestjs|passport|middleware|router|body-parser|http-errors/;

/**
 * Whether a package made an error on its own, once it had waited for something, as every SDK does
 * with a reply. An error of the app's or of a middleware has one of their frames on its stack.
 */
export function isFromClientPackage(error: object): boolean {
  const frames = framesOf(error).filter(
    (frame) => /[\\/]/.test(frame) && !/ at async |[( ]node:/.test(frame),
  );
  return frames.length > 0 && frames.every(isInClientPackage);
}

function isInClientPackage(frame: string): boolean {
  const owner = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(frame)?.[1];
  return owner !== undefined && !serverPackage.test(owner);
}
