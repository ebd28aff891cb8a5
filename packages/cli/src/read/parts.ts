import { isDigits } from "../names.ts";
import { Refusal, Report } from "../report.ts";
import { listed } from "../text.ts";
import { type Collection, codesOf, traitsOf } from "./collection.ts";
import { type Joined, join, warnOfStrays } from "./join.ts";
import { isUsualStatus, most } from "./kinds.ts";
import { inGroup, Layout } from "./layout.ts";
import type { Reading } from "./reading.ts";
import { Recogniser } from "./recogniser.ts";
import { type Contents, type Mapping, type Pair, type Row, scalar, textOf } from "./tree.ts";
import { loneValue, withHint } from "./unnamed-values.ts";
import { hintIn, namesCatalog, namesFailure, namesScale } from "./words.ts";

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
  const tables = reading.only ? all : chooseTables(all, partOf);
  const chosen = new Set(tables.flatMap(({ base, others }) => [base, ...others].map(partOf)));

  // Only now is it known whose findings count.
  const settings = [...chosen].flatMap((part) => readPart(part, reading).settings);
  for (const table of tables) warnOfStrays(table, reading.report);
  for (const [collection, part] of collections) {
    if (!chosen.has(part)) leaveOut(part, mayListErrors(collection, part, reading), reading.report);
  }
  const sheets = tables.flatMap(({ base, sheets: own }) =>
    tables.length > 1 && !partOf(base).isLoose ? inGroup(base.name, own) : own,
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
  const { key, value, isLoose } = part;
  const keys = isLoose && value.kind === "mapping" ? value.pairs.map((pair) => pair.key) : [key];
  const reason = mayListErrors
    ? ", which may list errors. Name all that belong to the catalog with --only"
    : ": it lists no errors";
  report.add(
    mayListErrors ? "warning" : "note",
    `Left out ${listed(keys.map(({ text }) => text))}${reason}.`,
    key.line,
  );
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
  const trial = { name: part.key.text, isMain: part.isMain, hint: hintOf(part) };
  try {
    return { ...trial, sheets: readPart(part, { ...reading, report: new Report("") }).sheets };
  } catch (error) {
    if (error instanceof Refusal) return { ...trial, sheets: [] };
    throw error;
  }
}

/** The tables with the main part in them, else all that surely list errors. */
function chooseTables(
  tables: readonly Joined[],
  partOf: (collection: Collection) => Part,
): readonly Joined[] {
  const main = tables.filter(({ base, others }) => [base, ...others].some(({ isMain }) => isMain));
  if (main.length > 0 || tables.length === 1) return main.length > 0 ? main : tables;
  // Beside a table, bare constants are more often settings than errors.
  const isConstants = ({ base, others, sheets }: Joined): boolean =>
    partOf(base).isLoose === true &&
    others.size === 0 &&
    sheets.flat().every(({ pairs }) => pairs[0]?.key.text === loneValue);
  const hasNamed = tables.some(isNamedCatalog);
  const likely = tables.filter((table) => isNamedCatalog(table) || listsErrors(table, hasNamed));
  const sure = likely.every(isConstants) ? likely : likely.filter((table) => !isConstants(table));
  // Beside entries with codes, one without would be given the next number.
  const coded = sure.filter(
    ({ traits, sheets }) => traits.hasCodes || most(sheets.flat(), isNumbered),
  );
  if (sure.length > 0) return coded.length > 0 ? coded : sure;
  const names = tables.map(({ base }) => base.name);
  throw new Refusal(
    `Any of ${listed(names)} could be the catalog. Choose one or more, as in --only ${names[0]}.`,
  );
}

function isNamedCatalog({ base, others }: Joined): boolean {
  return !namesScale(base.name) && [base, ...others].some(({ name }) => namesCatalog(name));
}

/** Beside a table whose name says that it lists errors, any codes with texts are not enough. */
function listsErrors({ base, sheets }: Joined, hasNamed: boolean): boolean {
  const rows = sheets.flat();
  if (namesScale(base.name) || isStatusTable(rows)) return false;
  const { hasCodes, hasTexts } = traitsOf({ ...base, sheets });
  const isError = (row: Row): boolean =>
    namesFailure(row.key?.text ?? "") ||
    row.pairs.some(({ key }) => /^(?:msg|message)$/.test(key.text)) ||
    (hasTexts && codesOf(row).some((code) => /\d{4}/.test(code)));
  return most(rows, isError) || (!hasNamed && hasTexts && (hasCodes || most(rows, isNumbered)));
}

function mayListErrors({ name, sheets }: Collection, part: Part, { map }: Reading): boolean {
  if (namesScale(name) || isStatusTable(sheets.flat())) return false;
  const isNumber = ({ pairs }: Row): boolean =>
    pairs.some(({ value }) => /^-?\d{3,}$/.test(textOf(value)));
  if (namesCatalog(name) || (part.isEnum && most(sheets.flat(), isNumber))) return true;
  return new Recogniser(map).looksLikeEntries(part);
}

/** Whether rows list HTTP's own statuses, as `{ OK: 200, NOT_FOUND: 404 }` does. */
function isStatusTable(rows: readonly Row[]): boolean {
  return (
    most(
      rows,
      ({ pairs: [first, second] }) =>
        first?.isUnnamed === true && !second && /^[1-5]\d\d$/.test(textOf(first.value)),
    ) && rows.some(({ pairs }) => pairs.some(({ value }) => isUsualStatus(textOf(value))))
  );
}

function isNumbered({ key }: Row): boolean {
  return key !== undefined && isDigits(key.text);
}
