import { type Item, type LoadedCatalog, textsOf } from "../catalog.ts";
import { isDigits, nameFor } from "../names.ts";
import { excerpt, toJson } from "../text.ts";
import { type Change, reworded, within } from "./change.ts";
import { type Lock, type LockedError, labelOf } from "./lock-format.ts";
import { compareOutlines } from "./types/compare-outlines.ts";

/** An error as it is now. One from another catalog than the file's has no item. */
interface Current extends LockedError {
  readonly item: Item | undefined;
}

type Finding = Omit<Change, "at" | "item">;

/** How the errors differ from those of a lock. */
export function compareErrors(lock: Lock, now: Lock, catalog: LoadedCatalog): Change[] {
  const items = new Map(catalog.items.map((item) => [labelOf(item.entry), item]));
  const current = now.errors.map((each): Current => ({ ...each, item: items.get(labelOf(each)) }));
  const byLabel = new Map(current.map((each) => [labelOf(each), each]));
  const byCode = new Map(current.map((each) => [String(each.code), each]));
  const byName = new Map(current.map((each) => [each.name, each]));
  const lockedNames = new Set(lock.errors.map(({ name }) => name));
  const movedMessage = messageTracker(lock.errors, current);
  const unlocked = new Set(current);

  const changes = lock.errors.flatMap((was, index): Change[] => {
    // Such an entry is not gone: it has a fault, which is reported already.
    if (catalog.unresolved.has(was.name)) return [];
    const same = byLabel.get(labelOf(was));
    const holder = same ?? byCode.get(String(was.code));
    const heir = movedMessage(was, holder) ?? same ?? byName.get(was.name);
    const found = heir ?? holder;
    if (found) unlocked.delete(found);
    const findings = heir
      ? [...renumbering(was, heir, holder), ...statusChange(was, heir)]
      : [loss(was, holder, lockedNames)];
    const rest = heir && lock.lockVersion > 1 ? otherChanges(was, heir) : [];
    const all = [...findings.map((each) => ({ ...each, at: [] })), ...rest];
    return within(["errors", index], all).map((change) => ({ ...change, item: found?.item }));
  });
  const added = [...unlocked].map(
    (each): Change => ({
      severity: "note",
      fault: `${labelOf(each)} is new`,
      item: each.item,
      at: [],
    }),
  );
  return [...changes, ...added];
}

function loss(was: LockedError, holder: Current | undefined, lockedNames: Set<string>): Finding {
  if (!holder) {
    const fault = `${labelOf(was)} was removed`;
    return { severity: "error", fault, fix: "Put it back and mark it deprecated" };
  }
  const { name, status } = holder;
  const isSurelyOther = lockedNames.has(name) || status !== was.status;
  const fault = isSurelyOther
    ? `Code ${was.code} was ${was.name} (status ${was.status}) and is reused for ${name} (status ${status})`
    : `Code ${was.code} was ${was.name} and is now ${name}: renamed, or reused for another error`;
  return { severity: "error", fault, fix: `Keep ${was.name}, and give a new error a new code` };
}

function renumbering(was: LockedError, now: Current, holder: Current | undefined): Finding[] {
  const { code, item } = now;
  if (code === was.code) return [];
  const text = namelessText(was);
  const who = text === undefined ? was.name : `The error ${excerpt(text)}`;
  const reuse = holder && holder !== now ? `, and ${was.code} is reused for ${holder.name}` : "";
  const fault = `${who} was renumbered from ${toJson(was.code)} to ${toJson(code)}${reuse}`;
  const isCountedUp = item && item.spec.code === undefined && typeof code === "number";
  const fix = isCountedUp
    ? `Its code counts up from the entry above: add new entries at the end of the range, or set code: ${was.code}`
    : `Set its code back to ${toJson(was.code)}`;
  return [{ severity: "error", fault, fix }];
}

function statusChange(was: LockedError, { status }: Current): Finding[] {
  if (status === was.status) return [];
  const fault = `${labelOf(was)} changed status from ${was.status} to ${status}`;
  return [{ severity: "error", fault, fix: `Set it back to ${was.status}, or add a new error` }];
}

/** The changes that format 1 cannot see. */
function otherChanges(was: LockedError, now: Current): Change[] {
  const missingFrom = ({ headers = [] }: LockedError, other: LockedError): string[] =>
    (other.headers ?? []).filter((header) => !headers.includes(header));
  const changes: Change[] = [
    ...reworded("the message", was.msg, now.msg),
    ...within(["details"], compareOutlines("details", was.details, now.details)),
  ];
  for (const header of missingFrom(now, was)) {
    changes.push({ severity: "error", fault: `the header ${header} was removed`, at: [] });
  }
  for (const header of missingFrom(was, now)) {
    changes.push({ severity: "note", fault: `the header ${header} is new`, at: [] });
  }
  for (const [key, value] of Object.entries(was.values ?? {})) {
    if (now.values?.[key] === value) continue;
    const fault = `${key} was ${value} and is now ${now.values?.[key] ?? "not sent"}`;
    changes.push({ severity: "warning", fault, at: [] });
  }
  return changes.map((change) => ({ ...change, fault: `In ${was.name}: ${change.fault}` }));
}

/** The message of an entry that has no name of its own, and is known by nothing else. */
function namelessText({ code, name, msg }: LockedError): string | undefined {
  return isDigits(String(code)) && name === nameFor(code) ? msg : undefined;
}

/** Follows a nameless entry by its message: one that left its code for another was renumbered. */
function messageTracker(
  locked: readonly LockedError[],
  current: readonly Current[],
): (was: LockedError, holder: Current | undefined) => Current | undefined {
  const textsIn = ({ item }: Current): string[] =>
    item ? textsOf(item.entry).map(([, text]) => text) : [];
  const lockedTexts = new Map(locked.map((each) => [String(each.code), namelessText(each)]));
  const arrivals = new Map<string | undefined, Current>();
  for (const each of current) {
    const code = String(each.code);
    const isTracked = !lockedTexts.has(code) || lockedTexts.get(code) !== undefined;
    for (const text of textsIn(each)) {
      if (isTracked && lockedTexts.get(code) !== text) arrivals.set(text, each);
    }
  }
  return (was, holder) => {
    const text = namelessText(was);
    return text === undefined || (holder && textsIn(holder).includes(text))
      ? undefined
      : arrivals.get(text);
  };
}
