import { isDigits } from "../../../names.ts";
import { excerpt } from "../../../text.ts";
import { field, type Row, type Scalar, type Sheet } from "../../tree.ts";
import { simplify } from "../clues/column-names.ts";
import { most } from "../clues/kinds.ts";
import { namesFailure } from "../clues/words.ts";
import { asField, type ColumnMap, spellFlags, withFlags } from "../flags.ts";
import type { Reading } from "../reading.ts";
import type { Fields } from "./fields.ts";

/** Makes columns of the keys, and of the numbers inside them, if `--map` names those. */
export function withKeyColumns(rows: Sheet, map: ColumnMap): Sheet {
  const isWanted = (name: string): boolean =>
    map.some(([, column]) => column === name) &&
    !rows.some(({ pairs }) => pairs.some(({ key }) => simplify(key.text) === simplify(name)));
  const [hasKeys, hasNumbers] = [isWanted("key"), isWanted("key.number")];
  if (!hasKeys && !hasNumbers) return rows;
  return rows.map((row): Row => {
    const { key, pairs } = row;
    if (!key) return row;
    const number = {
      ...field("key.number", { ...key, text: numberIn(key) ?? "", form: "cell" }),
      isUnnamed: true,
    };
    return {
      ...row,
      pairs: [...(hasKeys ? [field("key", key)] : []), ...(hasNumbers ? [number] : []), ...pairs],
    };
  });
}

/** Where keys such as `error.1001` are the codes, clients may as well know only the numbers. */
export function noteNumbersInKeys(rows: readonly Fields[], reading: Reading): void {
  const { map, votes, report } = reading;
  const areCodes = rows.every(
    ({ row: { key }, known }) => key && (known.get("code")?.value ?? key) === key,
  );
  if (!areCodes || map.some(([, column]) => column === "key")) return;
  const keys = rows.map(({ row }) => row.key as Scalar);
  const numbered = keys.filter((key) => !isDigits(key.text) && numberIn(key));
  const [first] = numbered;
  // Numbers that repeat, or that start with a zero, are no codes by themselves.
  const numbers = new Set(numbered.map(numberIn).filter((number) => !number?.startsWith("0")));
  if (!first || numbered.length * 2 <= keys.length || numbers.size < numbered.length) return;
  votes.onColumn({ name: "key", line: first.line }, "code");
  if (most(numbered, isWrittenAsCode)) return;

  const flagsFor = (column: string): string =>
    spellFlags(withFlags(reading, asField("code", column)));
  const fix =
    numbered.length < keys.length ? "give each entry its code" : `use ${flagsFor("key.number")}`;
  report.add(
    most(numbered, isNameWithNumber) ? "warning" : "note",
    `The code is the whole key ${excerpt(first.text)}. If clients know it as ${numberIn(first)}, ${fix}; else use ${flagsFor("key")}.`,
    first.line,
  );
}

/** The only number of three digits or more in a key. */
function numberIn({ text }: Scalar): string | undefined {
  const [number, other] = text.match(/\d{3,}/g) ?? [];
  return other ? undefined : number;
}

/** As `E1001` and `ERR-USER-101` are, and `CODE_1001` is not. */
function isWrittenAsCode(key: Scalar): boolean {
  const shape = /^(?!.*(?:CODE|MSG|MESSAGE))[A-Z][A-Z\d_.:-]*\d[A-Z]?$/;
  return shape.test(key.text) && !isNameWithNumber(key);
}

/** As `USER_NOT_FOUND_1001` and `NoUser(1001)` are, and `bad_sha256` is not. */
function isNameWithNumber({ text }: Scalar): boolean {
  return /(?<![a-z\d])\d{3}/i.test(text) && namesFailure(text.replace(/err(?:ors?)?/gi, ""));
}
