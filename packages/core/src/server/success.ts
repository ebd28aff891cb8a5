import type { Entry } from "../catalog/entry.ts";
import { createError } from "../catalog/err-pack.ts";
import type { Message } from "../catalog/message.ts";
import { successTypeOf } from "../contract/contract.ts";
import { successEntry } from "../contract/route.ts";
import type { PackContext } from "../envelope/context.ts";
import type { ObjectNode } from "../envelope/plan.ts";
import { memo } from "../memo.ts";
import { isRecord, peek } from "../unknown-values.ts";
import { type Answer, compose } from "./answer.ts";
import type { Compiled } from "./compiled.ts";
import type { Normalised } from "./normalise/scope.ts";
import { note } from "./notes.ts";
import { checkPayload, payloadJson } from "./payload/payload.ts";
import type { Owner } from "./payload/reading.ts";
import { type Fill, Unfillable } from "./write/fill.ts";
import { applyToJson } from "./write/json.ts";

/** What may differ from one success of a packer to the next. */
export interface SuccessOptions {
  /** The 2xx that the handler has set, as in `res.status(201).ok()`. */
  readonly status?: number | undefined;
  /** This success's message. */
  readonly msg?: Message | undefined;
  /** The app's own serialiser, if it has one. It writes the checked payload, never the envelope. */
  readonly stringify?: ((payload: unknown) => string | undefined) | undefined;
}

/** The response to `ok(data)`. Throws if the data does not fit, or is not JSON. */
export function answerOk(
  compiled: Compiled,
  data: unknown,
  ctx: PackContext,
  options: SuccessOptions = {},
): Answer {
  const { flat } = compiled.plan;
  let json: string | undefined;
  if (compiled.data && data !== undefined && !flat && !options.stringify) {
    json = payloadJson(compiled.data, data, ownerOf(compiled));
  } else {
    const payload = payloadOf(compiled, data);
    if (payload !== undefined) json = (options.stringify ?? JSON.stringify)(payload);
  }
  if (!flat) return composeOk(compiled, json, ctx, options);
  const answer = composeOk(compiled, json && "null", ctx, options);
  return { ...answer, body: JSON.stringify(around(compiled, answer, json && JSON.parse(json))) };
}

/** The body of that response, as a value. */
export function okBody(
  compiled: Compiled,
  data: unknown,
  ctx: PackContext,
  msg?: Message,
): unknown {
  const payload = payloadOf(compiled, data);
  const answer = composeOk(compiled, payload === undefined ? undefined : "null", ctx, { msg });
  return around(compiled, answer, payload);
}

function ownerOf({ route }: Compiled): Owner {
  return route?.data ? "route" : "shape";
}

/** The payload to send for some data, or `undefined` for none. Throws if the data does not fit. */
function payloadOf(compiled: Compiled, data: unknown): unknown {
  const { plan, route } = compiled;
  const absent = data === undefined && !route?.data && (plan.data?.optional || plan.data?.nullable);
  const payload =
    absent || !compiled.data ? data : checkPayload(compiled.data, data, ownerOf(compiled));
  return plan.flat ? spread(compiled, plan.flat, payload) : payload;
}

/** A success whose payload is the JSON in `data`. In a shape with no `ep.data`, that is the body. */
function composeOk(
  compiled: Compiled,
  data: string | undefined,
  ctx: PackContext,
  options: SuccessOptions,
): Answer {
  const sent = successOf(compiled.fallbacks.ok, options);
  const { status } = sent.entry;
  if (compiled.plan.data) {
    try {
      return compose(compiled, undefined, sent, ctx, [], data, besideData(compiled, ctx.fields));
    } catch (failure) {
      if (!(failure instanceof Unfillable) || status === compiled.fallbacks.ok.status)
        throw failure;
      // The shape pins a success to one status, as `ep.status(z.literal(200))` does.
      const usual = composeOk(compiled, data, ctx, { msg: options.msg });
      note(usual.notes, failure.message);
      return { ...usual, status };
    }
  }
  const headers = { "content-type": successTypeOf(compiled) };
  const body = data ?? "null";
  return { status, headers, body, success: true, thrown: undefined, sent, ctx, notes: [] };
}

/** The JSON of each of a route's `fields`. Throws if one does not fit. */
function besideData({ route }: Compiled, given: unknown): Fill["beside"] {
  if (!route?.fields) return undefined;
  const beside = new Map<string, string | undefined>();
  for (const [key, schema] of Object.entries(route.fields)) {
    try {
      beside.set(key, payloadJson(schema, peek(given, key)));
    } catch (cause) {
      const fix = `Give it as ok(data, { fields: { ${key} } })`;
      throw new TypeError(`errpack: fields.${key} is missing, or does not fit its route. ${fix}.`, {
        cause,
      });
    }
  }
  return beside;
}

/** The body of an answer as a value, with a checked payload in its place. */
function around({ plan: { data, flat } }: Compiled, { body }: Answer, payload: unknown): unknown {
  if (!data) return payload;
  const put = (part: unknown, [key, ...rest]: readonly (string | number)[]): unknown => {
    if (key === undefined) return flat ? { ...Object(part), ...Object(payload) } : payload;
    Object(part)[key] = put(Object(part)[key], rest);
    return part;
  };
  return payload === undefined ? JSON.parse(body) : put(JSON.parse(body), (flat ?? data).path);
}

// Making an error is most of the cost of a small success.
const successesOf = memo((_: Entry) => new Map<number, Normalised>());

/** The success of one status and message, as the error that stands for it. */
export function successOf(
  usual: Entry,
  { status = usual.status, msg }: SuccessOptions,
): Normalised {
  const known = msg === undefined ? successesOf(usual) : undefined;
  let sent = known?.get(status);
  if (!sent) {
    const entry = successEntry(usual, status, msg);
    sent = { error: createError(entry), entry };
    known?.set(status, sent);
  }
  return sent;
}

/** The members of a flat payload. A fixed field wins, even when it is left out. */
function spread({ route }: Compiled, { fields, spreadData }: ObjectNode, payload: unknown): object {
  const json = applyToJson(payload) ?? {};
  if (!isRecord(json)) {
    throw new TypeError("errpack: the data spreads into the body, so it must be an object.");
  }
  const free = Object.entries(json).filter(
    ([key, value]) =>
      typeof value !== "function" &&
      !fields.some(([own]) => own === key) &&
      !Object.hasOwn(route?.fields ?? {}, key),
  );
  const member = route?.data ? undefined : spreadData?.schema;
  return Object.fromEntries(
    free.map(([key, value]) => [
      key,
      member && value !== undefined ? checkPayload(member, value, "shape") : value,
    ]),
  );
}
