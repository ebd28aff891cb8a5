import type { Code, Entry } from "../../catalog/entry.ts";
import type { Plan, RoleNode } from "../../envelope/plan.ts";
import { tryParse } from "../../zod/run.ts";
import { admits } from "../../zod/unwrap.ts";

/** A fallback under the first of an error's own codes that the shape can hold, if there is one. */
export function withOwnCode(entry: Entry, codes: readonly Code[], plan: Plan, ok: Entry): Entry {
  const fields = plan.roles.filter(({ role }) => role.kind === "code");
  // The members of a union have their fields at one path, and one of them is enough.
  const fits = (code: Code): boolean =>
    fields.every(({ path }) =>
      fields.some((field) => String(field.path) === String(path) && canHold(field, code)),
    );
  // A client would read the code of a success as one.
  const code = codes.find((each) => String(each) !== String(ok.code) && fits(each));
  // The fallback's link describes the fallback's code.
  return code === undefined || code === entry.code
    ? entry
    : { ...entry, code, reference: undefined };
}

function canHold({ schema }: RoleNode, code: Code): boolean {
  return tryParse(schema, admits(schema, "number") ? code : String(code)) !== undefined;
}
