import type { EventEmitter } from "node:events";
import { finished } from "node:stream";
import { isStreamOrFile, type Responder } from "@errpack/core/internal-adapter";
import { StreamableFile } from "@nestjs/common";
import { fail, type PlatformResponse } from "./exchange.ts";

/** Whether a result is sent as it is produced: a file, a stream, an async iterable or a `Response`. */
export function isStream(result: unknown): result is object {
  return (
    isStreamOrFile(result) || result instanceof StreamableFile || Object(result).toJSON === refuse
  );
}

/** Whether a stream may hold objects, which Nest would send one by one. */
export function hasItems(stream: object): boolean {
  if ("pipe" in stream) return Reflect.get(stream, "readableObjectMode") === true;
  return Symbol.asyncIterator in stream && !("getReader" in stream);
}

/** The source of a result for `events` or `file`. A `StreamableFile` leaves its headers on the response. */
export function sourceIn(result: unknown, response: PlatformResponse): unknown {
  if (!(result instanceof StreamableFile)) return result;
  const { type, disposition, length } = result.options;
  for (const [name, value] of Object.entries({ type, disposition, length })) {
    const header = `content-${name}`;
    if (value === undefined || response.getHeader(header) !== undefined) continue;
    (response.raw ?? response).setHeader(header, value);
  }
  return result.getStream();
}

/** Leaves a stream to Nest, and makes its failure one like any other. */
export function passStream(
  responder: Responder,
  response: PlatformResponse,
  stream: object,
  isWrapped: boolean,
): object {
  const isFile = stream instanceof StreamableFile;
  // Where Nest cannot stream such a value, it would send its members, a file's path among them.
  if (isWrapped && !isFile)
    Reflect.defineProperty(stream, "toJSON", { value: refuse, configurable: true });
  // Fastify's hooks see every stream fail.
  if (response.raw) return stream;
  const onError = (failure: unknown): void => fail(responder, response, failure);
  if (isFile) return hasOwnErrorHandler(stream) ? stream : stream.setErrorHandler(onError);
  // Nest throws what fails before the first piece. From then on it pipes, and only logs a failure.
  let isPiped = false;
  (response as unknown as EventEmitter).once("pipe", () => {
    isPiped = true;
  });
  const onLateError = (failure: unknown): void => {
    if (isPiped && response.headersSent) onError(failure);
    else response.on("close", () => isPiped && onError(failure));
  };
  if ("pipe" in stream) return (stream as unknown as EventEmitter).once("error", onLateError);
  if (hasItems(stream)) return watched(stream as AsyncIterable<unknown>, onLateError);
  const source = stream instanceof Response ? stream.body : stream;
  // It takes a web stream too, and does not lock it.
  if (source instanceof ReadableStream)
    finished(source as never, (failure) => failure && onLateError(failure));
  return stream;
}

function watched(items: AsyncIterable<unknown>, onError: (failure: unknown) => void): object {
  const iterate = (): AsyncIterator<unknown> => {
    const iterator = items[Symbol.asyncIterator]();
    return {
      next: () => {
        const next = iterator.next();
        Promise.resolve(next).catch(onError);
        return next;
      },
      return: async (value) => iterator.return?.(value) ?? { done: true, value },
    };
  };
  return { [Symbol.asyncIterator]: iterate, toJSON: Object(items).toJSON ?? (() => items) };
}

function refuse(): never {
  throw new TypeError(
    "errpack: this NestJS cannot send that kind of stream. Return a StreamableFile.",
  );
}

let usualHandler: string | undefined;

/** Each file is given a copy of Nest's handler, so only its source tells it from the app's. */
function hasOwnErrorHandler({ errorHandler }: StreamableFile): boolean {
  usualHandler ??= `${new StreamableFile(new Uint8Array()).errorHandler}`;
  return `${errorHandler}` !== usualHandler;
}
