import { causesOf } from "../../catalog/cause-chain.ts";
import { isErrPack } from "../../catalog/err-pack.ts";
import { clip, limits } from "../../limits.ts";
import { reachable } from "../../reachable.ts";
import { peek } from "../../unknown-values.ts";
import { framesOf } from "../known/frames.ts";
import { quotesToken } from "../known/packages/hono.ts";
import { recognise } from "../known/recognise.ts";
import { isError } from "../known/recognition.ts";
import { type Notes, note } from "../notes.ts";
import { toJson } from "../write/json.ts";
import { isRefusedValue, valueRemover } from "./database-errors.ts";
import { redact } from "./redact.ts";

/** The chosen fields of a thrown value. */
export interface Described {
  name: string;
  message: string;
  stack?: string;
  [field: string]: unknown;
}

/** Makes a text fit for the log. */
export type Cleaner = (text: string) => string;

/** How much to say of a thrown value. */
interface Depth {
  readonly clean: Cleaner;
  readonly withStack: boolean;
  /** Whether its message is withheld. By default, the value itself decides. */
  readonly quotesInput?: boolean | undefined;
}

// A list of what is safe, since an HTTP client's error holds its whole request, token and all.
// Each field is followed by its other spelling, if it has one.
const chosen: readonly (readonly [key: string, other?: string])[] = [
  ["code"],
  ["status", "statusCode"],
  ["errno"],
  ["syscall"],
  ["hostname"],
  ["port"],
  ["table", "table_name"],
  ["column", "column_name"],
  ["constraint", "constraint_name"],
];

const withheld = "withheld, since it may quote the request";

/** The cleaner for a line that tells of these errors. */
export function cleanerFor(errors: readonly unknown[], notes: Notes): Cleaner {
  const withoutValues = valueRemover(errors);
  return (text) => {
    const clean = redact(withoutValues(text));
    const wasCut = text.length > limits.logTextLength && clean.endsWith("…");
    if (wasCut) note(notes, `cut a text to ${limits.logTextLength}`);
    return clean;
  };
}

/** What the log says of one thrown value or cause. */
export function describe(value: unknown, { clean, withStack, quotesInput }: Depth): Described {
  // With no prototype, pino's serialiser takes the type from `name`.
  const described: Described = Object.create(null);
  if (Object(value) !== value) {
    const name = value === null ? "null" : typeof value;
    return Object.assign(described, { name, message: clean(String(value)) });
  }
  const message = peek(value, "message");
  described.name = nameOf(value);
  if (quotesInput ?? quotesRequest(value)) described.message = withheld;
  else described.message = typeof message === "string" ? clean(message) : keysAsMessage(value);

  for (const [key, other] of chosen) {
    const field = peek(value, key) ?? (other && peek(value, other));
    if (typeof field === "number") described[key] = field;
    if (typeof field === "string") described[key] = clip(redact(field), 128);
  }
  if (isErrPack(value) && value.requestId) described.requestId = clip(value.requestId, 128);
  const frames = withStack && framesOf(value).map(withoutUrlSecrets).join("\n");
  if (frames) described.stack = `${described.name}: ${described.message}\n${frames}`;
  return described;
}

/** What the log says of an error that is outside the thrown value's chain. */
export function describeAlone(value: unknown, notes: Notes = []): Described {
  return describe(value, { clean: cleanerFor(loggedChain(value), notes), withStack: true });
}

/** An error's `internal`, as the log can hold it. */
export function describeInternal(internal: unknown, clean: Cleaner, notes: Notes): unknown {
  if (typeof internal === "string") return clean(internal);
  return isError(internal) ? describeAlone(internal, notes) : toJson(internal, "internal", notes);
}

// A script may be loaded from a URL, and a stack may hold lines of a message that has since changed.
const withoutUrlSecrets = (frame: string): string =>
  /:\/\/[^/]/.test(frame) ? redact(frame) : frame;

// A subclass that sets no name has its parent's, and pg names every error "error".
function nameOf(value: unknown): string {
  const name = peek(value, "name");
  const isGeneral = (name === "Error" || name === "error") && isError(value);
  const best = (isGeneral && peek(peek(value, "constructor"), "name")) || name;
  return typeof best === "string" ? clip(best, 128) : typeof value;
}

function keysAsMessage(value: unknown): string {
  try {
    const keys = Array.isArray(value) ? [] : Object.keys(value as object).slice(0, 20);
    return clip(`no message; its keys are [${keys.join(", ")}]`, 512);
  } catch {
    return "no message";
  }
}

/** Whether an error is of a package that is known to put the request into its messages. */
function quotesRequest(value: unknown): boolean {
  try {
    return quotesToken(value) || recognise(value)?.quotesInput === true;
  } catch {
    return false;
  }
}

/** A thrown value and what led to it, under whichever key each error keeps the next. */
export function loggedChain(thrown: unknown, isWithheld?: boolean): unknown[] {
  const next = (link: unknown): unknown[] => {
    // VError's `cause` is a method.
    const usual = causesOf(link).filter((cause) => typeof cause !== "function");
    // The errors behind a refused value quote that value too, so they are not followed.
    const isClosed = isErrPack(link) || isRefusedValue(link) || (link === thrown && isWithheld);
    const others = isClosed ? [] : otherCausesOf(link);
    return others.length === 0 || quotesRequest(link) ? usual : [...usual, ...others];
  };
  // One more than is logged, to tell that some were left out.
  return reachable(thrown, next, limits.causesLogged + 1);
}

/** The errors among a value's own properties, such as `original`, `driverError` and `inner`. */
function otherCausesOf(link: unknown): unknown[] {
  if (!isError(link)) return [];
  try {
    // No getter is run, and reading `stack` would format it.
    const values = Object.getOwnPropertyNames(link).map((key) =>
      key === "stack" ? undefined : Object.getOwnPropertyDescriptor(link, key)?.value,
    );
    return [...values.filter(isError), ...prismaCausesOf(link)];
  } catch {
    return [];
  }
}

function prismaCausesOf(link: unknown): unknown[] {
  const report = peek(peek(peek(link, "meta"), "driverAdapterError"), "cause");
  const [code, message] = [peek(report, "originalCode"), peek(report, "originalMessage")];
  return message ? [{ name: "DriverAdapterError", message, code }] : [];
}
