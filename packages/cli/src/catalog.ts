import type { CatalogOptions, Entry, EntrySpec, SchemeSpec } from "@errpack/core/internal-catalog";

/** One entry of a catalog file. */
export interface Item {
  /** With every default worked out. */
  readonly entry: Entry;
  /** As the file declares it. Always plain JSON. */
  readonly spec: EntrySpec;
  readonly line: number | undefined;
  /** The layout of its code. The parts of a merged catalog may each have their own. */
  readonly scheme: SchemeSpec | undefined;
}

/** A catalog, whatever kind of file it came from. */
export interface LoadedCatalog {
  readonly items: readonly Item[];
  /** The names of the entries that are too faulty to be among the items. */
  readonly unresolved: ReadonlySet<string>;
  readonly options: CatalogOptions;
  /** What only a module can hold. */
  readonly module?: {
    /** Its entries, if `defineErrors` made them. */
    readonly factories?: readonly unknown[];
    readonly packer: unknown;
    /** Everything that it exports, by name. */
    readonly exports: Readonly<Record<string, unknown>>;
    /** The parts that no data file can express, such as `UserNotFound.details`. */
    readonly unwritable: readonly string[];
  };
}

/** An entry's message in each of its languages, the default one first. */
export function textsOf({ msg, wordings }: Entry): [language: string | undefined, text: string][] {
  if (typeof msg === "string") return [[undefined, msg]];
  return wordings.map(({ language, template }) => [
    language,
    template.map((piece, index) => (index % 2 === 1 ? `{${piece}}` : piece)).join(""),
  ]);
}

/** Every language that some message is written in, in order of appearance. */
export function languagesOf({ items }: LoadedCatalog): string[] {
  const languages = items.flatMap(({ entry }) => entry.wordings.map(({ language }) => language));
  return [...new Set(languages)].filter((language) => language !== undefined);
}

/** An entry as it is written out: its code spelt out, and its fields in a fixed order. */
export function orderedSpec({ entry, spec }: Item): EntrySpec {
  const { status, msg, title, reference, deprecated, headers, log, stack, meta } = spec;
  return { code: entry.code, status, msg, title, reference, deprecated, headers, log, stack, meta };
}
