import { strToU8, zipSync } from "fflate";

/** A cell: shared text, a number, nothing, or the XML of its attributes and content. */
export type Cell = string | number | undefined | readonly [attributes: string, content: string];

/** One sheet of a workbook. */
export interface SheetSpec {
  readonly name: string;
  readonly rows: readonly (readonly Cell[])[];
  readonly merged?: readonly string[];
  readonly isHidden?: boolean;
}

/** Text as HTML or XML. */
export function escapeMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** The parts of an .xlsx file that hold values. Style 1 pads to four digits, and 2 is a date. */
export function workbook(...sheets: readonly SheetSpec[]): Uint8Array {
  const texts: string[] = [];
  const toXml = (cell: Cell, place: string): string => {
    if (cell === undefined) return "";
    if (typeof cell === "number") return `<c r="${place}"><v>${cell}</v></c>`;
    if (typeof cell !== "string") return `<c r="${place}" ${cell[0]}>${cell[1]}</c>`;
    return `<c r="${place}" t="s"><v>${texts.push(cell) - 1}</v></c>`;
  };
  const each = <Item>(items: readonly Item[], write: (item: Item, n: number) => string): string =>
    items.map((item, index) => write(item, index + 1)).join("");
  const parts = Object.fromEntries(
    sheets.map(({ rows, merged = [] }, index) => [
      `xl/worksheets/sheet${index + 1}.xml`,
      `<worksheet><sheetData>${each(
        rows,
        (cells, row) =>
          `<row r="${row}">${each(cells, (cell, n) => toXml(cell, `${String.fromCharCode(64 + n)}${row}`))}</row>`,
      )}</sheetData><mergeCells>${each(merged, (ref) => `<mergeCell ref="${ref}"/>`)}</mergeCells></worksheet>`,
    ]),
  );
  const files = {
    ...parts,
    "xl/workbook.xml": `<workbook><sheets>${each(
      sheets,
      ({ name, isHidden }, n) =>
        `<sheet name="${name}" r:id="r${n}"${isHidden ? ' state="hidden"' : ""}/>`,
    )}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(
      sheets,
      (_, n) => `<Relationship Id="r${n}" Target="worksheets/sheet${n}.xml"/>`,
    )}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${each(texts, (text) => `<si><t>${escapeMarkup(text)}</t></si>`)}</sst>`,
    "xl/styles.xml":
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellXfs>' +
      '<xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  const entries = Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { level: 1, mtime: "2020-01-01" });
}
