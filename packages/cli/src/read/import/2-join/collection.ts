import { isStatus } from "@errpack/core/internal-catalog";
import { isDigits } from "../../../names.ts";
import { type Pair, type Row, type Sheet, textOf } from "../../tree.ts";
import { roleOf } from "../clues/column-names.ts";
import { isIdentifier, isUsualStatus, kindOf, most } from "../clues/kinds.ts";
import { languageIn } from "../clues/scripts.ts";

/** The entries under one export, or under one top-level key. */
export interface Collection {
  readonly name: string;
  /** What `--only` calls it: its name, or the names that it gathers. */
  readonly keys: readonly string[];
  /** Whether it is `Errors` or the default export. */
  readonly isMain: boolean;
  /** Whether it gathers exports that are one entry each. */
  readonly isLoose: boolean;
  readonly hint: string | undefined;
  readonly sheets: readonly Sheet[];
}

/** What most rows of a collection tell. */
export interface Traits {
  readonly size: number;
  readonly hasNames: boolean;
  /** Codes among the values, that are neither the keys again nor statuses. */
  readonly hasCodes: boolean;
  readonly hasStatuses: boolean;
  readonly hasTexts: boolean;
  readonly language: string | undefined;
}

/** Looks at what the rows of a collection hold. */
export function traitsOf({ sheets, hint }: Collection): Traits {
  const rows = sheets.flat();
  const mostHave = (test: (pair: Pair, row: Row) => boolean): boolean =>
    most(rows, (row) => row.pairs.some((pair) => test(pair, row)));
  const hasStatuses =
    hint !== "id" &&
    rows.every(({ pairs }) =>
      pairs.some((pair) => (pair.isUnnamed ? isLikelyStatus(pair) : roleIs(pair, "status"))),
    );
  const isOwnCode = (pair: Pair, { key }: Row): boolean =>
    isCode(pair) &&
    textOf(pair.value) !== key?.text &&
    !(pair.isUnnamed && ((hasStatuses && isLikelyStatus(pair)) || isDigits(key?.text ?? "")));
  const hasTexts = mostHave(isText);
  const texts = rows.flatMap(({ pairs }) => pairs.filter(isText).map(({ value }) => textOf(value)));
  return {
    size: rows.length,
    hasNames: most(
      rows,
      ({ key, pairs }) =>
        (key && !isDigits(key.text)) || pairs.some((pair) => roleIs(pair, "name")),
    ),
    hasCodes: mostHave(isOwnCode),
    hasStatuses,
    hasTexts,
    language: hint?.startsWith("msg.") ? hint.slice(4) : hasTexts ? languageIn(texts) : "none",
  };
}

/** Whether rows are keyed by sentences, as a look-up from texts to codes is. */
export function isLookUp(rows: readonly Row[]): boolean {
  return most(rows, ({ key }) => /\s/.test(key?.text ?? ""));
}

/** The values that may be a row's code, before its columns have their roles. */
export function codesOf({ key, pairs }: Row): string[] {
  const codes = pairs.filter(isCode).map(({ value }) => textOf(value));
  if (key && isDigits(key.text)) return [key.text];
  const sure = codes.filter((code) => !isUsualStatus(code));
  return sure.length > 0 ? sure : codes;
}

function isCode(pair: Pair): boolean {
  if (!pair.isUnnamed) return roleIs(pair, "code");
  const { value, hint } = pair;
  if (kindOf(value) === "word")
    return hint === "id" || hint === "code" || /^[a-z]/.test(textOf(value));
  return isIdentifier(kindOf(value)) && !hint?.startsWith("msg");
}

function isLikelyStatus({ value, hint }: Pair): boolean {
  return hint === "status" ? isStatus(Number(textOf(value))) : isUsualStatus(textOf(value));
}

function isText(pair: Pair): boolean {
  if (!pair.isUnnamed) return roleIs(pair, "msg");
  return !isCode(pair) && !/^(?:other|number)$/.test(kindOf(pair.value));
}

function roleIs({ key, isUnnamed }: Pair, family: string): boolean {
  return !isUnnamed && roleOf(key.text)?.field.split(".", 1)[0] === family;
}
