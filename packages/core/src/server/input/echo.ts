import { peek } from "../../unknown-values.ts";

// How Zod 3, Valibot, ArkType, Effect and Yup go on to quote the value.
const quotingTail =
  /(?:(?:[,:.] |,? but )[Rr]eceived |, actual | \(was |,? but the final value was)[\s\S]*$/;

const mostLeaves = 50;

/** A validator's message without the rejected value; a general one if the two cannot be parted. */
export function withoutValue(message: string, value: unknown): string {
  const head = message.slice(0, 4096).replace(quotingTail, "");
  return head === "" || leavesOf(value).some((leaf) => quotes(head, leaf)) ? "Invalid value" : head;
}

function quotes(message: string, leaf: string): boolean {
  const text = message.toLowerCase();
  // A validator may trim the value, change its case, escape it, or show only its start.
  const start = leaf.trim().slice(0, 24).toLowerCase();
  if (start === "") return false;
  const forms = [start, JSON.stringify(start).slice(1, -1)];
  // "too short" does not quote the value "short", nor "at least 18" the value 1.
  const couldBeChance = start.length < 4 || /^[A-Za-z][a-z]{0,10}$/.test(leaf.trim());
  if (!couldBeChance) return forms.some((form) => text.includes(form));
  const quoted = ['""', "''", "``", "()"].some(([open, close]) =>
    forms.some((form) => text.includes(open + form + close)),
  );
  return quoted || text.endsWith(`: ${start}`);
}

function leavesOf(value: unknown): string[] {
  const seen = new Set([value]);
  for (const each of seen) {
    if (typeof each !== "object" || each === null || ArrayBuffer.isView(each)) continue;
    for (const key in each) {
      if (seen.size >= mostLeaves) break;
      seen.add(peek(each, key));
    }
  }
  const scalars = [...seen].filter((each) => ["string", "number", "bigint"].includes(typeof each));
  return scalars.map(String);
}
