import { peek } from "../errors/cause-chain.ts";
import { isErrPack } from "../errors/err-pack.ts";
import { isError, recogniseForeign } from "../known/foreign.ts";
import { clip, limits } from "../limits.ts";
import { type Notes, note } from "../notes.ts";
import { toJson } from "../shape/json.ts";
import { redact } from "./redact.ts";

/** The chosen fields of a thrown value. */
export interface Described {
  name: string;
  message: string;
  stack?: string;
  [field: string]: unknown;
}

// A list of what is safe, since an HTTP client's error holds its whole request, token and all.
const chosen = ["code", "status", "errno", "syscall", "hostname", "port", "table", "constraint"];

/** What the log says of one thrown value or cause. `quotesInput` withholds its message. */
export function describe(value: unknown, notes: Notes, quotesInput?: boolean): Described {
  // With no prototype, pino's serialiser takes the type from `name`.
  const described: Described = Object.create(null);
  if (Object(value) !== value) {
    const name = value === null ? "null" : typeof value;
    return Object.assign(described, { name, message: bound(String(value), notes) });
  }
  const [name, message] = [peek(value, "name"), peek(value, "message")];
  described.name = typeof name === "string" ? clip(name, 128) : typeof value;
  if (quotesInput ?? quotes(value)) described.message = "withheld, since it may quote the request";
  else described.message = typeof message === "string" ? bound(message, notes) : keysOf(value);

  for (const key of chosen) {
    const field = peek(value, key) ?? (key === "status" ? peek(value, "statusCode") : undefined);
    if (typeof field === "number") described[key] = field;
    if (typeof field === "string") described[key] = clip(field, 128);
  }
  if (isErrPack(value) && value.requestId) described.requestId = clip(value.requestId, 128);
  const frames = framesOf(peek(value, "stack"), message);
  if (frames) described.stack = `${described.name}: ${described.message}\n${frames}`;
  return described;
}

/** An error's `internal`, as the log can hold it. */
export function describeInternal(internal: unknown, notes: Notes): unknown {
  if (typeof internal === "string") return bound(internal, notes);
  return isError(internal) ? describe(internal, notes) : toJson(internal, "internal", notes);
}

function bound(text: string, notes: Notes): string {
  if (text.length > limits.logTextLength) note(notes, `cut a text to ${limits.logTextLength}`);
  return redact(text);
}

function quotes(value: unknown): boolean {
  try {
    return recogniseForeign(value)?.quotesInput === true;
  } catch {
    return false;
  }
}

function keysOf(value: unknown): string {
  try {
    const keys = Array.isArray(value) ? [] : Object.keys(value as object).slice(0, 20);
    return clip(`no message; its keys are [${keys.join(", ")}]`, 512);
  } catch {
    return "no message";
  }
}

/** A stack without its first lines, which repeat the message as it was. */
function framesOf(stack: unknown, message: unknown): string | undefined {
  if (typeof stack !== "string") return undefined;
  const start = typeof message === "string" && stack.includes(message) ? message : "";
  const from = stack.indexOf(start) + start.length;
  const lines = stack.slice(from, from + limits.logTextLength).split("\n");
  return lines.filter((line) => /^\s+at /.test(line)).join("\n");
}
