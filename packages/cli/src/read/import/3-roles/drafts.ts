import type { CatalogOptions } from "@errpack/core/internal-catalog";
import { UsageError } from "../../../report.ts";
import { readSlots } from "../../../slots.ts";
import { listed } from "../../../text.ts";
import { isSuccess, readEntry, warnOfEmptyStatus } from "../../entry.ts";
import { limitEntries } from "../../limits.ts";
import type { Draft } from "../../resolve.ts";
import type { Contents } from "../../tree.ts";
import { warnOfStatusesAsCodes, withEmptyMessages } from "../4-account/gaps.ts";
import { summarise } from "../4-account/summary.ts";
import { simplify } from "../clues/column-names.ts";
import type { ColumnMap } from "../flags.ts";
import type { Reading } from "../reading.ts";
import { withSharedStatuses } from "./assign-by-cells.ts";
import { type Assignment, assignColumns } from "./assign-columns.ts";
import { sortFields } from "./fields.ts";
import { readIdentities } from "./identities.ts";
import { noteNumbersInKeys, withKeyColumns } from "./keys.ts";
import { withPlainLanguage } from "./plain-language.ts";

/** Gives each column a field, and reads each row as an entry. */
export function readDrafts(
  { sheets, source }: Contents,
  options: CatalogOptions,
  reading: Reading,
): Draft[] {
  const { map, report, votes } = reading;
  const filled = sheets.filter((rows) => rows.length > 0).map((rows) => withKeyColumns(rows, map));
  limitEntries(filled.flat().length);
  checkMap(filled, map);
  const mapped = { ...reading, map: withSharedStatuses(filled, reading) };
  const assignments = filled.map((rows) => assignColumns(rows, mapped));
  const rows = filled.flatMap((each, at) =>
    sortFields(each, assignments[at] as Assignment, report),
  );
  noteNumbersInKeys(rows, reading);
  const strays = new Set(rows.flatMap((row) => row.strays));
  if (strays.size > 0) report.add("note", `Kept under meta: ${listed(strays)}.`);

  const { codes, names } = readIdentities(rows, report);
  const unworded = withEmptyMessages(rows);
  const drafts = rows.flatMap((each, at) => {
    const { row, known, meta, empty, mayLackMessage } = each;
    const [name, code, line] = [names[at], codes[at], row.line];
    if (name === undefined) return [];
    const isSilent = mayLackMessage || isSuccess(name, code, "");
    if (unworded.has(each) && !isSilent) {
      report.add("note", `${name} has an empty message, so its name stands in.`, line);
    }
    const standIn =
      isSilent || unworded.has(each) ? (row.comment ? readSlots(row.comment) : name) : undefined;
    const fields = withPlainLanguage(known, options.locale, votes);
    const draft = readEntry({ name, code, line, fields, meta, standIn }, report);
    if (empty.includes("status")) warnOfEmptyStatus(draft, options, report);
    return draft;
  });
  warnOfStatusesAsCodes(drafts, rows, options, report);
  summarise(source, rows, report);
  return drafts;
}

function checkMap(sheets: Contents["sheets"], map: ColumnMap): void {
  if (map.length === 0 || sheets.length === 0) return;
  const names = new Set(sheets.flat().flatMap(({ pairs }) => pairs.map(({ key }) => key.text)));
  const present = new Set([...names].map(simplify));
  const absent = map.find(([, column]) => !present.has(simplify(column)));
  if (absent) {
    throw new UsageError(`--map names "${absent[1]}", but the columns are ${listed(names)}.`);
  }
}
