import type { Entry } from "../catalog/entry.ts";
import { createError } from "../catalog/err-pack.ts";
import type { Plan } from "../envelope/plan.ts";
import { catchAsync } from "../unknown-values.ts";

/** How to give a shape a place for details. */
export const detailsFix = "Add ep.details() to the shape, or details: true to codeMsgData";

/** Whether a shape has a place for an entry's details: `ep.details`, or an `ep.from` that reads them. */
export function carriesDetails({ roles }: Plan, entry: Entry): boolean {
  let isRead = roles.some(({ role }) => role.kind === "details");
  const get = (): undefined => {
    isRead = true;
  };
  const probe = Object.defineProperty(createError(entry), "details", { get });
  for (const { role } of roles) {
    try {
      if (!isRead && role.kind === "from") catchAsync(role.write(probe, {}, get));
    } catch {
      // It needs a request, or the details that it has just asked for.
    }
  }
  return isRead;
}
