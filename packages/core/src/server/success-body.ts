import type { Entry } from "../catalog/entry.ts";
import { createError } from "../catalog/err-pack.ts";
import type { Message } from "../catalog/message.ts";
import { successEntry } from "../contract/route.ts";
import { jsonType } from "../contract/wire.ts";
import type { PackContext } from "../envelope/context.ts";
import type { PayloadSchema } from "../envelope/payload-types.ts";
import type { ObjectNode } from "../envelope/plan.ts";
import { memo } from "../memo.ts";
import { isRecord } from "../unknown-values.ts";
import { type Answer, compose } from "./answer.ts";
import type { Compiled } from "./compiled.ts";
import type { Normalised } from "./normalise/normalise.ts";
import { note } from "./notes.ts";
import type { Owner } from "./payload/accept.ts";
import { checkPayload } from "./payload/check.ts";
import type { Pass } from "./payload/fast-pass.ts";
import { Unfillable } from "./write/fill.ts";
import { applyToJson } from "./write/json.ts";

/** What may differ from one success of a packer to the next. */
export interface Particulars {
  /** The 2xx that the handler has set, as in `res.status(201).ok()`. */
  readonly status?: number | undefined;
  /** This success's message. */
  readonly msg?: Message | undefined;
}

/** Whose schema a packer's payload has. */
function ownerOf({ route }: Compiled): Owner {
  return route?.data ? "route" : "shape";
}

/** What a generated pass makes of some data; nothing where `payloadOf` must decide. */
export function passOver<Result>(
  passOf: (schema: PayloadSchema) => Pass<Result> | undefined,
  compiled: Compiled,
  data: unknown,
): Result | undefined {
  if (!compiled.data || compiled.plan.flat || data === undefined) return undefined;
  return passOf(compiled.data)?.(data, ownerOf(compiled));
}

/** The payload to send for some data, or `undefined` for none. Throws if the data does not fit. */
export function payloadOf(compiled: Compiled, data: unknown): unknown {
  const { plan, route } = compiled;
  const absent = data === undefined && !route?.data && (plan.data?.optional || plan.data?.nullable);
  const payload =
    absent || !compiled.data ? data : checkPayload(compiled.data, data, ownerOf(compiled));
  return plan.flat ? spread(compiled, plan.flat, payload) : payload;
}

/** A success whose payload is the JSON in `data`. In a shape with no `ep.data`, that is the body. */
export function composeOk(
  compiled: Compiled,
  data: string | undefined,
  ctx: PackContext,
  particulars: Particulars,
): Answer {
  const sent = successOf(compiled.fallbacks.ok, particulars);
  const { status } = sent.entry;
  if (compiled.plan.data) {
    try {
      return compose(compiled, undefined, sent, ctx, [], data);
    } catch (failure) {
      if (!(failure instanceof Unfillable) || status === compiled.fallbacks.ok.status)
        throw failure;
      // The shape pins a success to one status, as `ep.status(z.literal(200))` does.
      const usual = composeOk(compiled, data, ctx, { msg: particulars.msg });
      note(usual.notes, failure.message);
      return { ...usual, status };
    }
  }
  const headers = { "content-type": jsonType };
  const body = data ?? "null";
  return { status, headers, body, success: true, thrown: undefined, sent, ctx, notes: [] };
}

/** The success around a checked payload, with its body as a value, which is not in `answer`. */
export function wrapPayload(
  compiled: Compiled,
  payload: unknown,
  ctx: PackContext,
  particulars: Particulars,
): { value: unknown; answer: Answer } {
  const { data: field, flat } = compiled.plan;
  const answer = composeOk(compiled, payload === undefined ? undefined : "null", ctx, particulars);
  if (!field) return { value: payload, answer };
  const envelope: unknown = JSON.parse(answer.body);
  if (payload === undefined) return { value: envelope, answer };
  const value = flat
    ? put(envelope, flat.path, (fixed) => ({ ...Object(fixed), ...Object(payload) }))
    : put(envelope, field.path, () => payload);
  return { value, answer };
}

// Making an error is most of the cost of a small success.
const successesOf = memo((_: Entry) => new Map<number, Normalised>());

function successOf(usual: Entry, { status = usual.status, msg }: Particulars): Normalised {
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
    ([key, value]) => typeof value !== "function" && !fields.some(([own]) => own === key),
  );
  const member = route?.data ? undefined : spreadData?.schema;
  return Object.fromEntries(
    free.map(([key, value]) => [
      key,
      member && value !== undefined ? checkPayload(member, value, "shape") : value,
    ]),
  );
}

function put(
  body: unknown,
  [key, ...rest]: readonly (string | number)[],
  change: (old: unknown) => unknown,
): unknown {
  if (key === undefined) return change(body);
  const owner = body as Record<string | number, unknown>;
  owner[key] = put(owner[key], rest, change);
  return owner;
}
