import { extname } from "node:path";
import type { LoadedCatalog } from "../catalog.ts";
import { type Report, UsageError } from "../report.ts";
import { readScheme } from "../scheme-form.ts";
import { decode, readBytes } from "./decode.ts";
import type { Finder } from "./import/import.ts";
import { ownDocument, ownTable, readOwnForm } from "./own-form.ts";
import type { ReadOptions, Source } from "./source.ts";

// Each parser, and the import as a whole, is loaded only for a file that needs it.
const readers: readonly (readonly [RegExp, (source: Source) => Promise<LoadedCatalog>])[] = [
  [/\.(?:ya?ml|jsonc?)$/, readYamlOrJson],
  [/\.(?:csv|tsv|txt)$/, readDelimited],
  [/\.[cm]?[jt]s$/, async (source) => (await import("./module.ts")).readModule(source)],
  [/\.(?:md|markdown|mdx)$/, readMarkdownPage],
  [/\.html?$/, readHtmlPage],
  [/\.properties$/, readPropertiesFile],
  [/\.xls[xm]$/, readXlsx],
];

/** Reads a catalog file of any kind. Its faults go to `report`, and its sound entries come back. */
export function loadCatalog(
  file: string,
  flags: ReadOptions,
  report: Report,
): Promise<LoadedCatalog> {
  const overrides = flags.scheme === undefined ? {} : { scheme: readScheme(flags.scheme) };
  const bytes = readBytes(file);
  const read = readers.find(([pattern]) => pattern.test(extname(file).toLowerCase()))?.[1];
  if (read) return read({ file, bytes, flags, overrides, report });
  throw new UsageError(
    `Cannot tell the format of ${file}. Save it as .yaml, .json, .csv, .tsv, .xlsx, .md, .html, .properties, .ts or .js.`,
  );
}

async function readYamlOrJson(source: Source): Promise<LoadedCatalog> {
  const text = unfence(await textOf(source));
  const root = /\.ya?ml$/i.test(source.file)
    ? (await import("./syntax/yaml.ts")).parseYaml(text, source.report)
    : (await import("./syntax/json.ts")).parseJson(text);
  const own = !isRemapped(source) && ownDocument(root);
  if (own) return readOwnForm(own, source.overrides, source.report);
  const { readDocument } = await import("./import/1-find/maps/document.ts");
  return importWith(source, (reading) => readDocument(root, reading));
}

async function readDelimited(source: Source): Promise<LoadedCatalog> {
  const text = unfence(await textOf(source));
  const mayBeOwn = !isRemapped(source) && text.startsWith("name,code,status,msg");
  const own = mayBeOwn && ownTable((await import("./syntax/csv.ts")).parseCsv(text, ","));
  if (own) return readOwnForm(own, source.overrides, source.report);
  const { readCsv } = await import("./import/1-find/tables/csv.ts");
  return importWith(source, (reading) => readCsv(text, reading));
}

async function readMarkdownPage(source: Source): Promise<LoadedCatalog> {
  const text = await textOf(source);
  const { readMarkdown } = await import("./import/1-find/markdown/markdown.ts");
  return importWith(source, (reading) => readMarkdown(text, reading));
}

async function readHtmlPage(source: Source): Promise<LoadedCatalog> {
  const text = await textOf(source);
  const { readHtml } = await import("./import/1-find/tables/html.ts");
  return importWith(source, (reading) => readHtml(text, reading));
}

async function readPropertiesFile(source: Source): Promise<LoadedCatalog> {
  const text = unfence(await textOf(source));
  const { readProperties } = await import("./import/1-find/maps/properties.ts");
  return importWith(source, (reading) => readProperties(text, reading));
}

async function readXlsx(source: Source): Promise<LoadedCatalog> {
  if (source.flags.encoding)
    throw new UsageError("A workbook knows its encoding. Drop --encoding.");
  const { readWorkbook } = await import("./import/1-find/tables/xlsx.ts");
  return importWith(source, (reading) => readWorkbook(source.bytes, reading));
}

async function importWith(source: Source, find: Finder): Promise<LoadedCatalog> {
  return (await import("./import/import.ts")).importCatalog(source, find);
}

function isRemapped({ flags }: Source): boolean {
  return flags.map !== undefined || flags.only !== undefined;
}

function textOf({ bytes, flags }: Source): Promise<string> {
  return decode(bytes, flags.encoding);
}

/** Empties the fence lines around text that was copied from a README or a chat. */
function unfence(source: string): string {
  const text = source.trimEnd();
  if (!text.startsWith("```") || !text.endsWith("\n```")) return source;
  return text.slice(text.indexOf("\n"), -"```".length);
}
