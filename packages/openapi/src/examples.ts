import type { Issue, Packer } from "@errpack/core";
import {
  type Compiled,
  createError,
  type Entry,
  isZod,
  type PackContext,
  placeholderFor,
} from "@errpack/core/internal-plan";

// Fixed, so that the same catalog always gives the same document.
const request: PackContext = {
  requestId: "00000000-0000-4000-8000-000000000000",
  path: "/example",
};
const moment = new Date("2030-01-01T00:00:00Z");
const issue: Issue = { path: ["name"], msg: "Invalid input", code: "invalid_type", source: "body" };

/** An entry's body as the packer writes it. Slots stay as they are written. */
export function errorExample(packer: Packer, compiled: Compiled, entry: Entry): unknown {
  const details = entry.details && placeholderFor(entry.details)?.value;
  const issues = entry.code === compiled.fallbacks.invalid.code ? [issue] : undefined;
  return atFixedTime(compiled, packer.pack(createError(entry, { details, issues }), request));
}

/** A success body, if some payload can be made up that fits. */
export function successExample(packer: Packer, compiled: Compiled): unknown {
  const { data, plan, route } = compiled;
  if (!plan.data && !data) return undefined;
  try {
    const schema = route?.data ?? (plan.flat ? undefined : plan.data?.core);
    const payload = isZod(schema) ? placeholderFor(schema)?.value : {};
    const body = JSON.parse(JSON.stringify(packer.ok(payload, request)));
    return plan.data ? atFixedTime(compiled, body) : body;
  } catch {
    return undefined;
  }
}

function atFixedTime({ plan }: Compiled, body: unknown): unknown {
  for (const { role, path } of plan.roles) {
    if (role.kind !== "timestamp") continue;
    const owner = path.slice(0, -1).reduce((value, key) => Object(value)[key], body) as never;
    const key = path.at(-1) ?? "";
    const type = typeof Object(owner)[key];
    if (type === "string") Reflect.set(owner, key, moment.toISOString());
    if (type === "number") Reflect.set(owner, key, moment.getTime());
  }
  return body;
}
