import type { LoadedCatalog } from "../../../../catalog.ts";
import { Refusal, type Report } from "../../../../report.ts";
import { listed } from "../../../../text.ts";
import { chooseOnly } from "../../../only.ts";
import type { Source } from "../../../source.ts";
import type { Outline } from "../../../syntax/module-outline.ts";
import { type Export, quietly } from "../../../syntax/module-run.ts";
import type { Contents } from "../../../tree.ts";
import { leaveOut, type Part } from "../../2-join/parts.ts";
import { most } from "../../clues/kinds.ts";
import { namesCatalog } from "../../clues/words.ts";
import { Doubt } from "../../flags.ts";
import { importCatalog } from "../../import.ts";
import { type Reading, startReading } from "../../reading.ts";
import { Recogniser } from "../maps/recogniser.ts";
import { askedOf, isErrorClass, type Maker } from "./examine.ts";
import { codesSpeltBy, withMadeErrors } from "./makers.ts";
import { PlainExports, singleEntries } from "./plain-exports.ts";

/** A module that has run, and that does not use `defineErrors`. */
export interface PlainModule {
  readonly exports: readonly Export[];
  readonly outline: Outline;
  /** Whether it has only a default export, whose keys `--only` then names. */
  readonly isLone: boolean;
}

/** Imports a module's enums, tables, error classes and factories. */
export async function importModule(
  { exports, outline, isLone }: PlainModule,
  source: Source,
): Promise<LoadedCatalog> {
  let besideTable: readonly Export[] = [];
  const find = async (reading: Reading): Promise<Contents> => {
    const named = isLone ? exports : chooseOnly(exports, ([name]) => name, reading);
    const plain = new PlainExports(named, outline, reading);
    const is = new Recogniser(reading.map);
    const hasTable = plain.parts.some(
      (part) =>
        part.key.text !== singleEntries && (listsErrors(part, is) || is.looksLikeEntries(part)),
    );
    const made = await quietly(() => withMadeErrors(named, hasTable));
    // One class beside some data is more likely what throws its errors.
    const isMade = made.count > (hasTable ? 0 : Math.min(plain.parts.length, 1));
    const data = isMade ? new PlainExports(made.exports, outline, reading) : plain;
    if (data.parts.length === 0) throw data.failure ?? noCatalog(named, made.unknown);
    if (isMade || !hasTable)
      for (const warning of made.warnings) reading.report.add("warning", warning);
    if (hasTable && reading.report === source.report) besideTable = named;
    try {
      return data.read(isLone);
    } catch (error) {
      throw error instanceof Doubt && !isMade ? withClasses(error, named) : error;
    }
  };
  const catalog = await importCatalog(source, find);
  warnOfClasses(besideTable, catalog, source.report);
  return catalog;
}

/** Whether some exports beside packers are a catalog of their own. */
export function mayListErrors(
  exports: readonly Export[],
  outline: Outline,
  source: Source,
): boolean {
  const reading = startReading(source);
  const is = new Recogniser(reading.map);
  return new PlainExports(exports, outline, reading).parts.some((part) => listsErrors(part, is));
}

/** Names the exports beside a catalog of `defineErrors`, and warns of those that may list more errors. */
export function noteOtherExports(
  exports: readonly Export[],
  outline: Outline,
  { items }: LoadedCatalog,
  source: Source,
): void {
  const plain = new PlainExports(exports, outline, startReading(source));
  const is = new Recogniser([]);
  // The enum or the messages that the catalog was made from are no loss.
  const known = new Set(items.flatMap(({ entry }) => [entry.name, String(entry.code)]));
  const isKnown = ({ value }: Part): boolean =>
    value.kind === "mapping" && most(value.pairs, ({ key }) => known.has(key.text));
  for (const part of plain.parts) {
    leaveOut(
      part,
      listsErrors(part, is) && is.looksLikeEntries(part) && !isKnown(part),
      source.report,
    );
  }
  plain.noteOthers(false);
}

/** Where no table is surely the catalog, the error classes beside them may be. */
function withClasses(doubt: Doubt, exports: readonly Export[]): Doubt {
  const classes = exports.filter(([, value]) => isErrorClass(value));
  const asking = classes.filter(([, value]) => askedOf(value as Maker).length > 0);
  if (classes.length === 0) return doubt;
  const cause =
    asking.length > 0
      ? `. ${listed(asking.map(([name]) => name))} may take the code or the status from the caller`
      : "";
  const choices = [{ only: classes.map(([name]) => name) }, ...doubt.choices];
  return new Doubt(doubt.message + cause, choices, doubt.line, doubt.fix);
}

function listsErrors({ key, value }: Part, is: Recogniser): boolean {
  return namesCatalog(key.text) || is.holdsEntries(value);
}

/** Beside a table, no class is instantiated. One that has a code of its own is still an error. */
function warnOfClasses(exports: readonly Export[], { items }: LoadedCatalog, report: Report): void {
  const known = new Set(items.flatMap(({ entry }) => [entry.name, String(entry.code)]));
  const lost = exports.filter(([, value]) => codesSpeltBy(value).some((code) => !known.has(code)));
  if (lost.length === 0) return;
  const fault = `Left out ${listed(lost.map(([name]) => name))}: the catalog lacks the code`;
  report.add("warning", `${fault}. Add it there; else use --only.`);
}

function noCatalog(exports: readonly Export[], unknown: readonly string[]): Refusal {
  const found = exports.length > 0 ? ` (only ${listed(exports.map(([name]) => name))})` : "";
  const cause =
    unknown.length > 0
      ? `: only the caller of ${listed(unknown)} knows the code or the status`
      : found;
  return new Refusal(
    `The module exports no catalog${cause}. Export its enum or its table of errors, or add: export const Errors = defineErrors(…).`,
  );
}
