import type { CatalogOptions, SchemeSpec } from "@errpack/core/internal-catalog";
import { type Item, type LoadedCatalog, orderedSpec } from "../catalog.ts";
import { writeScheme } from "../scheme-form.ts";
import { printable, toJson } from "../text.ts";
import { docComment } from "./doc-comment.ts";
import { literal, propertyKey } from "./literal.ts";

/** Raise it whenever a module of the new layout needs a newer errpack to run. */
const format = 1;

/** What a generated module needs to know about its surroundings. */
export interface ModuleOptions {
  /** The name of the catalog file. */
  readonly origin: string;
  readonly importFrom: string;
  /** TypeScript, or else plain JavaScript. */
  readonly typed: boolean;
}

/** The source of the module for a catalog. The same catalog always gives the same text. */
export function moduleSource({ items, options }: LoadedCatalog, target: ModuleOptions): string {
  const settings = settingLines(options);
  const scheme = options.scheme ? schemeSource(options.scheme).imports : [];
  const imports = ["defineErrors", ...scheme].join(", ");
  const catalog =
    settings.length === 0
      ? ["export const Errors = defineErrors({", ...items.map((item) => entry(item, "  ")), "});"]
      : [
          "export const Errors = defineErrors(",
          "  {",
          ...items.map((item) => entry(item, "    ")),
          "  },",
          "  {",
          ...settings,
          "  },",
          ");",
        ];
  const types = [
    "",
    "/** The code of any error in the catalog. */",
    `export type ErrorCode =${items.map((item) => `\n  | ${toJson(item.entry.code)}`).join("")};`,
    "",
    "/** The name of any error in the catalog. */",
    "export type ErrorName = keyof typeof Errors;",
  ];
  return [
    `// This file is generated, do not edit. (errpack module, format ${format})`,
    `// Change ${printable(target.origin)} and run \`errpack generate\` again.`,
    "",
    `import { ${imports} } from "${target.importFrom}";`,
    "",
    ...catalog,
    ...(target.typed ? types : []),
    "",
  ].join("\n");
}

function entry(item: Item, indent: string): string {
  const lead = `${indent}${propertyKey(item.entry.name)}: `;
  const spec = { ...orderedSpec(item), status: item.entry.status };
  return `${docComment(item.entry, indent)}\n${lead}${literal(spec, indent, lead.length)},`;
}

function settingLines({ scheme, status, reference, locale }: CatalogOptions): string[] {
  const plain = Object.entries({ status, reference, locale })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `    ${key}: ${toJson(value)},`);
  return scheme ? [`    scheme: ${schemeSource(scheme).source},`, ...plain] : plain;
}

function schemeSource(scheme: SchemeSpec): { source: string; imports: string[] } {
  const form = writeScheme(scheme);
  if (typeof form === "string") return { source: `schemes.${form}`, imports: ["schemes"] };
  const { extends: base, ...own } = form;
  if (base === undefined) {
    return { source: `defineScheme(${literal(own, "    ", 26)})`, imports: ["defineScheme"] };
  }
  const changes = Object.entries(own)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `      ${key}: ${literal(value, "      ", 16)},\n`);
  return {
    source: `defineScheme({\n      ...schemes.${base},\n${changes.join("")}    })`,
    imports: ["defineScheme", "schemes"],
  };
}
