import { without } from "../../../lists.ts";
import { isDigits } from "../../../names.ts";
import { listed } from "../../../text.ts";
import { type Pair, type Row, textOf } from "../../tree.ts";
import { Recogniser } from "../1-find/maps/recogniser.ts";
import { loneValue } from "../1-find/maps/unnamed-values.ts";
import { isUsualStatus, kindOfText, most } from "../clues/kinds.ts";
import { namesCatalog, namesFailure, namesScale } from "../clues/words.ts";
import { Doubt } from "../flags.ts";
import type { Reading } from "../reading.ts";
import { type Collection, codesOf, isLookUp, traitsOf } from "./collection.ts";
import type { Joined } from "./join.ts";

/** The tables with the main part in them, else all that surely list errors. */
export function chooseTables(tables: readonly Joined[]): readonly Joined[] {
  const main = tables.filter(({ base, others }) => [base, ...others].some(({ isMain }) => isMain));
  if (main.length > 0 || tables.length === 1) return main.length > 0 ? main : tables;
  const hasNamed = tables.some(isNamedCatalog);
  const likely = tables.filter((table) => isNamedCatalog(table) || listsErrors(table, hasNamed));
  const sure = likely.every(isAuxiliary) ? likely : likely.filter((table) => !isAuxiliary(table));
  // Entries with codes and entries without are two catalogs, unless one has four times as many.
  const coded = sure.filter(
    ({ traits, sheets }) =>
      traits.hasCodes ||
      most(sheets.flat(), ({ key }) => /^(?:number|code)$/.test(kindOfText(key?.text ?? ""))),
  );
  const [larger = [], smaller = []] = [coded, without(sure, coded)].sort(
    (a, b) => sizeOf(b) - sizeOf(a),
  );
  if (larger.length > 0 && sizeOf(larger) >= sizeOf(smaller) * 4) return larger;
  const rivals = sure.length > 0 ? sure : tables;
  const choices = rivals.map(({ base, others }) => ({
    only: [base, ...others].flatMap(({ keys }) => keys),
  }));
  throw new Doubt(
    `Any of ${listed(rivals.map(({ base }) => base.name))} could be the catalog`,
    choices,
  );
}

/** Beside a table, bare constants are more often settings, and a map from texts is a look-up. */
function isAuxiliary({ base, others, sheets }: Joined): boolean {
  const rows = sheets.flat();
  if (isLookUp(rows)) return true;
  const isSetting = ({ key, pairs: [pair] }: Row): boolean =>
    pair?.key.text === loneValue && textOf(pair.value) !== key?.text;
  return base.isLoose && others.size === 0 && rows.every(isSetting);
}

function sizeOf(tables: readonly Joined[]): number {
  return tables.reduce((sum, { traits }) => sum + traits.size, 0);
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

/** Whether leaving a collection out may lose an error. */
export function mayListErrors(
  { name, sheets, hint, isLoose }: Collection,
  part: Pair,
  { map }: Reading,
): boolean {
  if (namesScale(name) || isStatusTable(sheets.flat())) return false;
  const isNumber = ({ pairs }: Row): boolean =>
    pairs.some(({ value }) => /^-?\d{3,}$/.test(textOf(value)));
  if (namesCatalog(name) || (hint === "id" && most(sheets.flat(), isNumber))) return true;
  const is = new Recogniser(map);
  const pairs = isLoose && part.value.kind === "mapping" ? part.value.pairs : [part];
  return pairs.some((pair) => is.looksLikeEntries(pair));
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
