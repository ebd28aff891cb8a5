import { stringify } from "csv-stringify/sync";
import { User } from "./api.ts";
import type { Row } from "./users.ts";

/** Users as a spreadsheet's rows. */
export function toCsv(rows: Row[]): string {
  return stringify(rows, {
    // Nothing filters a file, so its columns are the declared ones.
    columns: Object.keys(User.shape),
    header: true,
    cast: { date: (date) => date.toISOString() },
    // A spreadsheet would run a name such as `=1+1`. With a leading `'`, it is text.
    escape_formulas: true,
    quoted_string: true,
    // Excel reads UTF-8 only after this mark.
    bom: true,
  });
}
