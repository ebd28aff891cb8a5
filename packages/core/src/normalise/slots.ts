import type { PackContext } from "../context.ts";
import { peek } from "../errors/cause-chain.ts";
import type { Entry } from "../errors/entry.ts";
import { createError, type ErrPack, type Issue, type Occurrence } from "../errors/err-pack.ts";
import { compileMessage } from "../errors/message.ts";
import { statusPhrase } from "../errors/status.ts";
import { type Params, slotsIn } from "../errors/template.ts";
import { limits } from "../limits.ts";
import { type Notes, note } from "../notes.ts";
import { formatLine } from "../shape/issue-path.ts";
import { pathOf } from "../shape/role-values.ts";

/** The slots of an entry's message, in any language. */
export function slotsOfEntry({ wordings }: Entry): string[] {
  return wordings.flatMap(({ template }) => slotsIn(template));
}

/** A fallback's error. No call gives it `params`, so the request and the issues fill its slots. */
export function fallbackWithSlots(
  entry: Entry,
  init: Occurrence,
  ctx: PackContext,
  notes: Notes,
): ErrPack {
  const slots = init.msg === undefined ? slotsOfEntry(entry) : [];
  if (slots.length === 0) return createError(entry, init);
  const params = slotValues(entry.status, ctx, init.issues ?? []);
  const unfilled = slots.find((slot) => !Object.hasOwn(params, slot) || !params[slot]);
  if (unfilled === undefined) return createError(entry, { ...init, params });
  // A slot such as {field} has a value only in some responses, which is no fault.
  if (!Object.hasOwn(params, unfilled))
    note(notes, `nothing fills {${unfilled}} in the message of the fallback ${entry.name}`);
  return createError(withoutSlots(entry), init);
}

function slotValues(status: number, ctx: PackContext, issues: readonly Issue[]): Params {
  const lines = issues.slice(0, limits.issues).map(formatLine);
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

/** An entry whose message has a slot that nothing fills, with its title or status in its place. */
export function withoutSlots(entry: Entry): Entry {
  const msg = entry.title ?? statusPhrase(entry.status);
  return { ...entry, msg, wordings: compileMessage(msg) };
}
