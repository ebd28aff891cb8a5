import type { Readable } from "node:stream";
import {
  type Answer,
  checkPayload,
  compiledOf,
  type Exchange,
  isReturnedError,
  isStreamed,
  prepareResponse,
  progressOf,
  release,
} from "@errpack/core/internal-adapter";
import { StreamableFile } from "@nestjs/common";
import { OnExpress, OnFastify, type PlatformResponse, type RequestState } from "./exchange.ts";
import type { SuccessOptions } from "./ok.ts";
import type { Route } from "./routes.ts";
import { hasItems, isStream, passStream, sourceIn } from "./streams.ts";
import { sendAsBytes } from "./workarounds/text-gets-a-charset.ts";

const jsonMediaType = /^application\/([^;]*\+)?json\s*(;|$)/i;

/** Whether a media type is plain JSON, and no relative such as `application/json-seq`. */
export const isJson = (type: unknown): boolean => /^application\/json\s*(;|$)/i.test(`${type}`);

/** What Nest is to send for a method's result. The status and the headers are set on the way. */
export function bodyFor(state: RequestState, response: PlatformResponse, result: unknown): unknown {
  const { responder, success } = state;
  const { contract, isWrapped } = state.route as Route;
  const wraps = isWrapped || success !== undefined;
  if (wraps && isReturnedError(result)) throw result;
  const compiled = contract && compiledOf(contract, "Responds");
  const takesStreams = wraps && compiled !== undefined && isStreamed(compiled);
  // A timeout has answered, so nobody will read it.
  if (takesStreams && result !== response && (response.raw ?? response).writableEnded)
    return release(result instanceof StreamableFile ? result.getStream() : result);
  if (hasBegun(response)) return result;
  if (success) applyOptions(response, success);
  // A redirect or a 304 has no body to check.
  if (takesStreams && (result !== undefined || response.statusCode < 300))
    return prepareSuccess(state, response, sourceIn(result, response));
  const schema = compiled?.route?.data;
  if (isStream(result)) {
    // Nest would send the items unchecked. The responder refuses them.
    if (schema && hasItems(result)) return prepareSuccess(state, response, result);
    return passStream(responder, response, result, wraps);
  }
  if (ArrayBuffer.isView(result)) return result;

  const isFilterable = schema !== undefined && typeof result === "object";
  if (response.statusCode >= 300) {
    try {
      return isFilterable ? checkPayload(schema, result) : result;
    } catch {
      // It is not the route's data, but the app's own body for that status.
      return result;
    }
  }
  if (!wraps) return isFilterable ? checkPayload(schema, result) : result;
  const type = response.getHeader("content-type")?.toString();
  if (type === undefined || isJson(type)) return prepareSuccess(state, response, result);
  if (jsonMediaType.test(type) && (contract || success))
    return prepareSuccess(state, response, result, type);
  return isFilterable ? prepareSuccess(state, response, result) : result;
}

function hasBegun(response: PlatformResponse): boolean {
  if (!response.raw) return response.headersSent;
  return response.sent || response.raw.headersSent || progressOf(response).sending;
}

function applyOptions(response: PlatformResponse, { status, headers = {} }: SuccessOptions): void {
  if (status) response.statusCode = status;
  const entries = Symbol.iterator in headers ? headers : Object.entries(headers);
  for (const [name, value] of entries) {
    if (response.raw) response.header(name, value);
    else if (!/^set-cookie$/i.test(name)) response.setHeader(name, value);
    else response.setHeader(name, [response.getHeader(name) ?? [], value].flat() as string[]);
  }
}

/** `ownType` is a JSON media type that the method chose, such as `application/hal+json`. */
function prepareSuccess(
  { responder, route, success }: RequestState,
  response: PlatformResponse,
  data: unknown,
  ownType?: string,
): unknown {
  // Nest sets a 200 on every response, so the decorators tell whether the app chose it.
  const isChosen = response.statusCode !== 200 || (success?.status ?? route?.status) !== undefined;
  const chosenStatus = (): number | undefined => (isChosen ? response.statusCode : undefined);
  const respond = (exchange: Exchange<unknown>, payload: unknown): unknown => {
    const prepare = exchange.deliver;
    const deliver = (answer: Answer, explicit: boolean): unknown => {
      if (ownType && answer.success) answer.headers["content-type"] = ownType;
      return prepare(answer, explicit);
    };
    const options = success && { msg: success.msg, fields: success.fields };
    return responder.ok(Object.assign(exchange, { chosenStatus, deliver }), payload, options);
  };
  if (response.raw) return new OnFastify(response).prepareOk(data, respond);
  const deliver = (answer: Answer): unknown => {
    if (answer.stream) {
      prepareResponse(response, answer);
      return new StreamableFile(answer.stream as Readable);
    }
    if (!/charset=/i.test(`${answer.headers["content-type"]}`)) sendAsBytes(response);
    return prepareResponse(response, answer);
  };
  return respond(Object.assign(new OnExpress(response), { deliver }), data);
}
