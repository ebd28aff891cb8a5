import { Refusal } from "../../../../report.ts";
import { limits } from "../../../limits.ts";
import { kindOfText } from "../../clues/kinds.ts";
import { namesContainer } from "../../clues/words.ts";
import { cellText, withoutTags } from "./cell.ts";

/** A heading or an item of a list. */
export interface Block {
  readonly line: number;
  readonly text: string;
  readonly isHeading: boolean;
  /** The heading or the item that it stands under. */
  readonly parent: Block | undefined;
  /** The first lines below it, up to the next heading or to the end of the item. */
  readonly body: string[];
  readonly lead: Lead | undefined;
  /** The HTTP status that it or a block above it names, as in "404 Not Found" or "Sign-in (401)". */
  readonly status: string | undefined;
}

/** What a block starts with, if that could be a code. */
export interface Lead {
  readonly code: string;
  readonly rest: string;
  /** `1001` and `NO_USER` are sure. `no-user` depends on its page, and `GONE` on its neighbours. */
  readonly form: "sure" | "name" | "word";
}

// Items rank below every heading.
const itemRank = 7;
// The facts of an error follow its code closely.
const bodyLines = 200;

const marks = /^(?:(#{1,6})|([ \t]{0,12})(?:[-*+]|\d+\.))\s+/;

/** The headings and items of a page, as groups of siblings. */
export function siblingsIn(lines: readonly string[]): Block[][] {
  const groups: Block[][] = [];
  let count = 0;
  const open: { rank: number; block: Block; group: Block[] }[] = [];
  for (const [index, raw] of lines.entries()) {
    const [mark, hashes, indent = ""] = marks.exec(raw) ?? (isBoldCode(raw) ? [""] : []);
    const endsList = /^\S/.test(raw) && (mark === undefined || hashes !== undefined);
    const rank =
      hashes?.length ??
      (mark !== undefined ? itemRank + indent.length : endsList ? itemRank : Infinity);
    let closed: (typeof open)[number] | undefined;
    while ((open.at(-1)?.rank ?? 0) >= rank) closed = open.pop();
    if (!hashes) {
      const heading = open.findLastIndex(({ block }) => block.isHeading);
      for (const { block } of open.slice(Math.max(heading, 0)))
        if (block.body.length < bodyLines) block.body.push(raw);
    }
    if (mark === undefined) continue;
    if (++count > limits.rows) {
      const fault = `The page has more than ${limits.rows} headings and list items, the limit`;
      throw new Refusal(`${fault}. Split it.`, index + 1);
    }
    const text = plainText(raw.slice(mark.length).replace(/\s\{#[\w-]+\}$/, ""));
    const parent = open.at(-1)?.block;
    const block = {
      line: index + 1,
      text,
      isHeading: !!hashes,
      parent,
      body: [],
      lead: leadOf(text),
      status: statusIn(text) ?? parent?.status,
    };
    const group = closed?.rank === rank ? closed.group : [];
    if (group.push(block) === 1) groups.push(group);
    open.push({ rank, block, group });
  }
  return groups;
}

/** A line without its emphasis, tags and links. Backticks stay. */
export function plainText(line: string): string {
  const bare = withoutTags(line)
    .replace(/\[([^[\]]{1,200})\]\([^()]{0,500}\)/g, "$1")
    .replaceAll("**", "");
  return cellText(` ${bare}`).trim();
}

/** A paragraph that starts with a code in bold is an item. */
function isBoldCode(line: string): boolean {
  return line.startsWith("**") && leadOf(plainText(line))?.form === "sure";
}

function statusIn(text: string): string | undefined {
  const [, first, last] =
    /^(?:HTTP )?`?([45]\d\d)(?![\w-]| [-–~/] \d)|[(（](?:HTTP )?([45]\d\d)(?: [A-Za-z ]{2,40})?[)）]$/.exec(
      text,
    ) ?? [];
  return first ?? last;
}

const start =
  /^[^\p{L}\p{N}`-]{0,4}(?:\d\d?(?:\.\d\d?)*\.? (?=[\w`]))?(?:(?:error code|error|code|错误码)[:：]? )?(`?)(-?\w[\w./-]{0,80}(?<=\w))\1(?=$|[\s:：(（,，]|[-–—](?![\w*]))(.*)$/isu;

function leadOf(text: string): Lead | undefined {
  const [, tick, code, rest = ""] = start.exec(text) ?? [];
  // Titles, ranges, dates and versions.
  if (!code || namesContainer(code) || /^v?\d+[-.]\d|[\d_-]xx+$/i.test(code)) return undefined;
  const next = /^\s*(?:[-–~/]|to)\s*`?([\w-]*\d)\b/.exec(rest)?.[1];
  if (next?.length === code.length) return undefined;
  const kind = kindOfText(code);
  if (/^-?\d{3,}$|^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(code) || (kind === "code" && /\d\d/.test(code)))
    return { code, rest, form: "sure" };
  if (!/^\s*(?:$|[-–—:：(（])/.test(rest)) return undefined;
  if (kind === "name" && /[a-z]/.test(code)) return { code, rest, form: "name" };
  return tick || !/[a-z]/.test(code) ? { code, rest, form: "word" } : undefined;
}
