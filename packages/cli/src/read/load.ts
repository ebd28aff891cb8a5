import { extname } from "node:path";
import type { LoadedCatalog } from "../catalog.ts";
import { Refusal, type Report, UsageError } from "../report.ts";
import { readScheme } from "../scheme-form.ts";
import { decode, readBytes } from "./decode.ts";
import { readDocument } from "./import/1-find/maps/document.ts";
import { parseColumnMap } from "./import/column-map.ts";
import { readDrafts } from "./import/drafts.ts";
import type { Reading } from "./import/reading.ts";
import { resolveDrafts } from "./resolve.ts";
import { readSettings } from "./settings.ts";
import type { Contents } from "./tree.ts";

/** The flags that say how to read a file. */
export interface ReadOptions {
  readonly map?: string;
  readonly only?: string;
  readonly encoding?: string;
  readonly scheme?: string;
}

type Reader = (source: string, reading: Reading) => Promise<Contents>;

// Each parser is loaded only for a file that needs it.
const textReaders: readonly (readonly [extension: RegExp, read: Reader])[] = [
  [
    /^\.ya?ml$/,
    async (source, reading) =>
      readDocument(
        (await import("./syntax/yaml.ts")).parseYaml(unfence(source), reading.report),
        reading,
      ),
  ],
  [
    /^\.jsonc?$/,
    async (source, reading) =>
      readDocument((await import("./syntax/json.ts")).parseJson(unfence(source)), reading),
  ],
  [
    /^\.(?:csv|tsv|txt)$/,
    async (source, reading) =>
      (await import("./import/1-find/tables/csv.ts")).readCsv(unfence(source), reading),
  ],
  [
    /^\.(?:md|markdown|mdx)$/,
    async (...all) => (await import("./import/1-find/markdown/markdown.ts")).readMarkdown(...all),
  ],
  [
    /^\.html?$/,
    async (...all) => (await import("./import/1-find/tables/html.ts")).readHtml(...all),
  ],
  [
    /^\.properties$/,
    async (source, reading) =>
      (await import("./import/1-find/maps/properties.ts")).readProperties(unfence(source), reading),
  ],
];

/** Reads a catalog file of any kind. Its faults go to `report`, and its sound entries come back. */
export async function loadCatalog(
  file: string,
  flags: ReadOptions,
  report: Report,
): Promise<LoadedCatalog> {
  const extension = extname(file).toLowerCase();
  const reading: Reading = {
    map: flags.map === undefined ? [] : parseColumnMap(flags.map),
    only: flags.only?.split(",").map((name) => name.trim()),
    report,
  };
  const overrides = flags.scheme === undefined ? {} : { scheme: readScheme(flags.scheme) };
  const bytes = readBytes(file);
  const resolve = (contents: Contents): LoadedCatalog => {
    if (contents.sheets.every((rows) => rows.length === 0)) {
      throw new Refusal("The file has no entries. Add one, with a code and a message.");
    }
    const options = { ...readSettings(contents.settings, report), ...overrides };
    return resolveDrafts(readDrafts(contents, options, reading), options, report);
  };

  const read = textReaders.find(([pattern]) => pattern.test(extension))?.[1];
  if (read) return resolve(await read(await decode(bytes, flags.encoding), reading));
  if (/^\.xls[xm]$/.test(extension)) {
    if (flags.encoding) throw new UsageError("A workbook knows its encoding. Drop --encoding.");
    return resolve(
      await (await import("./import/1-find/tables/xlsx.ts")).readWorkbook(bytes, reading),
    );
  }
  if (/^\.[cm]?[jt]s$/.test(extension)) {
    if (flags.encoding) throw new UsageError("A module is always UTF-8. Drop --encoding.");
    const { readModule } = await import("./module.ts");
    return readModule(file, bytes, reading, { overrides, resolve });
  }
  throw new UsageError(
    `Cannot tell the format of ${file}. Save it as .yaml, .json, .csv, .tsv, .xlsx, .md, .html, .properties, .ts or .js.`,
  );
}

/** Empties the fence lines around text that was copied from a README or a chat. */
function unfence(source: string): string {
  const text = source.trimEnd();
  if (!text.startsWith("```") || !text.endsWith("\n```")) return source;
  return text.slice(text.indexOf("\n"), -"```".length);
}
