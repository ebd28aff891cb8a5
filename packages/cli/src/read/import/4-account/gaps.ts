import { type CatalogOptions, isStatus } from "@errpack/core/internal-catalog";
import type { Report } from "../../../report.ts";
import { lacksStatus } from "../../entry.ts";
import type { Draft } from "../../resolve.ts";
import { textOf } from "../../tree.ts";
import type { Fields } from "../3-roles/fields.ts";
import { areHttpStatuses, isIdentifier, kindOfText } from "../clues/kinds.ts";
import { asField, spellFlags, withFlags } from "../flags.ts";

/** The rows whose message was left empty. If half of them are, the column is more likely wrong. */
export function withEmptyMessages(rows: readonly Fields[]): ReadonlySet<Fields> {
  // A lone word is a heading between the rows, and no entry.
  const isEntry = ({ known }: Fields): boolean =>
    known.size > 1 ||
    [...known.values()].some(({ value }) => isIdentifier(kindOfText(textOf(value))));
  const empty = rows.filter(
    (row) => row.empty.includes("msg") && !row.mayLackMessage && isEntry(row),
  );
  return new Set(empty.length * 2 < rows.length ? empty : []);
}

/** Warns where all codes are HTTP's statuses, and yet each entry would be sent as 500. */
export function warnOfStatusesAsCodes(
  drafts: readonly Draft[],
  [first]: readonly Fields[],
  options: CatalogOptions,
  report: Report,
): void {
  const column = first?.known.get("code")?.key;
  // `NoUser: { code: 404 }` is as errpack writes it, and has a note of its own.
  if (!column || (first.row.key && column !== first.row.key)) return;
  if (!areHttpStatuses(drafts.map(({ spec }) => String(spec.code)))) return;
  const isFailure = ({ spec: { code } }: Draft): boolean => isStatus(code, 400) && code !== 500;
  const odd = drafts.find((draft) => isFailure(draft) && lacksStatus(draft, options));
  if (!odd || drafts.some(({ fields }) => fields?.has("status"))) return;
  const name = column === first.row.key ? "key" : column.text;
  const flags = spellFlags(withFlags(asField("code", name), asField("status", name)));
  const canMap = drafts.every(({ spec }) => isStatus(spec.code));
  const fix = `Give the entries statuses${canMap ? `, or use ${flags}` : ""}`;
  report.add(
    "warning",
    `${odd.spec.code} looks like an HTTP status, but is sent as 500. ${fix}.`,
    odd.line,
  );
}
