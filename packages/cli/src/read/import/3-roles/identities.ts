import type { Code } from "@errpack/core/internal-catalog";
import { isDigits, nameFor } from "../../../names.ts";
import type { Report } from "../../../report.ts";
import { readCodes } from "../../codes.ts";
import { type Scalar, textOf } from "../../tree.ts";
import { kindOfText } from "../clues/kinds.ts";
import type { Fields } from "./fields.ts";

/** The code and the name of each row. A row with neither has no name. */
export function readIdentities(
  rows: readonly Fields[],
  report: Report,
): { codes: (Code | undefined)[]; names: (string | undefined)[] } {
  const written = readCodes(
    rows.map((row) => singleValue(row, "code", report)),
    report,
  );
  const hasNumbers = written.some((code) => typeof code === "number");
  // Beside other text codes, a key such as `E-101` is one too.
  const keysAreCodes = !hasNumbers && written.some((code) => code !== undefined);
  // So is any key, if the other codes only spell theirs.
  const areSpelt = written.every(
    (code, at) => code === undefined || code === rows[at]?.row.key?.text,
  );
  const codes = written.map((code, at) => {
    const key = rows[at]?.row.key?.text ?? "";
    return (
      code ?? (keysAreCodes && key && (areSpelt || kindOfText(key) === "code") ? key : undefined)
    );
  });
  refuseCountingUp(rows, codes, report);
  if (hasNumbers) noteCountingUp(rows, codes, report);
  return { codes, names: readNames(rows, codes, report) };
}

/** Each entry's name. One that several groups use gets its group in front. */
function readNames(
  rows: readonly Fields[],
  codes: readonly (Code | undefined)[],
  report: Report,
): (string | undefined)[] {
  const groups = new Map<string, Set<string | undefined>>();
  const names = rows.map((fields, at) => {
    const { line, group } = fields.row;
    const written = singleValue(fields, "name", report)?.text.normalize().trim();
    const name = written || codes[at];
    if (name === undefined) {
      report.add("error", "This entry has neither a code nor a name. Add one, or remove it.", line);
      return undefined;
    }
    if (written) groups.set(written, (groups.get(written) ?? new Set()).add(group));
    return isDigits(String(name)) ? nameFor(name) : String(name);
  });
  return names.map((name, at) => {
    const group = rows[at]?.row.group;
    if (!name || !group || (groups.get(name)?.size ?? 0) < 2) return name;
    report.note(`Several groups have ${name}, so each has its group in front of that name.`);
    return `${group}.${name}`;
  });
}

/** Entries with fields may count their codes up. Beside bare codes, a missing one is a slip. */
function refuseCountingUp(
  rows: readonly Fields[],
  codes: readonly (Code | undefined)[],
  report: Report,
): void {
  const isBare = ({ known, row }: Fields): boolean =>
    known.get("code")?.isUnnamed === true ||
    (row.key !== undefined && known.get("code")?.value === row.key);
  if (!rows.some(isBare)) return;
  for (const { row } of rows.filter((_, at) => codes[at] === undefined)) {
    if (!row.key || (row.pairs.length > 0 && !row.pairs.some(({ isUnnamed }) => isUnnamed)))
      continue;
    report.add("error", `${row.key.text} has no code, where others do. Give it one.`, row.line);
  }
}

/** Only errpack's own form means a missing code to be the next number. It calls its message `msg`. */
function noteCountingUp(
  rows: readonly Fields[],
  codes: readonly (Code | undefined)[],
  report: Report,
): void {
  for (const { row, known } of rows.filter((_, at) => codes[at] === undefined)) {
    const [name, msg] = [known.get("name"), known.get("msg")];
    if (!name || !msg || msg.isUnnamed || msg.key.text === "msg") continue;
    const message = `${textOf(name.value)} has no code, so it gets the number after the one before. Give it its own.`;
    // No warning: stored catalogs count up under other names too, and pass --strict.
    report.add("note", message, row.line);
  }
}

function singleValue({ known }: Fields, field: string, report: Report): Scalar | undefined {
  const node = known.get(field)?.value;
  if (node === undefined || node.kind === "scalar") return node;
  report.add("error", `This ${field} is a list or a map. Write a single value.`, node.line);
  return undefined;
}
