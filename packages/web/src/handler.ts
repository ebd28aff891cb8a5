import type { Packer } from "@errpack/core/contract";
import {
  type AdapterOptions,
  type AnyLogger,
  createResponder,
  type DataInput,
  functionRule,
  type Handled,
  isResponse,
  isReturnedError,
  isStreamed,
  type OptionRule,
  peek,
  type Responder,
  watchJson,
  withHeader,
} from "@errpack/core/internal-adapter";
import { WebExchange } from "./exchange.ts";
import { hostSignalIn, isRouterData, type RouterData } from "./host-signals.ts";
import { askedBy, ok, type Success } from "./ok.ts";

/** What a route's function may return. */
export type Returned<Shape> = Handled<
  Shape,
  Response | Success<Shape> | RouterData<DataInput<Shape>>
>;

/** The options of `handle` and `unknownRoute`. */
export interface HandleOptions extends Omit<AdapterOptions, "packer" | "notFound"> {
  /** Where failures are logged. Else the packer's logger, else the console. */
  readonly logger?: AnyLogger;
  /** Keeps the host alive for `onError`, such as Next.js's `after`. Workers need none. */
  readonly waitUntil?: (pending: Promise<unknown>) => unknown;
}

/** Checks the options of one handler, and makes its responder. */
export function responderFor(
  packer: Packer,
  options: HandleOptions,
  caller: string,
  ownRules?: Readonly<Record<string, OptionRule>>,
): Responder {
  const rules = { waitUntil: functionRule, ...ownRules };
  return createResponder({ ...options, packer }, caller, rules);
}

/** A request that a handler is serving. */
export interface Call {
  readonly responder: Responder;
  readonly exchange: WebExchange;
  /** Set where no handler serves it, and an earlier `report` made this. */
  readonly isFromReport?: true;
}

const callKey = Symbol.for("errpack.call");

/** Keeps a call on its request, where `report` finds it. */
export function remember(call: Call): Call {
  Reflect.set(call.exchange.request, callKey, call);
  return call;
}

/** The call that serves a `Request` or a `{ request }`. */
export function callOf(first: unknown): Call | undefined {
  return peek(peek(first, "request") ?? first, callKey) as Call | undefined;
}

/** The host's handler around a function that gives a route's result. */
export function toHandler(
  responder: Responder,
  { waitUntil }: HandleOptions,
  run: (host: unknown, args: unknown[], exchange: WebExchange) => unknown,
): (...args: unknown[]) => Promise<Response> {
  const hasStream = isStreamed(responder.compiled);
  return async function (this: unknown, ...args) {
    const exchange = new WebExchange(args, waitUntil);
    watchJson(exchange.request);
    // Node's hosts make the signal when it is asked for, and miss a client that has left by then.
    if (hasStream) peek(exchange.request, "signal");
    remember({ responder, exchange });
    let response: Response;
    try {
      const sent = sendResult(responder, exchange, await run(this, args, exchange));
      response = sent instanceof Promise ? await sent : sent;
    } catch (thrown) {
      const signal = hostSignalIn(thrown, exchange.hasEvent);
      if (signal) throw signal;
      response = responder.fail(exchange, thrown);
    }
    // Only a throw makes the host keep its last good reply, or stop its build.
    const { answer } = exchange;
    if (answer && answer.sent.entry.status >= 500 && exchange.isStatic()) throw answer.thrown;
    return response;
  };
}

function sendResult(
  responder: Responder,
  exchange: WebExchange,
  returned: unknown,
): Response | Promise<Response> {
  if (isReturnedError(returned)) throw returned;
  const result = isRouterData(returned) ? fromRouterData(returned) : returned;
  if (isResponse(result)) {
    const { idHeader } = responder;
    if (!idHeader) return result;
    exchange.id ??= responder.chooseId(exchange.requestHeader(idHeader));
    return withHeader(result, idHeader, exchange.id);
  }
  const { data, status, headers, msg, fields } = askedBy(result);
  if (status || headers) exchange.draft = { status, headers: new Headers(headers) };
  return responder.ok(exchange, data, { msg, fields });
}

/** React Router's `data()` is a success under a 2xx. Under any other status it is the app's own reply. */
function fromRouterData({ data, init }: RouterData): unknown {
  const isSuccess = (init?.status ?? 200) < 300;
  return isSuccess ? ok(data, { ...init }) : Response.json(data, { ...init });
}
