import { extname } from "node:path";
import type { LoadedCatalog } from "../catalog.ts";
import { Refusal, type Report, UsageError } from "../report.ts";
import { readScheme } from "../scheme-form.ts";
import { type ColumnMap, parseColumnMap } from "./column-map.ts";
import { decode, readBytes } from "./decode.ts";
import { readDrafts } from "./drafts.ts";
import { readTree } from "./layout.ts";
import { resolveDrafts } from "./resolve.ts";
import { readSettings } from "./settings.ts";
import type { Contents } from "./tree.ts";

/** The flags that say how to read a file. */
export interface ReadOptions {
  readonly map?: string;
  readonly encoding?: string;
  readonly scheme?: string;
}

type Reader = (source: string, map: ColumnMap, report: Report) => Promise<Contents>;

// Each parser is loaded only for a file that needs it.
const readers: readonly (readonly [extension: RegExp, read: Reader])[] = [
  [
    /^\.ya?ml$/,
    async (source, map, report) =>
      readTree((await import("./formats/yaml.ts")).parseYaml(unfence(source), report), map, report),
  ],
  [
    /^\.jsonc?$/,
    async (source, map, report) =>
      readTree((await import("./formats/json.ts")).parseJson(unfence(source)), map, report),
  ],
  [
    /^\.(?:csv|tsv|txt)$/,
    async (source, ...rest) => (await import("./formats/csv.ts")).readCsv(unfence(source), ...rest),
  ],
  [
    /^\.(?:md|markdown|mdx)$/,
    async (...all) => (await import("./formats/markdown.ts")).readMarkdown(...all),
  ],
];

/** Reads a catalog file of any kind. Its faults go to `report`, and its sound entries come back. */
export async function loadCatalog(
  file: string,
  flags: ReadOptions,
  report: Report,
): Promise<LoadedCatalog> {
  const extension = extname(file).toLowerCase();
  const map = flags.map === undefined ? [] : parseColumnMap(flags.map);
  const overrides = flags.scheme === undefined ? {} : { scheme: readScheme(flags.scheme) };
  const bytes = readBytes(file);
  const resolve = (contents: Contents): LoadedCatalog => {
    if (contents.sheets.every((rows) => rows.length === 0)) {
      throw new Refusal("The file has no entries. Add one, with a code and a message.");
    }
    const options = { ...readSettings(contents.settings, report), ...overrides };
    return resolveDrafts(readDrafts(contents, options, map, report), options, report);
  };

  const read = readers.find(([pattern]) => pattern.test(extension))?.[1];
  if (read) return resolve(await read(await decode(bytes, flags.encoding), map, report));
  if (!/^\.[cm]?[jt]s$/.test(extension)) {
    throw new UsageError(
      `Cannot tell the format of ${file}. Save it as .yaml, .json, .csv, .tsv, .md, .ts or .js.`,
    );
  }

  if (flags.encoding) throw new UsageError("A module is always UTF-8. Drop --encoding.");
  const { runModule } = await import("./formats/module.ts");
  const exported = await runModule(file, bytes, report);
  if (exported.data) {
    const module = { packer: exported.packer, exports: exported.exports, unwritable: [] };
    return { ...resolve(readTree(exported.data, map, report)), module };
  }
  if (flags.map) throw new UsageError("--map does not apply to defineErrors' entries. Drop it.");
  return (await import("./formats/module-entries.ts")).readFactories(exported, overrides, report);
}

/** Empties the fence lines around text that was copied from a README or a chat. */
function unfence(source: string): string {
  const text = source.trimEnd();
  if (!text.startsWith("```") || !text.endsWith("\n```")) return source;
  return text.slice(text.indexOf("\n"), -"```".length);
}
