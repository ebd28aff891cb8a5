import { Refusal, Report } from "../../../report.ts";
import { listed } from "../../../text.ts";
import { type Contents, type Mapping, type Pair, scalar } from "../../tree.ts";
import { inGroup, Layout } from "../1-find/maps/layout.ts";
import { loneValue, withHint } from "../1-find/maps/unnamed-values.ts";
import { Votes } from "../4-account/votes.ts";
import { hintIn } from "../clues/words.ts";
import type { Reading } from "../reading.ts";
import { chooseTables, mayListErrors } from "./choose-tables.ts";
import type { Collection } from "./collection.ts";
import { type Joined, join, warnOfStrays } from "./join.ts";

/** An export, or a top-level key, that may hold entries. */
export interface Part extends Pair {
  readonly isMain: boolean;
  readonly isEnum?: boolean;
  /** Whether it gathers the exports that are one entry each. */
  readonly isLoose?: boolean;
}

/** What was read of some parts. */
export interface Chosen extends Contents {
  readonly parts: readonly Part[];
}

/** Joins the parts that share keys, and reads those that list errors. The rest is named. */
export function readParts(parts: readonly Part[], reading: Reading): Chosen {
  const [single] = parts;
  if (single && parts.length === 1) {
    return { ...readPart(single, reading), parts, source: single.key.text };
  }
  const collections = new Map(parts.map((part) => [collect(part, reading), part]));
  const partOf = (collection: Collection): Part => collections.get(collection) as Part;
  const lineOf = ({ base }: Joined): number => partOf(base).key.line;
  const all = join([...collections.keys()]).sort((a, b) => lineOf(a) - lineOf(b));
  const tables = reading.only ? all : chooseTables(all);
  const chosen = new Set(tables.flatMap(({ base, others }) => [base, ...others].map(partOf)));
  if (!reading.only) {
    const names = listed([...chosen].map(({ key }) => key.text));
    reading.votes.onParts([...chosen].flatMap(keysOf), parts.flatMap(keysOf), names);
  }

  // Only now is it known whose findings count.
  const settings = [...chosen].flatMap((part) => readPart(part, reading).settings);
  for (const table of tables) warnOfStrays(table, reading.report);
  for (const [collection, part] of collections) {
    if (!chosen.has(part)) leaveOut(part, mayListErrors(collection, part, reading), reading.report);
  }
  const sheets = tables.flatMap(({ base, sheets: own }) =>
    tables.length > 1 && !base.isLoose ? inGroup(base.name, own) : own,
  );
  const sources = tables.map(({ base, others }) =>
    others.size > 0
      ? `${base.name} joined with ${listed([...others].map(({ name }) => name))}`
      : base.name,
  );
  return {
    settings,
    sheets,
    parts: [...chosen],
    source: sources.length > 6 ? listed(sources) : sources.join("; "),
  };
}

/** One part of the exports or keys that are an entry each, if there are any. */
export function gathered(name: string, pairs: readonly Pair[]): Part[] {
  const line = pairs[0]?.key.line;
  if (line === undefined) return [];
  const value: Mapping = { kind: "mapping", line, pairs: [...pairs] };
  return [{ key: scalar(name, line, "cell"), value, isMain: false, isLoose: true }];
}

/** Whether some of the parts share their keys. */
export function canJoin(parts: readonly Part[], reading: Reading): boolean {
  const tables = join(parts.map((part) => collect(part, reading)));
  return tables.some(({ others }) => others.size > 0);
}

/** Names a part that is not read. */
export function leaveOut(part: Pair & Partial<Part>, mayListErrors: boolean, report: Report): void {
  const reason = mayListErrors
    ? ", which may list errors. Name all that belong to the catalog with --only"
    : ": it is no part of the catalog";
  report.add(
    mayListErrors ? "warning" : "note",
    `Left out ${listed(keysOf(part))}${reason}.`,
    part.key.line,
  );
}

function keysOf({ key, value, isLoose }: Pair & Partial<Part>): string[] {
  return isLoose && value.kind === "mapping"
    ? value.pairs.map((pair) => pair.key.text)
    : [key.text];
}

function readPart(part: Part, reading: Reading): Contents {
  const map = reading.map.map(
    ([field, column]) => [field, ownColumn(column, part.key.text)] as const,
  );
  const layout = new Layout({ ...reading, map });
  const { value } = part;
  const contents =
    value.kind === "mapping" && (part.isLoose || part.isEnum)
      ? { settings: [], sheets: layout.keyed(value.pairs), source: "" }
      : layout.read(value);
  return { ...contents, sheets: withHint(contents.sheets, hintOf(part)) };
}

/** `--map` names a joined column after its part, as `Messages` or `Details.2`. */
function ownColumn(column: string, part: string): string {
  if (column === part) return loneValue;
  return column.startsWith(`${part}.`) ? column.slice(part.length + 1) : column;
}

function hintOf({ key, isEnum, isLoose }: Part): string | undefined {
  const hint = isLoose ? undefined : hintIn(key.text);
  return isEnum && (hint === undefined || hint === "code") ? "id" : hint;
}

/** Reads a part on trial, since a fault in one that lists no errors is of no concern. */
function collect(part: Part, reading: Reading): Collection {
  const trial = {
    name: part.key.text,
    keys: keysOf(part),
    isMain: part.isMain,
    isLoose: part.isLoose === true,
    hint: hintOf(part),
  };
  try {
    return {
      ...trial,
      sheets: readPart(part, { ...reading, report: new Report(""), votes: new Votes() }).sheets,
    };
  } catch (error) {
    if (error instanceof Refusal) return { ...trial, sheets: [] };
    throw error;
  }
}
