import { Refusal } from "../../../../report.ts";
import { limits } from "../../../limits.ts";
import { lineCounter } from "../../../syntax/lines.ts";
import { type Contents, scalar } from "../../../tree.ts";
import { roleOf } from "../../clues/column-names.ts";
import type { ColumnMap } from "../../flags.ts";
import type { Reading } from "../../reading.ts";
import { findHeader } from "./header.ts";
import { cellCounter, walk } from "./markup.ts";
import { readTables, type Table } from "./tables.ts";

interface Cell {
  text: string;
  link?: string;
  /** The last row that it reaches down to. */
  readonly lastRow: number;
}

interface Grid {
  readonly rows: { line: number; cells: Cell[] }[];
  /** The cell that is being read. */
  cell?: Cell;
}

const breaks = /^(?:br|p|div|li|h[1-6]|pre)$/;

/** Reads every table of errors in an HTML page. */
export function readHtml(source: string, reading: Reading): Contents {
  const tables = findHtmlTables(source, reading.map);
  if (tables.length === 0) throw new Refusal("The page has no <table>. Put the errors in one.");
  return readTables(tables, reading);
}

/** The tables of a page, as the text that a reader sees. A cell over several rows is in each. */
export function findHtmlTables(source: string, map: ColumnMap): Table[] {
  const [lineAt, count] = [lineCounter(source), cellCounter()];
  const grids: Grid[] = [];
  const open: Grid[] = [];
  let isScript = false;
  const fillFromAbove = ({ rows }: Grid): void => {
    const [above, cells] = [rows.at(-2)?.cells, rows.at(-1)?.cells ?? []];
    for (
      let cell = above?.[cells.length];
      cell && cell.lastRow >= rows.length;
      cell = above?.[cells.length]
    ) {
      count(1);
      cells.push(cell);
    }
  };
  const append = (text: string): void => {
    const cell = open.at(-1)?.cell;
    if (cell && !isScript) cell.text += text;
  };

  walk(source, "html", {
    open(tag, { rowspan, colspan, href }, offset) {
      const grid = open.at(-1);
      if (tag === "table") open.push(grids[grids.push({ rows: [] }) - 1] as Grid);
      else if (tag === "script" || tag === "style") isScript = true;
      else if (breaks.test(tag)) append("\n");
      else if (tag === "a" && grid?.cell) grid.cell.link ??= href;
      if (!grid || !/^t[rdh]$/.test(tag)) return;
      if (tag === "tr" || grid.rows.length === 0) {
        grid.rows.push({ line: lineAt(offset), cells: [] });
        count(1);
        fillFromAbove(grid);
      }
      if (tag === "tr") return;
      const lastRow = grid.rows.length + (Number(rowspan) || 1) - 1;
      const width = Math.min(Math.max(Math.floor(Number(colspan)) || 1, 1), limits.columns);
      const cells = Array.from({ length: width }, (): Cell => ({ text: "", lastRow }));
      count(width);
      grid.cell = cells[0];
      grid.rows.at(-1)?.cells.push(...cells);
      fillFromAbove(grid);
    },
    close(tag) {
      const grid = open.at(-1);
      if (tag === "table") open.pop();
      else if (tag === "script" || tag === "style") isScript = false;
      else if (grid && /^t[rdh]$/.test(tag)) grid.cell = undefined;
      else if (tag !== "br" && breaks.test(tag)) append("\n");
    },
    text: (text) => append(text.replace(/[ \t\n\u00a0]+/g, " ")),
  });
  return grids.filter(({ rows }) => rows.length > 0).map((grid) => toTable(grid, map));
}

function toTable({ rows }: Grid, map: ColumnMap): Table {
  const lines = rows.map(({ line, cells }) => ({
    line,
    items: cells.map(({ text }) => scalar(tidy(text), line, "cell")),
  }));
  const { at } = findHeader(lines, map);
  const column =
    lines[at]?.items.findIndex(({ text }) => roleOf(text, map)?.field === "reference") ?? -1;
  for (const [index, { line, items }] of lines.entries()) {
    const link = index > at ? rows[index]?.cells[column]?.link : undefined;
    if (link) items[column] = scalar(link, line, "cell");
  }
  return { lines };
}

function tidy(text: string): string {
  const lines = text.split("\n").map((line) => line.replace(/ {2,}/g, " ").trim());
  return lines.filter(Boolean).join("\n");
}
