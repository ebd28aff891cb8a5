import { isLanguageTag } from "@errpack/core/internal-catalog";
import { Refusal, UsageError } from "../../report.ts";

/** The user's `--map`: which column holds which field. */
export type ColumnMap = readonly (readonly [field: string, column: string])[];

const fields = ["code", "name", "status", "msg", "title", "reference", "deprecated", "meta"];

/** Parses `code=error_code,status=code`. */
export function parseColumnMap(text: string): ColumnMap {
  const parts = new Set(text.split(",").map((part) => part.trim()));
  return [...parts].map((part) => {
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

/** Some `--map` and `--only` flags. */
export interface Flags {
  readonly map?: ColumnMap;
  readonly only?: readonly string[] | undefined;
}

/** The flags that give one column one field. */
export function asField(field: string, column: string): Flags {
  // A name matches without its punctuation, so what a shell or a list would act on is dropped.
  return { map: [[field, column.replace(/[,"$`\\!\p{C}]/gu, " ").trim()]] };
}

/** Some flags with more added, as the command would take them. */
export function withFlags(given: Flags, added: Flags): Flags {
  const map = [...(given.map ?? []), ...(added.map ?? [])];
  return {
    map: [...new Map(map.map((pair) => [pair.join("="), pair])).values()],
    only: (added.only ?? given.only)
      ?.join()
      .split(",")
      .map((name) => name.trim()),
  };
}

/** Flags as they are typed in a shell. */
export function spellFlags({ map = [], only }: Flags): string {
  const pairs = map.map((pair) => pair.join("=")).join();
  const names = only?.join() ?? "";
  const isWord = /^[\p{L}\p{N}_][\p{L}\p{N}_,.-]*$/u.test(names);
  const flags = [
    pairs && `--map ${quoted(pairs)}`,
    names && `--only ${isWord ? names : quoted(names)}`,
  ];
  return flags.filter(Boolean).join(" ");
}

function quoted(text: string): string {
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** A refusal that flags may settle. Each choice is tried, and only those that work are suggested. */
export class Doubt extends Refusal {
  readonly choices: readonly Flags[];
  /** What to change in the file, in place of a flag. */
  readonly fix: string | undefined;

  constructor(cause: string, choices: readonly Flags[], line?: number, fix?: string) {
    super(cause, line);
    this.choices = choices;
    this.fix = fix;
  }
}
