import type { LoadedCatalog } from "../catalog.ts";
import { compareCodes } from "../code-parts.ts";
import { printable, toJson } from "../text.ts";
import { type Edition, headerLines, type Row, rowsOf, sinceFirst } from "./code-list.ts";
import { docComment } from "./doc-comment.ts";
import { literal, propertyKey } from "./literal.ts";

const types = `
/** The code of any error in the catalog. */
export type ErrorCode = (typeof ErrorCode)[ErrorName];

/** The name of any error in the catalog. */
export type ErrorName = keyof typeof ErrorCode;

/** What the catalog says about one code. */
export interface ErrorEntry {
  readonly code: ErrorCode;
  readonly name: ErrorName;
  /** The HTTP status. */
  readonly status: number;
  /** In the default language, with its {slots} unfilled. */
  readonly message: string;
  /** By language tag, if the catalog has the message in languages. */
  readonly messages?: { readonly [language: string]: string | undefined };
}
`;

/** TypeScript or JavaScript that imports nothing. The names are keys, so any name will do as it is. */
export function plainSource(
  catalog: LoadedCatalog,
  origin: string,
  typed: boolean,
  edition: Edition,
): string {
  const ts = (text: string): string => (typed ? text : "");
  // Checked as ErrorEntry, the table would cost the compiler the square of its length.
  const table = ts(": { readonly [code: string]: object }");
  const constants = catalog.items
    .map(({ entry }) => entry)
    .sort((a, b) => compareCodes(a.code, b.code))
    .map(
      (each) => `${docComment(each, "  ")}\n  ${propertyKey(each.name)}: ${toJson(each.code)},\n`,
    );
  const list = `
/** Every entry, in order of code. */
export function entries()${ts(": ErrorEntry[]")} {
  return Object.keys(ErrorCode).map((name) => byCode[ErrorCode[name${ts(" as ErrorName")}]]${ts(" as ErrorEntry")});
}
`;
  return `// ${headerLines(printable(origin)).join("\n// ")}

/** The error codes of the API, by name. */
export const ErrorCode = {
${constants.join("")}}${ts(" as const")};
${ts(types)}
const byCode${table} = {
${rowsOf(catalog).map(entry).join("")}};

/** The entry for a code. A newer server may send codes that have none. */
export function lookup(code${ts(": unknown")})${ts(": ErrorEntry | undefined")} {
  if (typeof code !== "number" && typeof code !== "string") return undefined;
  if (!Object.prototype.hasOwnProperty.call(byCode, code)) return undefined;
  return byCode[code]${ts(" as ErrorEntry")};
}
${sinceFirst(edition, list)}`;
}

function entry({ code, name, status, message, messages: pairs }: Row): string {
  const messages = pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  const lead = `  ${propertyKey(String(code))}: `;
  return `${lead}${literal({ code, name, status, message, messages }, "  ", lead.length)},\n`;
}
