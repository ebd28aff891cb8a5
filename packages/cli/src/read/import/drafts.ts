import {
  type CatalogOptions,
  type Code,
  type EntrySpec,
  isRecord,
} from "@errpack/core/internal-catalog";
import { type Report, UsageError } from "../../report.ts";
import { readSlots } from "../../slots.ts";
import { listed } from "../../text.ts";
import { limitEntries } from "../limits.ts";
import { readMessage } from "../message.ts";
import type { Draft } from "../resolve.ts";
import { type Contents, field, type Node, type Row, type Sheet, toData } from "../tree.ts";
import { readData, readFlag, readStatus } from "../values.ts";
import { withSharedStatuses } from "./3-roles/assign-by-cells.ts";
import { type Assignment, assignColumns } from "./3-roles/assign-columns.ts";
import { type Fields, sortFields } from "./3-roles/fields.ts";
import { readIdentities } from "./3-roles/identities.ts";
import { summarise } from "./4-account/summary.ts";
import { simplify } from "./clues/column-names.ts";
import type { ColumnMap } from "./column-map.ts";
import type { Reading } from "./reading.ts";

/** How the text of each field is read, in the order that entries list them. */
const textReaders: Readonly<Record<string, (text: string) => unknown>> = {
  status: readStatus,
  title: String,
  reference: String,
  log: (text) => (readFlag(text) === false ? false : text),
  stack: readFlag,
  deprecated: readFlag,
};

const success =
  /^(?:err_?|request_?)?(?:ok|success(?:ful)?|succeeded|no ?error|(?:操作|请求)?成功)[.!。！]?$/i;

/** Reads each row as an entry. Whether its values are sound is for core to say. */
export function readDrafts(
  { sheets, source }: Contents,
  options: CatalogOptions,
  reading: Reading,
): Draft[] {
  const { map, report } = reading;
  const filled = sheets.filter((rows) => rows.length > 0).map((rows) => withKeyColumn(rows, map));
  limitEntries(filled.flat().length);
  checkMap(filled, map);
  const fullMap = withSharedStatuses(filled, reading);
  const assignments = filled.map((rows) => assignColumns(rows, fullMap, report));
  const rows = filled.flatMap((each, at) =>
    sortFields(each, assignments[at] as Assignment, report),
  );
  const strays = new Set(rows.flatMap((row) => row.strays));
  if (strays.size > 0) report.add("note", `Kept under meta: ${listed(strays)}.`);

  const { codes, names } = readIdentities(rows, report);
  const drafts = rows.flatMap((row, at) => {
    const name = names[at];
    return name === undefined ? [] : readDraft(row, name, codes[at], options, report);
  });
  summarise(source, rows, report);
  return drafts;
}

/** Makes the keys a column, if `--map` names them so. */
function withKeyColumn(rows: Sheet, map: ColumnMap): Sheet {
  const hasColumn = ({ pairs }: Row): boolean =>
    pairs.some(({ key }) => simplify(key.text) === "key");
  if (!map.some(([, column]) => column === "key") || rows.some(hasColumn)) return rows;
  return rows.map((row) =>
    row.key ? { ...row, pairs: [field("key", row.key), ...row.pairs] } : row,
  );
}

function readDraft(
  fields: Fields,
  name: string,
  code: Code | undefined,
  { locale }: CatalogOptions,
  report: Report,
): Draft {
  const { row, known, meta, mayLackMessage } = fields;
  const { line, comment } = row;
  // A success often has an empty message.
  const isSilent = isSuccess(name, code, "");
  const msg =
    readMessage(known, locale, report) ??
    (mayLackMessage || isSilent ? (comment ? readSlots(comment) : name) : undefined);
  const spec: Record<string, unknown> = { code, msg };
  for (const [key, read] of Object.entries(textReaders)) {
    const node = known.get(key)?.value;
    if (node) spec[key] = node.kind === "scalar" ? read(node.text) : toData(node, report);
  }
  const headers = known.get("headers")?.value;
  if (headers) spec.headers = readHeaders(headers, name, report);
  if (meta.size > 0) spec.meta = Object.fromEntries(meta);
  if (spec.status === undefined && isSuccess(name, code, msg)) spec.status = 200;
  return { name, spec: spec as unknown as EntrySpec, line, fields: known };
}

function readHeaders(node: Node, name: string, report: Report): unknown {
  const headers = readData(node, report);
  const isText = (value: unknown): boolean => typeof value === "string";
  for (const [header, value] of isRecord(headers) ? Object.entries(headers) : []) {
    if (Array.isArray(value) ? value.every(isText) : isText(value) || Number.isFinite(value))
      continue;
    report.add("error", `${name} has a faulty ${header} header. Put it in quotes.`, node.line);
  }
  return headers;
}

/** A success row with no status would otherwise be sent as a 500. */
function isSuccess(name: string, code: Code | undefined, msg: unknown): boolean {
  if (!/^(?:0+|20{2,})$/.test(String(code))) return false;
  const words = [name, ...(isRecord(msg) ? Object.values(msg) : [msg])];
  return words.some((word) => success.test(String(word)));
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
