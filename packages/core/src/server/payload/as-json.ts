import { isRecord } from "../../unknown-values.ts";
import { type Def, defOf } from "../../zod/definition.ts";
import { applyToJson } from "../write/json.ts";
import { adopt, attempt, fits, reread, type Step } from "./reading.ts";

// A schema of these types asks about the JSON of a value. The others, such as `z.date()`,
// `z.instanceof()` and a preprocessor, ask about the value itself.
const readsJson = /^(object|array|tuple|record|string|number|boolean|enum|.*literal)$/;

/** Whether a schema looks at keys that it does not name. */
export function readsAllKeys(def: Def): boolean {
  return def.type === "record" || (def.type === "object" && def.catchall !== undefined);
}

/** Lets a schema see a value as `JSON.stringify` would. */
export function asJson(def: Def, run: Step): Step {
  if (def.coerce) return run;
  if (def.type === "date") return orIsoText(run);
  const isTagged = def.discriminator !== undefined;
  if (!isTagged && !readsJson.test(def.type)) return run;
  const step = readsAllKeys(def) ? withWrittenKeys(def, run) : run;
  const strips = isTagged || (def.type === "object" && !def.catchall);

  return (payload, ctx) => {
    const { value } = payload;
    if (typeof value !== "object" && typeof value !== "bigint") return run(payload, ctx);
    const { owner, json: done } = ctx.reading;
    const isLeft = value === done || (owner === "details" && value instanceof Error);
    const json = isLeft ? value : applyToJson(value);
    if (json === value) return step(payload, ctx);
    const result = attempt(step, json, isTagged ? reread(ctx, { json }) : ctx);
    return strips && owner !== "route" && !fits(result)
      ? run(payload, ctx)
      : adopt(payload, result);
  };
}

/** Hides the undeclared keys that JSON leaves out: inherited ones, and those with no JSON. */
function withWrittenKeys(def: Def, run: Step): Step {
  // In a record with a default, `undefined` asks for that default.
  const fills = def.type === "record" && /^(default|prefault)$/.test(defOf(def.valueType).type);
  const isWritten = (member: unknown): boolean =>
    member === undefined ? fills : typeof member !== "function" && typeof member !== "symbol";

  return (payload, ctx) => {
    const { value } = payload;
    if (!isRecord(value)) return run(payload, ctx);
    const shape = def.type === "object" ? def.shape : {};
    for (const key in value) {
      if (Object.hasOwn(shape, key) || (Object.hasOwn(value, key) && isWritten(value[key])))
        continue;
      const members = Object.entries(value).filter(([, member]) => isWritten(member));
      // A declared key may be a getter.
      for (const name in shape) if (name in value) members.push([name, value[name]]);
      payload.value = Object.fromEntries(members);
      break;
    }
    return run(payload, ctx);
  };
}

/** The `toJSON` of the object that holds a date may have written it already. */
function orIsoText(run: Step): Step {
  return (payload, ctx) => {
    const date = typeof payload.value === "string" && new Date(payload.value);
    if (date && date.toJSON() === payload.value) payload.value = date;
    return run(payload, ctx);
  };
}
