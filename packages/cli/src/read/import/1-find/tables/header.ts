import { isDigits } from "../../../../names.ts";
import { limits } from "../../../limits.ts";
import { isBlank, type Line, type Node, textOf } from "../../../tree.ts";
import { fieldsIn } from "../../clues/column-names.ts";
import { isIdentifier, kindOf, kindOfText, most } from "../../clues/kinds.ts";
import type { ColumnMap } from "../../flags.ts";

/** How far a header is still recognised, so that the refusal can point at it. */
export const headerSearch = 300;

/** The row that names the most fields, else the first of the widest. A title may be above it. */
export function findHeader(lines: readonly Line[], map: ColumnMap): { at: number; score: number } {
  let best = { at: 0, score: 0 };
  const isByPosition = byName(map).length < map.length;
  let isAmongEntries = false;
  for (const [at, { items }] of lines.slice(0, headerSearch).entries()) {
    const isTooLow = at > limits.rowsAboveHeader;
    if (isTooLow && best.score > limits.columns) break;
    const names = items.slice(0, limits.columns).map(textOf).filter(Boolean);
    const fields = names.length > 1 ? fieldsIn(names, byName(map)).size : 0;
    const score =
      fields > 1 ? fields * limits.columns : isTooLow || isAmongEntries ? 0 : names.length;
    if (score > best.score) best = { at, score };
    isAmongEntries ||=
      names.length > 1 && (isByPosition || names.some((name) => isIdentifier(kindOfText(name))));
  }
  return best;
}

/** Whether some row names the columns, and is no entry itself. */
export function hasHeader(lines: readonly Line[], map: ColumnMap): boolean {
  const { at, score } = findHeader(lines, map);
  const cells = lines[at]?.items ?? [];
  const namesCode = fieldsIn(cells.map(textOf), byName(map)).has("code");
  return score > limits.columns || namesCode || !cells.some((cell) => isValue(cell, lines));
}

function byName(map: ColumnMap): ColumnMap {
  return map.filter(([, column]) => !isDigits(column));
}

/** Whether a cell is a code, which no column is called. `NO_USER` is one among its like. */
function isValue(cell: Node, lines: readonly Line[]): boolean {
  if (kindOf(cell) === "number" || kindOf(cell) === "code") return true;
  const isConstant = (each: Node): boolean => /^[A-Z\d]+_[A-Z\d_]+$/.test(textOf(each));
  const isName = kindOf(cell) === "name" && fieldsIn([textOf(cell)], []).size === 0;
  if (!isName) return false;
  const isAlike = (each: Node): boolean =>
    kindOf(each) === "name" && isConstant(each) === isConstant(cell);
  return most(lines.slice(0, headerSearch), ({ items }) => items.some(isAlike));
}

/** Whether the first line is unlike those below it, which a table read by position must show. */
export function standsOut([first, ...below]: readonly Line[]): boolean {
  const cells = first?.items ?? [];
  const isCode = (cell: Node | undefined): boolean =>
    cell !== undefined && /^(?:number|code)$/.test(kindOf(cell));
  return (
    fieldsIn(cells.map(textOf), []).size > 1 ||
    cells.some(
      (cell, at) =>
        !isBlank(cell) && !isCode(cell) && most(below, ({ items }) => isCode(items[at])),
    )
  );
}
