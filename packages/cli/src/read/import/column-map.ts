import { isLanguageTag } from "@errpack/core/internal-catalog";
import { UsageError } from "../../report.ts";

/** The user's `--map`: which column holds which field. */
export type ColumnMap = readonly (readonly [field: string, column: string])[];

const fields = ["code", "name", "status", "msg", "title", "reference", "deprecated", "meta"];

/** Parses `code=error_code,status=code`. */
export function parseColumnMap(text: string): ColumnMap {
  return text.split(",").map((part) => {
    const [, written = "", column = ""] = /^\s*([^=\s]+)\s*=\s*(\S.*)$/.exec(part) ?? [];
    const field = written.replace(/^message\b/, "msg");
    if (fields.includes(field) || (field.startsWith("msg.") && isLanguageTag(field.slice(4)))) {
      return [field, column.trim()];
    }
    throw new UsageError(
      `--map cannot use "${part}". Write FIELD=COLUMN, where FIELD is ${fields.join(", ")} or msg.LANGUAGE.`,
    );
  });
}
