import {
  type Code,
  type Entry,
  type EntrySpec,
  entryKey,
  type HeaderValues,
  hasSlots,
  isCode,
  reworded,
  toEntry,
} from "./entry.ts";
import type { Message } from "./message.ts";
import { isStatus, statusPhrase } from "./status.ts";
import { fillTemplate, type Params } from "./template.ts";

/** One fault in a request's input. */
export interface Issue {
  /** Keys and indexes down to the field; empty for the input as a whole. */
  readonly path: readonly (string | number)[];
  readonly msg: string;
  /** The validator's name for the fault, such as `too_small`. */
  readonly code?: string;
  /** The part of the request, such as `body` or `query`. */
  readonly source?: string;
  /** The validator's own issue, for `ep.from`. It may hold the value, and is never sent or logged. */
  readonly raw?: unknown;
}

/** What one occurrence of an error may add to its entry. */
export interface Occurrence {
  /** Replaces the public message. */
  readonly msg?: Message;
  /** Public faults in the input, for `ep.issues`. */
  readonly issues?: readonly Issue[];
  /** What led to it. Logged, never sent. */
  readonly cause?: unknown;
  /** A note or data for the operator. Logged, never sent. */
  readonly internal?: unknown;
  /** Response headers, on top of the entry's. */
  readonly headers?: HeaderValues;
}

/** An occurrence with its slot values and details. */
export interface Filled<Details = unknown, Values = Params | undefined> extends Occurrence {
  readonly params?: Values;
  readonly details?: Details;
}

/** The argument of `new ErrPack`. */
export interface ErrPackInit<Details = unknown, Values = Params | undefined>
  extends Filled<Details, Values>,
    Pick<EntrySpec, "status" | "title" | "reference" | "meta" | "log" | "stack"> {
  readonly code: Code;
  readonly msg: Message;
  readonly name?: string;
}

// Engines without the setting, and frozen realms, capture stacks as they always do.
const canSkipStack = Object.getOwnPropertyDescriptor(Error, "stackTraceLimit")?.writable;

/**
 * An error whose code, status and message are meant for the client.
 * @example throw new ErrPack({ code: 40901, status: 409, msg: "Try again" });
 */
export class ErrPack<Details = unknown, Values = Params | undefined> extends Error {
  /** By default only 5xx errors capture a stack, since that is most of an error's cost. */
  static captureStacks: "auto" | "always" = "auto";

  declare readonly code: Code;
  declare readonly status: number;
  /** The same as `status`, under the name that Fastify and Node use. */
  declare readonly statusCode: number;
  /** The public message, in the default language. */
  declare readonly msg: string;
  declare readonly params: Values;
  declare readonly details: Details;
  declare readonly issues?: readonly Issue[];
  declare readonly headers?: HeaderValues;
  /** What led to it. `Error` has no such member where `lib` is below ES2022. */
  declare cause?: unknown;
  /** Logged, never sent. */
  declare readonly internal?: unknown;
  /** Set on an error decoded from another service's reply. Uncaught, it packs as a 502. */
  declare readonly remote?: boolean;
  /** On a decoded error, the id that the other service gave the request. */
  declare readonly requestId?: string;

  readonly #entry: Entry;

  constructor(init: ErrPackInit<Details, Values>);
  constructor(init: Filled<Details, Values>, declared?: Entry) {
    const entry = declared ? reworded(declared, init.msg) : oneOff(init as ErrPackInit);
    const msg = fillTemplate(entry.wordings[0].template, init.params as Params | undefined);

    const limit = Error.stackTraceLimit;
    // With a limit of 0, V8 would still start to walk the stack.
    if (canSkipStack) Error.stackTraceLimit = undefined as never;
    super(msg, init.cause === undefined ? undefined : { cause: init.cause });
    if (canSkipStack) Error.stackTraceLimit = limit;

    this.#entry = entry;
    this.name = entry.name;
    this.code = entry.code;
    this.status = entry.status;
    this.statusCode = entry.status;
    this.msg = msg;
    // The type of an entry with slots promises an object, even where `msg` replaced them.
    this.params = (init.params ?? (declared && hasSlots(declared) ? {} : undefined)) as Values;
    this.details = init.details as Details;
    if (init.issues !== undefined) this.issues = init.issues;
    if (init.headers !== undefined) this.headers = init.headers;
    // Not enumerable, so that spreading the error into a body cannot leak it.
    if (init.internal !== undefined)
      Object.defineProperty(this, "internal", { value: init.internal });

    if (canSkipStack) this.stack = `${entry.name}: ${msg}`;
    if (!declared && wantsStack(entry)) Error.captureStackTrace?.(this, new.target);
  }

  /** The entry's title, else the status phrase. */
  get title(): string {
    return this.#entry.title ?? statusPhrase(this.status);
  }

  /** The URL of the entry's documentation. */
  get reference(): string | undefined {
    return this.#entry.reference;
  }

  /** The entry's fixed values. */
  get meta(): Readonly<Record<string, unknown>> | undefined {
    return this.#entry.meta;
  }

  /** The public part: no cause, no `internal`, no stack. */
  toJSON(): Pick<this, "name" | "code" | "status" | "msg" | "details" | "issues"> {
    const { name, code, status, msg, details, issues } = this;
    return { name, code, status, msg, details, issues };
  }

  static {
    // The brand that other copies of errpack recognise. Defined here to keep it out of the type.
    Object.defineProperty(ErrPack.prototype, entryKey, {
      get(this: object) {
        return #entry in this ? this.#entry : undefined;
      },
    });
  }
}

/** Whether an entry's errors capture a stack. */
export function wantsStack(entry: Entry): boolean {
  return ErrPack.captureStacks === "always" || (entry.stack ?? entry.status >= 500);
}

type EntryConstructor = new (init: Filled, entry: Entry) => ErrPack;

/** A fresh error of an entry, with no stack. */
export function createError(entry: Entry, init: Filled = {}): ErrPack {
  return new (ErrPack as unknown as EntryConstructor)(init, entry);
}

/** The entry behind an error or an uncalled constructor. Safe on any value. */
export function entryOf(value: unknown): Entry | undefined {
  try {
    const entry = (value as { [entryKey]?: Entry } | undefined)?.[entryKey];
    return Array.isArray(entry?.wordings) ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a value is an `ErrPack`, even one from another copy of the package. */
export function isErrPack(value: unknown): value is ErrPack {
  return typeof value === "object" && entryOf(value) !== undefined;
}

function oneOff(init: ErrPackInit): Entry {
  const { code, status = 500 } = init ?? {};
  const fault = !isCode(code)
    ? "code. Use an integer or text"
    : !isStatus(status) && "status. Use a number from 200 to 599";
  if (fault) throw new TypeError(`errpack: new ErrPack() has a faulty ${fault}.`);
  const spec = { ...init, status, details: undefined, headers: undefined };
  return toEntry(init.name ?? "ErrPack", spec);
}
