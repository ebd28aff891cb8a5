import { isPlainObject, isRecord } from "../../unknown-values.ts";
import { type Def, defOf } from "../../zod/definition.ts";
import { applyToJson } from "../write/json.ts";
import { adopt, attempt, fits, type Reading, type Step } from "./reading.ts";

// A schema of these types asks about the JSON of a value. The others, such as `z.date()`,
// `z.instanceof()` and a preprocessor, ask about the value itself.
const readsJson = /^(object|array|tuple|record|string|number|boolean|null|enum|.*literal)$/;

/** Whether a schema looks at keys that it does not name. */
export function readsAllKeys(def: Def): boolean {
  return def.type === "record" || (def.type === "object" && def.catchall !== undefined);
}

/** What `JSON.stringify` sees of a value. */
export function jsonOf(value: unknown, ctx: Reading): unknown {
  if (!hasToJson(value) || isErrorInDetails(value, ctx)) return value;
  // Dates are many, and writing one again does no harm.
  if (value instanceof Date) return applyToJson(value);
  ctx.jsons ??= new Map();
  if (!ctx.jsons.has(value)) ctx.jsons.set(value, applyToJson(value));
  return ctx.jsons.get(value);
}

function hasToJson(value: unknown): boolean {
  const canHave = typeof value === "object" || typeof value === "bigint";
  return canHave && typeof (value as { toJSON?: unknown } | null)?.toJSON === "function";
}

/** Details get only the declared keys of an error, whose others may hold a whole request. */
function isErrorInDetails(value: unknown, ctx: Reading): boolean {
  return ctx.owner === "details" && value instanceof Error;
}

/** Lets a schema see a value as `JSON.stringify` would. */
export function asJson(def: Def, run: Step): Step {
  if (def.coerce) return run;
  if (def.type === "date") return orIsoText(run);
  if (def.type === "nullable") return orNullJson(run);
  const isTagged = def.discriminator !== undefined;
  if (!isTagged && !readsJson.test(def.type)) return run;
  const step = readsAllKeys(def) ? withWrittenKeys(def, run) : run;
  const strips = isTagged || (def.type === "object" && !def.catchall);

  return (payload, ctx) => {
    if (!hasToJson(payload.value)) return step(payload, ctx);
    const json = jsonOf(payload.value, ctx);
    if (json === payload.value) return step(payload, ctx);
    // The member of a tagged union would run a `toJSON` that the first one's result has.
    const seen = isTagged && hasToJson(json) ? { ...Object(json), toJSON: undefined } : json;
    const result = attempt(step, seen, ctx);
    const fallsBack = strips && ctx.owner !== "route" && !fits(result);
    return fallsBack ? run(payload, ctx) : adopt(payload, result);
  };
}

/** Hides the undeclared keys that JSON leaves out: inherited ones, symbols, those with no JSON. */
function withWrittenKeys(def: Def, run: Step): Step {
  const shape = def.type === "object" ? def.shape : {};
  // In a record with a default, `undefined` asks for that default.
  const fills = def.type === "record" && /^(default|prefault)$/.test(defOf(def.valueType).type);
  const isWritten = (member: unknown): boolean =>
    member === undefined ? fills : typeof member !== "function" && typeof member !== "symbol";
  const needsCopy = (value: Record<string, unknown>): boolean =>
    !isPlainObject(value) ||
    (def.type === "record" && Object.getOwnPropertySymbols(value).length > 0) ||
    Object.keys(value).some((key) => !Object.hasOwn(shape, key) && !isWritten(value[key]));

  return (payload, ctx) => {
    const { value } = payload;
    if (!isRecord(value) || !needsCopy(value)) return run(payload, ctx);
    // Zod takes no instance of a class for a record, so a copy must not get one past it.
    const className: string = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
    if (def.type === "record" && className !== "Object") return run(payload, ctx);
    const own = isErrorInDetails(value, ctx) ? [] : Object.entries(value);
    const members = own.filter(([, member]) => isWritten(member));
    // A declared key may be a getter.
    for (const name in shape) if (name in value) members.push([name, value[name]]);
    payload.value = Object.fromEntries(members);
    return run(payload, ctx);
  };
}

/** An invalid date, such as MySQL's zero date, has `null` for its JSON. */
function orNullJson(run: Step): Step {
  return (payload, ctx) => {
    const { value } = payload;
    if (!hasToJson(value)) return run(payload, ctx);
    const result = attempt(run, value, ctx);
    const isNull = !fits(result) && jsonOf(value, ctx) === null;
    return adopt(payload, isNull ? { value: null, issues: [] } : result);
  };
}

/** Takes a date as ISO text too, since the `toJSON` of the object around it may have written it. */
function orIsoText(run: Step): Step {
  return (payload, ctx) => {
    const date = typeof payload.value === "string" && new Date(payload.value);
    if (date && date.toJSON() === payload.value) payload.value = date;
    return run(payload, ctx);
  };
}
