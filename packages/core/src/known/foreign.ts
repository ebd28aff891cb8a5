import { builtin } from "../errors/builtin.ts";
import { peek } from "../errors/cause-chain.ts";
import { isStatus, statusPhrase } from "../errors/status.ts";
import type { Recognition } from "./recognition.ts";

/** An error as other packages decorate it. */
export type ForeignError = Error & Readonly<Record<string, unknown>>;

/** Tells what may be trusted of a thrown value, if it knows the value. */
export type Recogniser<Thrown = ForeignError> = (thrown: Thrown) => Recognition | undefined;

/** Whether a value is an error of any realm. Plain objects can come from anywhere, even JSON. */
export function isError(value: unknown): value is ForeignError {
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
  } catch {
    return false;
  }
}

/** Whether an error carries another service's reply, as those of HTTP clients do. */
export function isUpstream(error: ForeignError): boolean {
  return (
    error.response !== undefined ||
    error.isAxiosError === true ||
    peek(error.data, "isResponseError") === true ||
    String(error.code).startsWith("UND_ERR")
  );
}

const boom: Recogniser = (error) => {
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

const parserType = /^(entity|encoding|charset|request|stream|parameters|querystring)\.[a-zA-Z.]+$/;

const httpErrors: Recogniser = (error) => {
  const { status, expose, message } = error;
  if (typeof expose !== "boolean" || !isStatus(status, 400)) return undefined;
  if (status !== error.statusCode) return undefined;
  if (isUpstream(error)) return { status };
  // body-parser marks its errors safe, though they quote the body, a header or the decompressor.
  const fromParser = parserType.test(String(error.type));
  if (fromParser || "errno" in error) return { status, quotesInput: fromParser && status < 500 };
  if (!expose) return { status, headers: error.headers };
  const bare = `${message.replace(/\W/g, "")}Error`.toLowerCase() === error.name.toLowerCase();
  const isPhrase = bare || message === statusPhrase(status);
  return { status, headers: error.headers, msg: message, isPhrase };
};

const fastifyError: Recogniser = (error) => {
  const { statusCode: status, code, headers } = error;
  if (!/^Fastify\w*Error$/.test(error.name) || !isStatus(status, 400)) return undefined;
  if (status >= 500) return { status, headers };
  if (!String(code).startsWith("FST_")) return { status, headers, msg: error.message };
  // Fastify and its plugins put the URL, a header or a field name into their messages.
  const hint = code === "FST_ERR_BAD_URL" ? builtin.BadURL : undefined;
  return { status, headers, hint, quotesInput: true };
};

const expressUrl: Recogniser = (error) =>
  error.name === "URIError" && error.status === 400
    ? { status: 400, hint: builtin.BadURL, quotesInput: true }
    : undefined;

const multer: Recogniser = ({ name, code }) => {
  if (name !== "MulterError" || code === "STREAM_DESTROYED") return undefined;
  const tooLarge = /^LIMIT_(FILE_SIZE|FIELD_VALUE|FIELD_KEY|\w+_COUNT)$/.test(String(code));
  return { status: tooLarge ? 413 : 400 };
};

const expressJwt: Recogniser = (error) =>
  error.name === "UnauthorizedError" && error.status === 401 && "inner" in error
    ? { status: 401 }
    : undefined;

const passport: Recogniser = ({ name, status, message }) =>
  name === "AuthenticationError" && isStatus(status, 400, 499) && message === statusPhrase(status)
    ? { status }
    : undefined;

const hono: Recogniser = (error) => {
  const { status, message } = error;
  if (typeof error.getResponse !== "function" || !isStatus(status, 400)) return undefined;
  const own = peek(error.res, "headers");
  const headers = own instanceof Headers ? Object.fromEntries(own) : undefined;
  return { status, headers, msg: status < 500 && message !== "" ? message : undefined };
};

const recognisers = [
  boom,
  httpErrors,
  fastifyError,
  expressUrl,
  multer,
  expressJwt,
  passport,
  hono,
];

/** What may be trusted of an error of a known package. A status alone proves nothing: axios has one too. */
export const recogniseForeign: Recogniser<unknown> = (error) => {
  if (!isError(error)) return undefined;
  for (const recognise of recognisers) {
    const recognition = recognise(error);
    if (recognition) return recognition;
  }
  return undefined;
};
