import { builtin } from "../../../catalog/builtin.ts";
import { type Code, isCode } from "../../../catalog/entry.ts";
import { hasNoBody, isStatus } from "../../../catalog/status.ts";
import { peek } from "../../../unknown-values.ts";
import { framesOf } from "../frames.ts";
import { isPhrase } from "../phrase.ts";
import type { ForeignError, Recogniser, Recognition } from "../recognition.ts";

// Nest words an unknown route with its URL, and copies the messages of parsers and of Fastify.
const unknownRoute = /^Cannot [A-Z-]+ (\/|\*|\w+:\/\/)/;
const quoting = /^Unexpected token |^Validation failed \(current file type/;
const guardRefusal = "Forbidden resource";
const badUrl = /^Failed to decode param '/;
// Before Nest 12 a copy has no cause, so only the function that made it tells it from the app's.
const copiedBy = /\b(mapExternalException|mapException|transformException) /;

/** Whether an error is NestJS's `HttpException`. Its `response` is ours, not an upstream's. */
export const isNestException = (error: object): boolean =>
  ["getResponse", "getStatus"].every((method) => typeof peek(error, method) === "function");

/** NestJS's `HttpException`, with its message if the app wrote that. */
export const nest: Recogniser = (error) => {
  const { status, message } = error;
  if (!isNestException(error)) return undefined;
  if (isStatus(status, 200, 299)) {
    // A refusal that the app sends with a 2xx. Without its body, it would pass for a success.
    return {
      status: hasNoBody(status) ? 200 : status,
      msg: textOf(error),
      codes: ownCodesOf(error),
    };
  }
  if (!isStatus(status, 400)) return undefined;
  if (status >= 500) return { status };
  if (badUrl.test(message)) return { status, hint: builtin.BadURL, quotesInput: true };
  if (unknownRoute.test(message) || quoting.test(message) || isCopy(error))
    return { status, hint: hintFor(error), quotesInput: true };
  const msg = textOf(error);
  return {
    status,
    msg,
    isPhrase: msg !== undefined && (isPhrase(msg, status) || msg === guardRefusal),
  };
};

/** The text in an exception's body. Where that has none, `message` is made from the class's name. */
function textOf({ response }: ForeignError): string | undefined {
  const inBody = peek(response, "message") ?? peek(response, "msg") ?? peek(response, "error");
  const text = [response, inBody].find((each) => typeof each === "string");
  return text?.replace(/^ThrottlerException: /, "");
}

/** The codes that an app gave an error. An `HttpException` may have them in its body. */
export function ownCodesOf(error: object): Code[] {
  const owners = isNestException(error) ? [error, peek(error, "response")] : [error];
  return owners.flatMap((owner) => [peek(owner, "code"), peek(owner, "errorCode")]).filter(isCode);
}

/** Whether Nest made an exception's message up: from its class, or for an unknown route. */
export function isMadeByNest(msg: string, error: object): boolean {
  if (!isNestException(error)) return false;
  if (unknownRoute.test(msg)) return true;
  const words = String(peek(error.constructor, "name")).match(/[A-Z][a-z]+|\d+/g);
  return textOf(error as ForeignError) === undefined && msg === words?.join(" ");
}

/** The error of a parser or a plugin, if this exception is only Nest's copy of it. */
export function originalOf(error: ForeignError): unknown {
  return isNestException(error) && isCopy(error) ? error.cause : undefined;
}

const isCopy = (error: ForeignError): boolean => copiedBy.test(framesOf(error)[0] ?? "");

function hintFor({ status, message }: ForeignError): Recognition["hint"] {
  if (status === 404) return builtin.NotFound;
  return status === 400 && message.includes("JSON") ? builtin.InputBody : undefined;
}
