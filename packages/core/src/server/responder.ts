import { builtin } from "../catalog/builtin.ts";
import { hasNoBody, isStatus } from "../catalog/status.ts";
import type { RouteContract } from "../contract/contract.ts";
import { fallbackError } from "../contract/fallbacks.ts";
import { successEntry } from "../contract/route.ts";
import { type PackContext, pathOf } from "../envelope/context.ts";
import { catchAsync } from "../unknown-values.ts";
import { type Answer, answerThrown, compose, orSuccess } from "./answer.ts";
import { isAbort } from "./client-left.ts";
import type { Compiled } from "./compiled.ts";
import type { Exchange } from "./exchange.ts";
import { recognise } from "./known/recognise.ts";
import { refuseStreamOrFile } from "./not-data.ts";
import { reportAnswer } from "./report/report.ts";
import { isPlainId } from "./request-id.ts";
import type { SendOkOptions, SendOptions } from "./send-types.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { isStreamed, type Listener } from "./stream/body.ts";
import { eventsBody } from "./stream/events.ts";
import { fileBody } from "./stream/file.ts";
import { answerOk, successOf } from "./success.ts";

/** Answers requests for one adapter: it picks the packer, builds the reply, and reports it. */
export interface Responder extends Settings {
  /** Answers a thrown value, whatever it is. */
  fail<Sent>(exchange: Exchange<Sent>, thrown: unknown): Sent;
  /** Answers `pack`, where `null` and `undefined` are a success. */
  pack<Sent>(exchange: Exchange<Sent>, value: unknown, options?: SendOptions): Sent;
  /**
   * Answers `ok`. Data that does not fit is the server's fault, and becomes a 500. For events or a
   * file it gives a promise, since their first piece decides the status.
   */
  ok<Sent>(exchange: Exchange<Sent>, data: unknown, options?: SendOkOptions): Sent | Promise<Sent>;
  /** Logs and alerts a thrown value as `fail` does, and gives its body. Nothing is sent. */
  report(exchange: Exchange<unknown>, thrown: unknown, options?: SendOptions): unknown;
  /** Answers a request that no route took. */
  unknownRoute<Sent>(exchange: Exchange<Sent>): Sent;
}

/** Checks an adapter's options, and makes its responder. */
export function createResponder(...given: Parameters<typeof resolveSettings>): Responder {
  const settings = resolveSettings(...given);
  const { idHeader } = settings;

  function packerFor(exchange: Exchange<unknown>, options?: SendOptions): Compiled {
    const packer = options?.packer === undefined ? exchange.packer : options.packer;
    return packer === undefined ? settings.compiled : settings.serve(packer, "the option packer");
  }

  function requestIdOf(exchange: Exchange<unknown>): string | undefined {
    if (idHeader === undefined) return undefined;
    // The response header keeps the id, so that no other state is needed.
    const echoed = exchange.responseHeader?.(idHeader);
    if (isPlainId(echoed)) return echoed;
    return settings.chooseId(exchange.requestHeader(idHeader), exchange.frameworkId);
  }

  function contextOf(exchange: Exchange<unknown>, options?: SendOptions): PackContext {
    return {
      requestId: requestIdOf(exchange),
      path: exchange.url && pathOf(exchange.url),
      locale: exchange.requestHeader("accept-language"),
      request: exchange.request,
      fields: options?.fields,
    };
  }

  function deliver<Sent>(exchange: Exchange<Sent>, answer: Answer, explicit: boolean): Sent {
    if (idHeader && answer.ctx.requestId) answer.headers[idHeader] = answer.ctx.requestId;
    return exchange.deliver(hasNoBody(answer.status) ? { ...answer, body: "" } : answer, explicit);
  }

  /** Makes the answer to a thrown value, hands it to `send`, and reports it. */
  function answerFailure<Sent>(
    exchange: Exchange<unknown>,
    compiled: Compiled,
    thrown: unknown,
    options: SendOptions | undefined,
    send: (answer: Answer) => Sent,
  ): Sent {
    const departure = exchange.departure?.(thrown);
    let answer = answerThrown(compiled, thrown, contextOf(exchange, options), (value) =>
      departure && isAbort(value, departure) ? { status: 400 } : recognise(value, exchange),
    );
    if (answer.success) answer = underChosenStatus(compiled, answer, chosenStatus(exchange));
    const clientLeft =
      departure !== undefined &&
      answer.sent.entry.status < 500 &&
      (departure === "mid-request" || isAbort(thrown, departure));
    const sent = send(answer);
    reportAnswer(settings, compiled, exchange, answer, clientLeft);
    return sent;
  }

  function sendThrown<Sent>(
    exchange: Exchange<Sent>,
    compiled: Compiled,
    thrown: unknown,
    explicit = false,
    options?: SendOptions,
  ): Sent {
    const send = (answer: Answer): Sent => deliver(exchange, answer, explicit);
    return answerFailure(exchange, compiled, thrown, options, send);
  }

  async function sendStream<Sent>(
    exchange: Exchange<Sent>,
    compiled: Compiled,
    data: unknown,
    options?: SendOptions,
  ): Promise<Sent> {
    const { events, file = "" } = compiled.route as RouteContract;
    const listener: Listener = {
      report: (thrown) => answerFailure(exchange, compiled, thrown, options, ({ body }) => body),
      released: () => endWait?.(),
    };
    let endWait: (() => void) | undefined;
    const body = events ? eventsBody(events, data, listener) : fileBody(file, data, listener);
    try {
      // Else workerd drops a request whose client has left, and no `finally` runs.
      exchange.waitUntil?.(new Promise<void>((resolve) => (endWait = resolve)));
      const opening = body.open();
      const stream = exchange.streamOf?.(body);
      await opening;
      const sent = successOf(compiled.fallbacks.ok, { status: chosenStatus(exchange) });
      const { status } = sent.entry;
      if (exchange.method === "HEAD" || hasNoBody(status)) body.close();
      const headers = body.headers((name) => exchange.responseHeader?.(name));
      const ctx = contextOf(exchange);
      const reported = { success: true, thrown: undefined, sent, ctx, notes: [] };
      const answer = { ...reported, status, headers, body: "", stream };
      const delivered = deliver(exchange, answer, true);
      reportAnswer(settings, compiled, exchange, answer);
      return delivered;
    } catch (failure) {
      body.close();
      // The app's error handlers know nothing of a packer that was named for one call.
      if (exchange.passOn && !options?.packer) return exchange.passOn(failure);
      return sendThrown(exchange, compiled, failure, false, options);
    }
  }

  return {
    ...settings,
    fail(exchange, thrown) {
      const compiled = packerFor(exchange);
      return sendThrown(
        exchange,
        compiled,
        exchange.restate ? exchange.restate(thrown, compiled) : thrown,
      );
    },
    unknownRoute: (exchange) =>
      sendThrown(exchange, packerFor(exchange), fallbackError(builtin.NotFound)),
    pack(exchange, value, options) {
      const compiled = packerFor(exchange, options);
      return sendThrown(exchange, compiled, orSuccess(compiled, value), true, options);
    },
    report: (exchange, thrown, options) =>
      answerFailure(exchange, packerFor(exchange, options), thrown, options, ({ body }) =>
        JSON.parse(body),
      ),
    ok(exchange, data, options) {
      const compiled = packerFor(exchange, options);
      if (isStreamed(compiled)) {
        const sent = sendStream(exchange, compiled, data, options);
        // A handler that drops it must not end the process.
        catchAsync(sent);
        return sent;
      }
      try {
        refuseStreamOrFile(data);
        const answer = answerOk(compiled, data, contextOf(exchange, options), {
          status: chosenStatus(exchange),
          msg: options?.msg,
          stringify: exchange.serialiser?.(compiled),
        });
        const sent = deliver(exchange, answer, true);
        reportAnswer(settings, compiled, exchange, answer);
        return sent;
      } catch (failure) {
        return sendThrown(exchange, compiled, failure, false, options);
      }
    },
  };
}

/** A 2xx that the handler chose, as in `res.status(201).ok()`. */
function chosenStatus(exchange: Exchange<unknown>): number | undefined {
  const chosen = exchange.chosenStatus?.();
  // Where the host cannot tell, a 200 is its default.
  const status = chosen ?? exchange.draftStatus?.();
  return isStatus(status, chosen ? 200 : 201, 299) ? status : undefined;
}

/** A success of `pack` under the handler's status, which `ep.status()` must show too. */
function underChosenStatus(compiled: Compiled, answer: Answer, status: number | undefined): Answer {
  if (status === undefined) return answer;
  const { thrown, sent, ctx, notes } = answer;
  const entry = successEntry(sent.entry, status);
  try {
    return compose(compiled, thrown, { ...sent, entry }, ctx, notes);
  } catch {
    // The shape pins a success to one status.
    return { ...answer, status };
  }
}
