import type { Report } from "../../../../report.ts";
import { type Contents, type Line, scalar, textOf } from "../../../tree.ts";
import { roleOf } from "../../clues/column-names.ts";
import type { ColumnMap } from "../../flags.ts";
import type { Reading } from "../../reading.ts";
import { cellText, splitRow, withoutMarkup, withoutTags } from "./cell.ts";
import { readPage } from "./page.ts";

/** A table's header and rows, their cells still in Markdown. */
type Table = [header: Line, ...rows: Line[]];

/** Reads a page's tables of errors, written with pipes or in HTML. With none, its headings or lists. */
export async function readMarkdown(source: string, reading: Reading): Promise<Contents> {
  const prose = proseLines(source);
  const piped = findTables(prose.map(unquoted), reading.report);
  const html = prose.join("\n").replace(/`[^`\n]*`/g, (code) => code.replaceAll("<", "&lt;"));
  const tagged = /<table\b/i.test(html)
    ? (await import("../tables/html.ts")).findHtmlTables(html, reading.map)
    : [];
  const tables = [
    ...piped.map((table) => ({ lines: toText(table, reading.map) })),
    // Between HTML's tags, a code may still be in backticks.
    ...tagged.map(({ lines }) => ({ lines: lines.map(withoutBackticks) })),
  ].sort((a, b) => (a.lines[0]?.line ?? 0) - (b.lines[0]?.line ?? 0));
  return readPage(tables, prose.map(withItemUnquoted), reading);
}

/** A quoted list item may be an entry. Other quoted text is an aside, and no message. */
function withItemUnquoted(line: string): string {
  const bare = line.trimStart().startsWith(">") ? unquoted(line) : line;
  return /^[-*+] /.test(bare) ? bare : line;
}

function withoutBackticks({ line, items }: Line): Line {
  const bare = (text: string): string => text.replace(/^`([^`]+)`$/, "$1");
  return { line, items: items.map((cell) => scalar(bare(textOf(cell)), line, "cell")) };
}

function findTables(lines: readonly string[], report: Report): Table[] {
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

/** The page's lines, with code blocks and comments left empty. */
function proseLines(source: string): string[] {
  let closer: string | undefined;
  return source.split("\n").map((raw) => {
    const line = unquoted(raw);
    if (closer === undefined) {
      closer = line.startsWith("<!--") ? "-->" : /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[0];
      if (closer === undefined) return raw;
    } else if (closer !== "-->" && line.startsWith(closer)) closer = undefined;
    if (closer !== "-->" || !line.includes(closer)) return "";
    closer = undefined;
    return line.slice(line.indexOf("-->") + "-->".length);
  });
}

function unquoted(line: string): string {
  return line.replace(/^[\s>]+/, "").trimEnd();
}

function isRule(line: string): boolean {
  return line.includes("|") && splitRow(line).every((cell) => /^:?-+:?$/.test(cell));
}

/** Messages and unknown columns keep their marks: `Authorization` in backticks may be meant. */
function toText([header, ...rows]: Table, map: ColumnMap): Table {
  const names = header.items.map((cell) => cellText(withoutMarkup(textOf(cell))));
  const fields = names.map(
    (name, at) =>
      map.find(([, column]) => column === String(at + 1))?.[0] ??
      roleOf(name, map)?.field ??
      "meta",
  );
  const convert = ({ line, items }: Line): Line => ({
    line,
    items: items.map((cell, column) => {
      const field = fields[column] ?? "meta";
      const keep = field === "reference" ? "address" : "label";
      const isProse = /^(?:msg|meta)/.test(field);
      const text = isProse ? withoutTags(textOf(cell)) : withoutMarkup(textOf(cell), keep);
      return scalar(cellText(text), line, "cell");
    }),
  });
  const titles = names.map((name) => scalar(name, header.line, "cell"));
  return [{ line: header.line, items: titles }, ...rows.map(convert)];
}
