import { limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";

/** What is said in place of a message that cannot be parted from the value. */
export const generalMessage = "Invalid value";

/** The first members of each object that was read. Listing a large object's keys is slow. */
export type SeenMembers = Map<object, unknown[]>;

// How Zod 3, Valibot, ArkType, Effect and Yup go on to quote the value.
const quotingTail =
  /(?:(?:[,:.] |,? but )[Rr]eceived |, actual | \(was |,? but the final value was)[\s\S]*$/;

const marks = [
  '""',
  "''",
  "``",
  "()",
  "“”",
  "‘’",
  "„“",
  "«»",
  "»«",
  "「」",
  "『』",
  "（）",
  "《》",
  "【】",
];
const mostLeaves = 50;

/** A validator's message without the rejected value; a general one if the two cannot be parted. */
export function withoutValue(message: string, value: unknown, members: SeenMembers): string {
  const head = message.slice(0, 2 * limits.issueTextLength).replace(quotingTail, "");
  const text = head.toLowerCase();
  const isQuoted = scalarsIn(value, members).some((leaf) => quotes(text, leaf.trim()));
  return head === "" || isQuoted ? generalMessage : head;
}

function quotes(text: string, leaf: string): boolean {
  // A validator may trim the value, change its case, escape it, or show only its start.
  const start = leaf.slice(0, 24).toLowerCase();
  const forms = [start, JSON.stringify(start).slice(1, -1)];
  if (start === "" || !forms.some((form) => text.includes(form))) return false;
  // "too short" does not quote the value "short", nor "at least 18" the value 1.
  const couldBeChance = start.length < 4 || /^\p{L}\p{Ll}{0,10}$/u.test(leaf);
  return (
    !couldBeChance ||
    marks.some(([open, close]) => forms.some((form) => text.includes(open + form + close))) ||
    [": ", "："].some((colon) => text.endsWith(colon + start))
  );
}

function scalarsIn(value: unknown, members: SeenMembers): string[] {
  const seen = new Set([value]);
  for (const each of seen) {
    if (seen.size >= mostLeaves) break;
    if (typeof each !== "object" || each === null || ArrayBuffer.isView(each)) continue;
    const found = members.get(each) ?? firstMembers(each);
    members.set(each, found);
    for (const member of found) seen.add(member);
  }
  const scalars = [...seen].filter((each) => ["string", "number", "bigint"].includes(typeof each));
  return scalars.map(String);
}

function firstMembers(owner: object): unknown[] {
  const keys = Array.isArray(owner) ? undefined : Object.keys(owner);
  const length = Math.min((keys ?? (owner as unknown[])).length, mostLeaves);
  return Array.from({ length }, (_, index) => peek(owner, keys?.[index] ?? index));
}
