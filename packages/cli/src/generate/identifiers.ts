import { createHash } from "node:crypto";
import type { Code } from "@errpack/core/internal-catalog";
import { compareCodes } from "../code-parts.ts";
import { isDigits } from "../names.ts";
import type { Report } from "../report.ts";
import type { Row } from "./code-list.ts";

/** An error, with the identifier of its constant. */
export interface Constant extends Row {
  readonly identifier: string;
}

/** How a language spells its constants. */
export interface Naming {
  /** Joins words of ASCII letters and digits. No keyword may come of it. */
  readonly spell: (words: readonly string[]) => string;
  /** The identifiers that the file itself needs. */
  readonly reserved: readonly string[];
  /** Finds each constant in a generated file. Its groups are the identifier and the code. */
  readonly declaration: RegExp;
}

/** USER_NOT_FOUND. No keyword of Python or Java is in capitals. */
export function upperSnakeCase(words: readonly string[]): string {
  return words.join("_").toUpperCase();
}

/** UserNotFound. A word in capitals stays so in a name of mixed case, as in BadURL. */
export function pascalCase(words: readonly string[]): string {
  const isMixed = words.some((word) => /[a-z]/.test(word));
  return words
    .map((word) => word.charAt(0).toUpperCase() + (isMixed ? word : word.toLowerCase()).slice(1))
    .reduce((text, word) => text + (/\d$/.test(text) && /^\d/.test(word) ? "_" : "") + word);
}

/**
 * Gives each error a distinct identifier. An error keeps the one that it has in the `earlier`
 * file, so a name that arrives later can never take a constant over. Among new errors that
 * collide, the code nearest zero is likely the oldest: it gets the plain one, and the rest a suffix.
 */
export function nameConstants(
  rows: readonly Row[],
  { spell, reserved, declaration }: Naming,
  earlier: string,
  report: Report,
): Constant[] {
  const held = new Map(
    [...earlier.matchAll(declaration)].map(([, identifier, code]) => [readCode(code), identifier]),
  );
  const holders = new Map<string, Row | undefined>(reserved.map((word) => [word, undefined]));
  const chosen = new Map<Row, string>();
  const claim = (row: Row, identifier: string): void => {
    if (chosen.has(row) || holders.has(identifier)) return;
    holders.set(identifier, row);
    chosen.set(row, identifier);
  };

  const wishes = rows.toSorted(nearestZeroFirst).map((row) => {
    const plain = spell(wordsOf(row));
    return { row, plain, suffixed: `${plain}_${spell(codeWords(row.code))}` };
  });
  for (const { row, plain, suffixed } of wishes) {
    const own = held.get(String(row.code));
    if (own && (own === plain || own.replace(/_+$/, "") === suffixed)) claim(row, own);
  }
  for (const { row, plain } of wishes) claim(row, plain);
  for (const { row, plain, suffixed } of wishes.filter((wish) => !chosen.has(wish.row))) {
    for (let identifier = suffixed; !chosen.has(row); identifier += "_") claim(row, identifier);
    const rival = holders.get(plain)?.name ?? "the file's own code";
    report.add("note", `${row.name} is written ${chosen.get(row)}, since ${rival} has ${plain}.`);
  }
  return rows.map((row) => ({ ...row, identifier: chosen.get(row) as string }));
}

/** The words of a name, in ASCII: compilers differ on which other letters they take. */
function wordsOf({ name, code }: Row): string[] {
  const latin = name.normalize("NFKD").replace(/\p{M}/gu, "");
  const words: string[] = latin.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g) ?? [];
  // What is left of a name in another script may not tell it from the next one, but its code does.
  if (words.length === 0 || /[^\P{L}A-Za-z]/u.test(latin)) words.push(...codeWords(code));
  const [first = "", ...rest] = words;
  return /^\d/.test(first) ? [`E${first}`, ...rest] : words;
}

function codeWords(code: Code): string[] {
  const text = String(code);
  if (isDigits(text)) return text.startsWith("-") ? ["MINUS", text.slice(1)] : [text];
  return [`X${createHash("sha256").update(text).digest("hex").slice(0, 6).toUpperCase()}`];
}

function nearestZeroFirst(a: Row, b: Row): number {
  const size = ({ code }: Row): Code => (isDigits(String(code)) ? Math.abs(Number(code)) : code);
  return compareCodes(size(a), size(b)) || compareCodes(a.code, b.code);
}

/** Each language's literals are written in their JSON spelling. */
function readCode(literal = ""): string | undefined {
  try {
    return String(JSON.parse(literal));
  } catch {
    return undefined;
  }
}
