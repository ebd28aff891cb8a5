import { basename, extname } from "node:path";
import type { LoadedCatalog } from "../catalog.ts";
import { Refusal, type Report, UsageError } from "../report.ts";
import { listed } from "../text.ts";
import { rowsOf } from "./code-list.ts";
import { go } from "./go.ts";
import { nameConstants } from "./identifiers.ts";
import { importSourceFor } from "./import-source.ts";
import { java } from "./java.ts";
import type { Language } from "./language.ts";
import { moduleSource } from "./module-source.ts";
import { plainSource } from "./plain-source.ts";
import { python } from "./python.ts";

/** The flags that choose what `generate` writes. */
export interface WriterFlags {
  readonly out: string;
  readonly plain?: boolean;
  readonly package?: string;
}

/** Gives the text of a generated file, knowing the text that it has so far. */
export type Writer = (catalog: LoadedCatalog, earlier: string, report: Report) => string;

const languages: Readonly<Record<string, Language>> = { ".go": go, ".py": python, ".java": java };

/** The writer for the extension of `--out`. */
export function writerFor(file: string, { out, plain, package: packageName }: WriterFlags): Writer {
  const origin = basename(file);
  const language = languages[extname(out).toLowerCase()];
  if (packageName !== undefined && language !== go && language !== java) {
    throw new UsageError("--package belongs to Go and Java. Drop it.");
  }
  if (language) {
    return (catalog, earlier, report) => {
      const constants = nameConstants(language.prepare(rowsOf(catalog)), language, earlier, report);
      return language.source(constants, { out, origin, packageName });
    };
  }

  const typed = /\.[cm]?ts$/i.test(out);
  if (!typed && !/\.m?js$/i.test(out)) {
    throw new UsageError("--out must end in .ts, .js, .mjs, .go, .py or .java.");
  }
  if (plain) return (catalog) => plainSource(catalog, origin, typed);
  return (catalog) => {
    if (catalog.module?.unwritable.length) {
      const lost = listed(catalog.module.unwritable);
      throw new Refusal(
        `A generated module would lose ${lost}. Import this module as it is, or add --plain for the codes alone.`,
      );
    }
    return moduleSource(catalog, { origin, importFrom: importSourceFor(out), typed });
  };
}
