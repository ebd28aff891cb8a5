import { escapeMarkup, workbook } from "./workbook.ts";

/** An entry to write in some layout. */
export interface Sample {
  readonly name: string;
  readonly code: number | string;
  readonly status: number;
  readonly msg: string;
}

/** One way to write a catalog. In text, each entry has lines of its own. */
export interface WrittenLayout {
  readonly file: string;
  /** The fields that it does not hold. */
  readonly lacks?: readonly (keyof Sample)[];
  readonly flags?: readonly string[];
  readonly write: (entries: readonly Sample[]) => string | Uint8Array;
}

const q = JSON.stringify;
const lines =
  (head: string, line: (entry: Sample) => string, foot = "") =>
  (entries: readonly Sample[]): string =>
    [head, ...entries.map(line), foot].join("\n");
const all =
  (...parts: ((entries: readonly Sample[]) => string)[]) =>
  (entries: readonly Sample[]): string =>
    parts.map((part) => part(entries)).join("\n");

const fields = ({ code, status, msg }: Sample): string =>
  `"code": ${q(code)}, "status": ${status}, "message": ${q(msg)}`;
const cells = ({ name, code, status, msg }: Sample): (string | number)[] => [
  name,
  code,
  status,
  msg,
];
const header = ["Name", "Error code", "HTTP status", "Message"];
const csvRow = (row: readonly unknown[]): string =>
  row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(",");
const pipeRow = (row: readonly unknown[]): string =>
  `| ${row.map((cell) => String(cell).replace(/[|<&]/g, "\\$&")).join(" | ")} |`;
const htmlRow = (row: readonly unknown[]): string =>
  `<tr>${row.map((cell) => `<td>${escapeMarkup(String(cell))}</td>`).join("")}</tr>`;
const htmlTable = lines(`<table>${htmlRow(header)}`, (e) => htmlRow(cells(e)), "</table>");
const theEnum = lines("export enum Code {", (e) => `${e.name} = ${q(e.code)},`, "}");

/** Every layout that the command reads, by its description. */
export const layouts: Readonly<Record<string, WrittenLayout>> = {
  "YAML by name": {
    file: "e.yaml",
    write: lines("errors:", (e) => `  ${e.name}: { ${fields(e)} }`),
  },
  "YAML of codes with comments": {
    file: "e.yaml",
    lacks: ["status"],
    write: lines("", (e) => `${e.name}: ${q(e.code)} # ${e.msg}`),
  },
  "YAML of two maps": {
    file: "e.yaml",
    lacks: ["status"],
    write: all(
      lines("codes:", (e) => `  ${e.name}: ${q(e.code)}`),
      lines("messages:", (e) => `  ${e.code}: ${q(e.msg)}`),
    ),
  },
  "JSON rows": {
    file: "e.json",
    write: lines("[", (e) => `{ "name": ${q(e.name)}, ${fields(e)} },`, "]"),
  },
  "JSON of lists": { file: "e.json", write: lines("[", (e) => `${q(cells(e))},`, "]") },
  "JSON of messages": {
    file: "e.json",
    lacks: ["code", "status"],
    write: lines("{", (e) => `${q(e.name)}: ${q(e.msg)},`, "}"),
  },
  "JSON of tuples": {
    file: "e.json",
    write: lines("{", (e) => `${q(e.name)}: ${q([e.code, e.msg, e.status])},`, "}"),
  },
  CSV: { file: "e.csv", write: lines(csvRow(header), (e) => csvRow(cells(e))) },
  "CSV with no header": {
    file: "e.csv",
    flags: ["--map", "name=1,code=2,status=3,msg=4"],
    write: lines("", (e) => csvRow(cells(e))),
  },
  Markdown: {
    file: "e.md",
    write: lines(`${pipeRow(header)}\n|-|-|-|-|`, (e) => pipeRow(cells(e))),
  },
  "HTML in Markdown": { file: "e.md", write: htmlTable },
  HTML: { file: "e.html", write: htmlTable },
  properties: {
    file: "e.properties",
    lacks: ["code", "status"],
    write: lines("", (e) => `${e.name} = ${e.msg}`),
  },
  workbook: {
    file: "e.xlsx",
    write: (entries) => workbook({ name: "Errors", rows: [header, ...entries.map(cells)] }),
  },
  "an enum of codes with messages": {
    file: "e.ts",
    lacks: ["status"],
    write: lines("export enum Code {", (e) => `${e.name} = ${q(`${e.code}:${e.msg}`)},`, "}"),
  },
  "an enum with comments": {
    file: "e.ts",
    lacks: ["status"],
    write: lines("export enum Code {", (e) => `${e.name} = ${q(e.code)}, // ${e.msg}`, "}"),
  },
  "an enum, a Map and a status map": {
    file: "e.ts",
    write: all(
      theEnum,
      lines("export const texts = new Map([", (e) => `[Code.${e.name}, ${q(e.msg)}],`, "]);"),
      lines("export const statuses = {", (e) => `[Code.${e.name}]: ${e.status},`, "};"),
    ),
  },
  "an export for each error": {
    file: "e.ts",
    write: lines("", (e) => `export const ${e.name} = { ${fields(e)} };`),
  },
};
