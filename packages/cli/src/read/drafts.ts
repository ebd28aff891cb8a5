import {
  type CatalogOptions,
  type Code,
  type EntrySpec,
  isRecord,
} from "@errpack/core/internal-catalog";
import { isDigits, nameFor } from "../names.ts";
import { type Report, UsageError } from "../report.ts";
import { listed } from "../text.ts";
import { assignColumns } from "./assign-columns.ts";
import { readCodes } from "./codes.ts";
import type { ColumnMap } from "./column-map.ts";
import { simplify } from "./column-names.ts";
import { type Fields, sortFields } from "./fields.ts";
import { limitEntries } from "./limits.ts";
import { readMessage } from "./message.ts";
import type { Draft } from "./resolve.ts";
import { type Contents, type Node, type Scalar, toData } from "./tree.ts";
import { readData, readFlag, readStatus } from "./values.ts";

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
  /^(?:err_?)?(?:ok|success(?:ful)?|succeeded|no ?error|(?:操作|请求)?成功)[.!。！]?$/i;

/** Reads each row as an entry. Whether its values are sound is for core to say. */
export function readDrafts(
  { sheets }: Contents,
  options: CatalogOptions,
  map: ColumnMap,
  report: Report,
): Draft[] {
  const filled = sheets.filter((rows) => rows.length > 0);
  limitEntries(filled.flat().length);
  checkMap(filled, map);
  const rows = filled.flatMap((each) => sortFields(each, assignColumns(each, map, report), report));
  const strays = new Set(rows.flatMap((row) => row.strays));
  if (strays.size > 0) report.add("note", `Kept under meta: ${listed(strays)}.`);

  const written = rows.map((row) => singleValue(row, "code", report));
  const codes = readCodes(written, report);
  return rows.flatMap((row, index) => readDraft(row, codes[index], options, report) ?? []);
}

function readDraft(
  row: Fields,
  code: Code | undefined,
  { locale }: CatalogOptions,
  report: Report,
): Draft | undefined {
  const { line, known, meta } = row;
  const ownName = singleValue(row, "name", report)?.text.normalize() ?? code;
  if (ownName === undefined) {
    report.add("error", "This entry has neither a code nor a name. Add one, or remove it.", line);
    return undefined;
  }
  const name = isDigits(String(ownName)) ? nameFor(ownName) : String(ownName);
  const msg = readMessage(known, locale, report);
  const spec: Record<string, unknown> = { code, msg };
  for (const [field, read] of Object.entries(textReaders)) {
    const node = known.get(field)?.value;
    if (node) spec[field] = node.kind === "scalar" ? read(node.text) : toData(node, report);
  }
  const headers = known.get("headers")?.value;
  if (headers) spec.headers = readHeaders(headers, name, report);
  if (meta.size > 0) spec.meta = Object.fromEntries(meta);
  if (spec.status === undefined && isSuccess(name, code, msg)) spec.status = 200;
  return { name, spec: spec as unknown as EntrySpec, line, fields: known };
}

function singleValue({ known }: Fields, field: string, report: Report): Scalar | undefined {
  const node = known.get(field)?.value;
  if (node === undefined || node.kind === "scalar") return node;
  report.add("error", `This ${field} is a list or a map. Write a single value.`, node.line);
  return undefined;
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
