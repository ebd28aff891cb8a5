import { type $ZodType, safeParse } from "zod/v4/core";
import type { PackContext } from "../context.ts";
import { isRecord } from "../errors/entry.ts";
import { createError } from "../errors/err-pack.ts";
import type { Message } from "../errors/message.ts";
import type { PayloadSchema } from "../shape/payload-types.ts";
import { type Answer, compose } from "./answer.ts";
import type { Compiled } from "./compiled.ts";
import { jsonType } from "./headers.ts";
import { successEntry } from "./route.ts";

/** What may differ from one success of a packer to the next. */
export interface Particulars {
  /** The 2xx that the handler has set, as in `res.status(201).ok()`. */
  readonly status?: number | undefined;
  /** This success's message. */
  readonly msg?: Message | undefined;
}

/** A success: its body as a value, and the rest of its response. Throws if the data does not fit. */
export function successBody(
  compiled: Compiled,
  data: unknown,
  ctx: PackContext,
  { status, msg }: Particulars = {},
): { value: unknown; answer: Omit<Answer, "body"> } {
  const { plan, fallbacks, route } = compiled;
  const entry = successEntry(fallbacks.ok, status, msg);
  const sent = { error: createError(entry), entry };
  const absent = data === undefined && !route?.data && (plan.data?.optional || plan.data?.nullable);
  const payload = absent || !compiled.data ? data : parseData(compiled.data, data);
  if (!plan.data) {
    const headers = { "content-type": jsonType };
    const answer = {
      status: entry.status,
      headers,
      success: true,
      thrown: undefined,
      sent,
      ctx,
      notes: [],
    };
    return { value: payload, answer };
  }
  const answer = compose(
    compiled,
    undefined,
    sent,
    ctx,
    [],
    payload === undefined ? undefined : "null",
  );
  const envelope: unknown = JSON.parse(answer.body);
  if (payload === undefined) return { value: envelope, answer };
  const { flat } = plan;
  const spread = (fixed: unknown): unknown => {
    if (!isRecord(payload)) throw new TypeError("errpack: only an object can spread.");
    const free = Object.entries(payload).filter(
      ([key]) => !flat?.fields.some(([own]) => own === key),
    );
    return { ...Object(fixed), ...Object.fromEntries(free) };
  };
  return { value: put(envelope, (flat ?? plan.data).path, flat ? spread : () => payload), answer };
}

function parseData(schema: PayloadSchema, data: unknown): unknown {
  if (!("_zod" in schema)) {
    const result = Object(schema["~standard"].validate(data));
    if (!result.issues) return result.value;
    throw new TypeError("errpack: the data does not fit ep.data.");
  }
  const parsed = safeParse(schema as $ZodType, data);
  if (parsed.success) return parsed.data;
  throw new TypeError("errpack: the data does not fit ep.data.", { cause: parsed.error });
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
