import { Refusal, type Report } from "../../report.ts";
import type { ColumnMap } from "../column-map.ts";
import { fieldsIn, roleOf } from "../column-names.ts";
import { type Line, readTable } from "../table.ts";
import { type Contents, scalar, textOf } from "../tree.ts";
import { cellText, splitRow, withoutMarkup } from "./markdown-cell.ts";

/** A table's header and rows, their cells still in Markdown. */
type Table = [header: Line, ...rows: Line[]];

/** Reads every table of errors in a Markdown page. */
export function readMarkdown(source: string, map: ColumnMap, report: Report): Contents {
  const tables = findTables(source, report).map((table) => toText(table, map));
  const [first] = tables;
  if (!first) throw new Refusal("The file has no table. Add one, with |---| below its header.");

  const having = (...fields: string[]): Table[] =>
    tables.filter(([header]) => {
      const found = fieldsIn(header.items.map(textOf), map);
      return fields.every((field) => found.has(field));
    });
  // With no fit, reading the likeliest table tells the user what it lacks.
  const fits = [having("code", "msg"), having("code"), having("name", "msg")];
  const chosen = new Set(fits.find((fit) => fit.length > 0) ?? [first]);
  for (const [header] of tables.filter((table) => !chosen.has(table))) {
    report.add("note", "Skipped this table: it lacks a code or a message column.", header.line);
  }
  const parts = [...chosen].map((table) => readTable(table, map, report));
  return {
    settings: parts.flatMap((part) => part.settings),
    sheets: parts.flatMap((part) => part.sheets),
  };
}

function findTables(source: string, report: Report): Table[] {
  const lines = proseLines(source);
  const tables: Table[] = [];
  let open: Table | undefined;
  for (let index = 0; index < lines.length; index++) {
    const text = lines[index] as string;
    if (text === "") continue;
    const line = index + 1;
    const row = { line, items: splitRow(text).map((cell) => scalar(cell, line, "cell")) };
    const hasPipe = text.includes("|");
    if (hasPipe && isRule(lines[index + 1] ?? "")) {
      open = [row];
      tables.push(open);
      index++;
    } else if (open && (text.startsWith("|") || (hasPipe && lines[index - 1] !== ""))) {
      open.push(row);
    } else {
      open = undefined;
      if (tables.length > 0 && text.startsWith("|")) {
        report.add("error", "This row is cut off from its table. Remove the break above.", line);
      }
    }
  }
  return tables;
}

/** The page's lines, trimmed and unquoted, with code blocks and comments left empty. */
function proseLines(source: string): string[] {
  let closer: string | undefined;
  return source.split("\n").map((raw) => {
    const line = raw.replace(/^[\s>]+/, "").trimEnd();
    if (closer === undefined) {
      closer = line.startsWith("<!--") ? "-->" : /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[0];
      if (closer === undefined) return line;
    } else if (closer !== "-->" && line.startsWith(closer)) closer = undefined;
    if (closer === "-->" && line.includes(closer)) closer = undefined;
    return "";
  });
}

function isRule(line: string): boolean {
  return line.includes("|") && splitRow(line).every((cell) => /^:?-+:?$/.test(cell));
}

/** Messages and unknown columns keep their marks: `Authorization` in backticks may be meant. */
function toText([header, ...rows]: Table, map: ColumnMap): Table {
  const names = header.items.map((cell) => cellText(withoutMarkup(textOf(cell))));
  const fields = names.map((name) => roleOf(name, map)?.field ?? "meta");
  const convert = ({ line, items }: Line): Line => ({
    line,
    items: items.map((cell, column) => {
      const field = fields[column] ?? "meta";
      const keep = field === "reference" ? "address" : "label";
      const text = /^(?:msg|meta)/.test(field) ? textOf(cell) : withoutMarkup(textOf(cell), keep);
      return scalar(cellText(text), line, "cell");
    }),
  });
  const titles = names.map((name) => scalar(name, header.line, "cell"));
  return [{ line: header.line, items: titles }, ...rows.map(convert)];
}
