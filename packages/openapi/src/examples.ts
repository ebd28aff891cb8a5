import type { Issue } from "@errpack/core/contract";
import { toWritingPacker } from "@errpack/core/internal-adapter";
import {
  type Contract,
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
export function errorExample(contract: Contract, entry: Entry): unknown {
  const details = entry.details && placeholderFor(entry.details)?.value;
  const issues = entry.code === contract.fallbacks.invalid.code ? [issue] : undefined;
  return atFixedTime(
    contract,
    toWritingPacker(contract).pack(createError(entry, { details, issues }), request),
  );
}

/** A success body, if some payload can be made up that fits. */
export function successExample(contract: Contract): unknown {
  const { data, plan, route } = contract;
  if (!plan.data && !data) return undefined;
  try {
    const schema = route?.data ?? (plan.flat ? undefined : plan.data?.core);
    const payload = isZod(schema) ? placeholderFor(schema)?.value : {};
    const body = JSON.parse(JSON.stringify(toWritingPacker(contract).ok(payload, request)));
    return plan.data ? atFixedTime(contract, body) : body;
  } catch {
    return undefined;
  }
}

function atFixedTime({ plan }: Contract, body: unknown): unknown {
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
