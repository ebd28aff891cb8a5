import {
  type CatalogOptions,
  type Code,
  type EntrySpec,
  isRecord,
} from "@errpack/core/internal-catalog";
import type { Report } from "../report.ts";
import { readMessage } from "./message.ts";
import type { Draft } from "./resolve.ts";
import { type Node, type Pair, toData } from "./tree.ts";
import { readData, readFlag, readStatus } from "./values.ts";

/** An entry whose values are known to fill these fields. */
export interface WrittenEntry {
  readonly name: string;
  readonly code: Code | undefined;
  readonly line: number;
  /** Its filled fields. A translation is `msg.LANGUAGE`. */
  readonly fields: ReadonlyMap<string, Pair>;
  readonly meta: ReadonlyMap<string, unknown>;
  /** Its message, if no field has one. */
  readonly standIn?: string;
}

/** How the text of each field is read, in the order that entries list them. */
const textReaders: readonly { field: string; read: (text: string) => unknown }[] = [
  { field: "status", read: readStatus },
  { field: "title", read: String },
  { field: "reference", read: String },
  { field: "log", read: (text) => (readFlag(text) === false ? false : text) },
  { field: "stack", read: readFlag },
  { field: "deprecated", read: readFlag },
];

const success =
  /^(?:err_?|request_?)?(?:ok|success(?:ful)?|succeeded|no ?error|(?:操作|请求)?成功)[.!。！]?$/i;

/** Reads an entry's values. Whether they are sound is for core to say. */
export function readEntry(written: WrittenEntry, report: Report): Draft {
  const { name, code, line, fields, meta, standIn } = written;
  // A success often has an empty message.
  const msg =
    readMessage(fields, report) ?? standIn ?? (isSuccess(name, code, "") ? name : undefined);
  const spec: Record<string, unknown> = { code, msg };
  for (const { field, read } of textReaders) {
    const node = fields.get(field)?.value;
    if (node) spec[field] = node.kind === "scalar" ? read(node.text) : toData(node, report);
  }
  const headers = fields.get("headers")?.value;
  if (headers) spec.headers = readHeaders(headers, name, report);
  if (meta.size > 0) spec.meta = Object.fromEntries(meta);
  if (spec.status === undefined && isSuccess(name, code, msg)) spec.status = 200;
  return { name, spec: spec as unknown as EntrySpec, line, fields };
}

/** Whether an entry is sent as 500 only because nothing gives it a status. */
export function lacksStatus({ spec }: Draft, { status, scheme }: CatalogOptions): boolean {
  return (spec.status ?? status) === undefined && !scheme?.parts.some((part) => part.status);
}

/** Warns of an entry whose status was left empty, where others have one. */
export function warnOfEmptyStatus(draft: Draft, options: CatalogOptions, report: Report): void {
  if (!lacksStatus(draft, options)) return;
  report.add(
    "warning",
    `${draft.name} has an empty status, so it is sent as 500. Give it one.`,
    draft.line,
  );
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
export function isSuccess(name: string, code: Code | undefined, msg: unknown): boolean {
  if (!/^(?:0+|20{2,})$/.test(String(code))) return false;
  const words = [name, ...(isRecord(msg) ? Object.values(msg) : [msg])];
  return words.some((word) => success.test(String(word)));
}
