import { type Entry, slotsOfEntry } from "../../catalog/entry.ts";
import {
  createError,
  type ErrPack,
  entryOf,
  type Issue,
  type Occurrence,
} from "../../catalog/err-pack.ts";
import type { Params } from "../../catalog/template.ts";
import { withoutSlots } from "../../contract/fallbacks.ts";
import { type PackContext, pathOf } from "../../envelope/context.ts";
import { formatLine } from "../../envelope/issue-path.ts";
import { peek } from "../../unknown-values.ts";
import { note } from "../notes.ts";
import { publicIssues } from "./public-issues.ts";
import type { Normalised, Scope } from "./scope.ts";

/** A fallback's error. No call gives it `params`, so the request and the issues fill its slots. */
export function fromFallback(entry: Entry, init: Occurrence, { ctx, notes }: Scope): Normalised {
  const slots = init.msg === undefined ? slotsOfEntry(entry) : [];
  if (slots.length === 0) return normalised(createError(entry, init));
  const params = slotValues(entry.status, ctx, publicIssues(init, undefined, []));
  const unfilled = slots.find((slot) => !Object.hasOwn(params, slot) || !params[slot]);
  if (unfilled === undefined) return normalised(createError(entry, { ...init, params }));
  // A slot such as {field} has a value only in some responses, which is no fault.
  if (!Object.hasOwn(params, unfilled))
    note(notes, `nothing fills {${unfilled}} in the message of the fallback ${entry.name}`);
  return normalised(createError(withoutSlots(entry), init));
}

const normalised = (error: ErrPack): Normalised => ({ error, entry: entryOf(error) as Entry });

function slotValues(status: number, ctx: PackContext, issues: readonly Issue[]): Params {
  const lines = issues.map(formatLine);
  return {
    status,
    method: String(peek(ctx.request, "method") ?? ""),
    path: pathOf(ctx.path ?? ""),
    requestId: ctx.requestId ?? "",
    field: issues[0]?.path.join(".") ?? "",
    issue: lines[0] ?? "",
    issues: lines.join(", "),
  };
}
