import { type Item, type LoadedCatalog, textsOf } from "../catalog.ts";
import { excerpt, toJson } from "../text.ts";
import type { Locked } from "./lock-file.ts";

/** A change that would break a client of the locked catalog. */
export interface BreakingChange {
  readonly was: Locked;
  /** The entry to mend. A removed one has none. */
  readonly item?: Item;
  readonly fault: string;
  readonly fix: string;
}

/** Every way in which a catalog breaks what a lock promised. */
export function breakingChanges(
  locked: readonly Locked[],
  { items, unresolved }: LoadedCatalog,
): BreakingChange[] {
  const byCode = new Map(items.map((item) => [String(item.entry.code), item]));
  const byName = new Map(items.map((item) => [item.entry.name, item]));
  const lockedNames = new Set(locked.map(({ name }) => name));
  const movedMessage = messageTracker(locked, items);

  return locked.flatMap((was): BreakingChange[] => {
    // Such an entry is not gone: it has a fault, which is reported already.
    if (unresolved.has(was.name)) return [];
    const holder = byCode.get(String(was.code));
    const item = movedMessage(was, holder) ?? byName.get(was.name);
    if (item) return [...renumbering(was, item, holder), ...statusChange(was, item)];
    if (!holder) {
      const fault = `${was.name} (code ${was.code}) was removed`;
      return [{ was, fault, fix: "Put it back and mark it deprecated" }];
    }
    const { name, status } = holder.entry;
    const isSurelyOther = lockedNames.has(name) || status !== was.status;
    const fault = isSurelyOther
      ? `Code ${was.code} was ${was.name} (status ${was.status}) and is reused for ${name} (status ${status})`
      : `Code ${was.code} was ${was.name} and is now ${name}: renamed, or reused for another error`;
    return [{ was, item: holder, fault, fix: `Keep ${was.name}, and give a new error a new code` }];
  });
}

function renumbering(was: Locked, item: Item, holder: Item | undefined): BreakingChange[] {
  const { code } = item.entry;
  if (code === was.code) return [];
  const who = was.msg === undefined ? was.name : `The error ${excerpt(was.msg)}`;
  const reuse =
    holder && holder !== item ? `, and ${was.code} is reused for ${holder.entry.name}` : "";
  const fault = `${who} was renumbered from ${toJson(was.code)} to ${toJson(code)}${reuse}`;
  const isCountedUp = item.spec.code === undefined && typeof code === "number";
  const fix = isCountedUp
    ? `Its code counts up from the entry above: add new entries at the end of the range, or set code: ${was.code}`
    : `Set its code back to ${toJson(was.code)}`;
  return [{ was, item, fault, fix }];
}

function statusChange(was: Locked, item: Item): BreakingChange[] {
  const { status } = item.entry;
  if (status === was.status) return [];
  const fault = `${was.name} (code ${was.code}) changed status from ${was.status} to ${status}`;
  return [{ was, item, fault, fix: `Set it back to ${was.status}, or add a new error` }];
}

/** Follows a nameless entry by its message: one that left its code for another was renumbered. */
function messageTracker(
  locked: readonly Locked[],
  items: readonly Item[],
): (was: Locked, holder: Item | undefined) => Item | undefined {
  const lockedTexts = new Map(locked.map(({ code, msg }) => [String(code), msg]));
  const arrivals = new Map<string | undefined, Item>();
  for (const item of items) {
    for (const [, text] of textsOf(item.entry)) {
      const code = String(item.entry.code);
      const isTracked = !lockedTexts.has(code) || lockedTexts.get(code) !== undefined;
      if (isTracked && lockedTexts.get(code) !== text) arrivals.set(text, item);
    }
  }
  return ({ msg }, holder) =>
    holder && textsOf(holder.entry).some(([, text]) => text === msg)
      ? undefined
      : arrivals.get(msg);
}
