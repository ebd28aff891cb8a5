import { entryOf } from "../catalog/err-pack.ts";
import { catchAsync } from "../unknown-values.ts";
import { isError } from "./known/recognition.ts";

type AnyObject = Readonly<Record<PropertyKey, unknown>>;

/** Whether what a handler returned is an error, or an entry that it did not call. */
export function isReturnedError(value: unknown): boolean {
  return isError(value) || (typeof value === "function" && entryOf(value) !== undefined);
}

/** Whether a value is a stream, a file, a `Response` or an async iterable, which JSON would ruin or leak. */
export function isStreamOrFile(value: unknown): boolean {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  const members = value as AnyObject;
  const reads =
    members[Symbol.asyncIterator] ?? members.pipe ?? members.getReader ?? members.arrayBuffer;
  return typeof reads === "function" && typeof members.toJSON !== "function";
}

/** Throws if a success's data is such a value, after closing it. */
export function refuseStreamOrFile(data: unknown): void {
  if (!isStreamOrFile(data)) return;
  release(data);
  const fix = "Declare the route with file or events, or send it as your framework does";
  throw new TypeError(`errpack: a stream, a file or a Response is no data. ${fix}.`);
}

/** Closes a source that will not be read. */
export function release(source: unknown): void {
  const { body } = Object(source);
  const own = Object(typeof body?.cancel === "function" ? body : source);
  // A Node stream that fails with no listener ends the process.
  own.on?.("error", () => {});
  catchAsync((own.destroy ?? own.cancel ?? own.return)?.call(own));
}
