import { $ZodRealError } from "zod/v4/core";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { joinPath } from "../../envelope/plan.ts";
import { schemasIn } from "../../zod/children.ts";
import { defOf, isZod } from "../../zod/definition.ts";
import type { Owner } from "./reading.ts";
import { validateStandard } from "./standard.ts";
import { toWire } from "./wire.ts";
import { writerOf } from "./writer.ts";

/** Where data breaks its schema, and how. */
interface Fault {
  readonly path?: readonly PropertyKey[] | undefined;
  readonly code?: string | undefined;
  readonly expected?: unknown;
}

const mostFaults = 5;

/** The JSON to send for some data, or `undefined` if it has none. Throws as `checkPayload` does. */
export function payloadJson(
  schema: PayloadSchema,
  data: unknown,
  owner: Owner = "route",
): string | undefined {
  return writerOf(schema)?.(data, owner) ?? JSON.stringify(checkPayload(schema, data, owner));
}

/** The payload to send for some data. Throws, with the paths and no value, if it does not fit. */
export function checkPayload(
  schema: PayloadSchema,
  data: unknown,
  owner: Owner = "route",
): unknown {
  const { value, issues } = isZod(schema)
    ? toWire(schema, data, owner)
    : validateStandard(schema, data);
  if (issues.length === 0) return value;
  throw misfit(issues as readonly Fault[], schema, owner);
}

// A validator's own messages are left out, since they may quote the data.
function misfit(faults: readonly Fault[], schema: PayloadSchema, owner: Owner): TypeError {
  const isName = nameTest(schema);
  const issues = faults.slice(0, mostFaults).map(({ path = [], code = "invalid", expected }) => ({
    code,
    path: path.map((step) => (typeof step === "number" || isName(step) ? step : "*")),
    message: typeof expected === "string" ? `expected ${expected}` : code,
  }));
  const places = issues.map(({ path, message }) => `${joinPath(["data", ...path])} (${message})`);
  if (faults.length > mostFaults) places.push(`${faults.length - mostFaults} more`);
  const text = `errpack: the data does not fit ${owner === "route" ? "its route" : "ep.data"}`;
  const options = owner === "route" ? undefined : { cause: new $ZodRealError(issues as never) };
  return new TypeError(`${text}, at ${places.join(", ")}.`, options);
}

/** Tells a field's name from the key of a record, which is data: an address, or a token. */
function nameTest(schema: PayloadSchema): (key: PropertyKey) => boolean {
  if (!isZod(schema)) return (key) => /^[a-z_$][\w$]{0,39}$/i.test(String(key));
  const defs = schemasIn(schema).map(defOf);
  return (key) => defs.some((def) => Object.hasOwn(Object(def).shape ?? {}, key));
}
