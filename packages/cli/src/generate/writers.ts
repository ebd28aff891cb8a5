import { basename, extname } from "node:path";
import type { LoadedCatalog } from "../catalog.ts";
import { Refusal, type Report, UsageError } from "../report.ts";
import { listed } from "../text.ts";
import { type Edition, rowsOf } from "./code-list.ts";
import { importSourceFor } from "./import-source.ts";
import type { Language } from "./language.ts";
import { moduleSource } from "./module-source.ts";
import { plainSource } from "./plain-source.ts";

/** The flags that choose what `generate` writes. */
export interface WriterFlags {
  readonly out: string;
  readonly plain?: boolean;
  readonly ascii?: boolean;
  readonly package?: string;
}

/** Gives the text of a generated file, knowing the text that it has so far. */
export type Writer = (
  catalog: LoadedCatalog,
  earlier: string,
  report: Report,
  edition: Edition,
) => string;

// Loaded on demand, so that writing a module does not pay for them.
const languages: Readonly<Record<string, () => Promise<Language>>> = {
  ".go": async () => (await import("./go.ts")).go,
  ".py": async () => (await import("./python.ts")).python,
  ".java": async () => (await import("./java.ts")).java,
};

/** The writer for the extension of `--out`. */
export async function writerFor(
  file: string,
  { out, plain, ascii, package: packageName }: WriterFlags,
): Promise<Writer> {
  const origin = basename(file);
  const extension = extname(out).toLowerCase();
  const isJava = extension === ".java";
  const language = await languages[extension]?.();
  if (packageName !== undefined && extension !== ".go" && !isJava) {
    throw new UsageError("--package belongs to Go and Java. Drop it.");
  }
  if (ascii && !isJava) throw new UsageError("--ascii belongs to Java. Drop it.");
  if (language) {
    const { nameConstants } = await import("./identifiers.ts");
    return (catalog, earlier, report, edition) => {
      const constants = nameConstants(language.prepare(rowsOf(catalog)), language, earlier, report);
      // A file that escapes its comments stays so, since its build may read nothing but ASCII.
      const isAscii = ascii === true || (/&#\d{3,};/.test(earlier) && !/\P{ASCII}/u.test(earlier));
      const source = language.source(constants, { out, origin, packageName, isAscii, edition });
      if (isJava && source !== earlier && /\P{ASCII}/u.test(source)) {
        report.note(
          "The comments are UTF-8. Before Java 18, give javac -encoding UTF-8, or add --ascii here.",
        );
      }
      return source;
    };
  }

  const typed = /\.[cm]?ts$/i.test(out);
  if (!typed && !/\.m?js$/i.test(out)) {
    throw new UsageError("--out must end in .ts, .js, .mjs, .go, .py or .java.");
  }
  if (plain)
    return (catalog, _earlier, _report, edition) => plainSource(catalog, origin, typed, edition);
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
