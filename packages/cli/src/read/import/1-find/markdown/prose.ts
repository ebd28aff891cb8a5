import { statusPhrase } from "@errpack/core/internal-catalog";
import { field, type Row, type Sheet, scalar } from "../../../tree.ts";
import { areHttpStatuses, isUsualStatus, kindOfText, most } from "../../clues/kinds.ts";
import { namesFailure } from "../../clues/words.ts";
import { type Block, siblingsIn } from "./blocks.ts";
import { type Told, toldBy } from "./entry.ts";

/** A heading or a list item that tells of one error. */
export interface Mention extends Told {
  readonly block: Block;
  readonly code: string;
}

/** The errors that a page tells of outside its tables. */
export interface Prose {
  /** Its headings or its list items, whichever have more codes. */
  readonly entries: readonly Mention[];
  /** Whether it has no codes but HTTP's statuses. */
  readonly areStatuses: boolean;
  /** What else may be an entry. */
  readonly others: readonly Block[];
  /** The first block that only explains a status, if those are skipped. */
  readonly legend: Block | undefined;
  /** The status that the headings above a line name. */
  readonly statuses: ReadonlyMap<number, string>;
}

/** Finds the headings and the list items that start with a code. */
export function findProse(lines: readonly string[]): Prose {
  const groups = siblingsIn(lines);
  const { codes, statuses, odd } = sortBlocks(groups);
  // As among tables, statuses are codes too, unless the others are texts or have statuses.
  const hasOwn = codes.some(({ code, status }) => status !== undefined || /^[A-Za-z]/.test(code));
  const all = (hasOwn ? codes : [...codes, ...statuses]).sort(
    (a, b) => a.block.line - b.block.line,
  );
  const byBlock = new Map(all.map((mention) => [mention.block, mention]));
  const above = ({ parent }: Block): Mention | undefined =>
    parent && (byBlock.get(parent) ?? above(parent));
  // A code with the headings of other codes below it names their range.
  const ranges = new Set(
    all.flatMap(
      ({ block, code }) => (block.isHeading && above(block)?.code !== code && above(block)) || [],
    ),
  );
  const isFree = (block: Block): boolean => !above(block) || ranges.has(above(block) as Mention);
  const free = all.filter((mention) => isFree(mention.block) && !ranges.has(mention));
  const headings = free.filter(({ block }) => block.isHeading);
  const items = free.filter(({ block }) => !block.isHeading);
  // A list of constants may as well be one of settings.
  const areErrors = items.filter(isFailure).length * 4 > items.length;
  const entries = withoutRepeats(
    areErrors && countOf(items) > countOf(headings) ? items : headings,
  );
  const known = new Set(entries.flatMap(({ code, name }) => [code, name ?? code]));
  const groupsRead = new Set(entries.map(({ block }) => block.parent));
  const others = [
    ...[...free, ...ranges].filter(({ code }) => !known.has(code)).map(({ block }) => block),
    ...odd.filter(
      (block) =>
        (groupsRead.has(block.parent) || isSuspect(block)) &&
        isFree(block) &&
        !known.has(block.lead?.code ?? ""),
    ),
  ];
  const lineStatuses = groups
    .flat()
    .flatMap(({ isHeading, line, body, status }) =>
      isHeading && status ? body.map((_, at) => [line + at + 1, status] as const) : [],
    );
  return {
    entries,
    areStatuses: codes.length === 0,
    others,
    legend: hasOwn ? statuses[0]?.block : undefined,
    statuses: new Map(lineStatuses),
  };
}

/** Sorts out the blocks that tell of a code, those that tell of a status, and those that are only alike. */
function sortBlocks(groups: readonly Block[][]): {
  codes: Mention[];
  statuses: Mention[];
  odd: Block[];
} {
  const named = groups.flat().filter(({ lead }) => lead?.form === "name");
  const failures = named.filter(({ lead }) =>
    namesFailure(lead?.code.replace(/(?:error|exception)(?!$)/gi, "") ?? ""),
  );
  const coded = groups
    .flat()
    .filter(({ lead }) => lead?.form === "sure" && !areHttpStatuses([lead.code]));
  const namesAreCodes = failures.length * 4 > named.length && failures.length > coded.length;
  const isSure = ({ lead }: Block): boolean =>
    lead?.form === "sure" || (namesAreCodes && lead?.form === "name");

  const [codes, statuses, odd]: [Mention[], Mention[], Block[]] = [[], [], []];
  for (const blocks of groups) {
    const areCodes = blocks.some(isSure) && most(blocks, ({ lead }) => lead !== undefined);
    const found = blocks.flatMap((block): Mention[] => {
      const { lead, isHeading, text } = block;
      const { code, ...told } = toldBy(block);
      const isBacked = told.status !== undefined && (isHeading || isCapital(block));
      // With no lead, the code comes from a label.
      const isEntry = lead ? areCodes || isBacked || (isHeading && isSure(block)) : isHeading;
      if (code !== undefined && isEntry) return [{ ...told, code, block }];
      const isAlike =
        !isHeading || /^\d{3}/.test(text) || (/^\w+$/.test(text) && namesFailure(text));
      if ((areCodes && isAlike) || isSuspect(block)) odd.push(block);
      return [];
    });
    const target = areHttpStatuses(found.map(({ code }) => code)) ? statuses : codes;
    for (const mention of found) target.push(mention);
  }

  return { codes, statuses, odd };
}

/** The entries as rows. Those with no message are a sheet apart, so that their names stand in. */
export function sheetsOf(entries: readonly Mention[]): Sheet[] {
  const areStatuses = areHttpStatuses(entries.map(({ code }) => code));
  const rows = entries.map(({ block: { line, text }, name, code, status, msg }): Row => {
    // In `404 Not Found`, the code is the status too.
    const own =
      isUsualStatus(code) && (areStatuses || text.includes(statusPhrase(Number(code))))
        ? code
        : undefined;
    const facts = Object.entries({ name, code, status: status ?? own, msg });
    const pairs = facts.map(([key, text = ""]) => field(key, scalar(text, line, "cell")));
    return { line, pairs, comment: "" };
  });
  return [true, false].map((has) => rows.filter((_, at) => !!entries[at]?.msg === has));
}

/** Whether a block that has no code may be an error, wherever it stands. */
function isSuspect(block: Block): boolean {
  return isCapital(block) || (block.isHeading && block.parent?.status !== undefined);
}

/** Whether a block starts with one word that is written as a constant is. */
function isCapital({ text, lead }: Block): boolean {
  return lead?.form === "word" && /^`[A-Z]{4,}`/.test(text);
}

/** Whether its code or its status shows that a mention is of an error. */
export function isFailure({ code, status }: Mention): boolean {
  return status !== undefined || /^-?\d|\d\d/.test(code) || namesFailure(code);
}

function countOf(mentions: readonly Mention[]): number {
  return new Set(mentions.map(({ code }) => code)).size;
}

/** A code that comes again with nothing new is one entry. So is a name that keeps its status. */
function withoutRepeats(mentions: readonly Mention[]): Mention[] {
  const told = new Set(mentions.flatMap(({ code, msg }) => (msg ? code : [])));
  const seen = new Set<string>();
  return mentions.filter(({ code, status, msg = "" }) => {
    const id = `${code}\n${kindOfText(code) === "name" ? status : msg}`;
    return (msg || !told.has(code)) && !seen.has(id) && seen.add(id);
  });
}
