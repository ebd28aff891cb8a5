import { builtin } from "../../../catalog/builtin.ts";
import { isStatus } from "../../../catalog/status.ts";
import { peek } from "../../../unknown-values.ts";
import { framesOf } from "../frames.ts";
import { isPhrase } from "../phrase.ts";
import type { ForeignError, Recogniser, Recognition } from "../recognition.ts";

// Nest words an unknown route with its URL, and copies the messages of parsers and of Fastify.
const quoting =
  /^Cannot [A-Z-]+ (\/|\*|\w+:\/\/)|^Unexpected token |^Validation failed \(current file type/;
const badUrl = /^Failed to decode param '/;
// Before Nest 12 a copy has no cause, so only the function that made it tells it from the app's.
const copiedBy = /\b(mapExternalException|mapException|transformException) /;

/** Whether an error is NestJS's `HttpException`. Its `response` is ours, not an upstream's. */
export const isNestException = (error: object): boolean =>
  ["getResponse", "getStatus"].every((method) => typeof peek(error, method) === "function");

/** NestJS's `HttpException`, with its message if the app wrote that. */
export const nest: Recogniser = (error) => {
  const { status, response, message } = error;
  if (!isNestException(error) || !isStatus(status, 400)) return undefined;
  if (status >= 500) return { status };
  if (badUrl.test(message)) return { status, hint: builtin.BadURL, quotesInput: true };
  if (quoting.test(message) || copiedBy.test(framesOf(error)[0] ?? ""))
    return { status, hint: hintFor(error), quotesInput: true };
  // Where the body has no text, `message` is made from the name of the class.
  const text = [response, peek(response, "message") ?? peek(response, "error")].find(
    (each) => typeof each === "string",
  );
  const msg = text?.replace(/^ThrottlerException: /, "");
  return { status, msg, isPhrase: msg !== undefined && isPhrase(msg, status) };
};

function hintFor({ status, message }: ForeignError): Recognition["hint"] {
  if (status === 404) return builtin.NotFound;
  return status === 400 && message.includes("JSON") ? builtin.InputBody : undefined;
}
