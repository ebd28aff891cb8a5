import {
  type Catalog,
  type CatalogEntry,
  codeMsgData,
  defineErrors,
  google,
  jsonApi,
  jsonRpc,
  type Packer,
  type PackerOptions,
  problem,
} from "@errpack/core";
import { openapiComponents } from "@errpack/openapi";
import { type LoadedCatalog, orderedSpec } from "../catalog.ts";
import { Refusal, reasonOf, UsageError } from "../report.ts";
import { toJson } from "../text.ts";
import type { Action } from "./action.ts";
import type { PresetName } from "./preset-names.ts";

interface Flags {
  readonly preset?: PresetName;
  readonly domain?: string;
}

const presets: Readonly<Record<PresetName, (options: PackerOptions) => Packer>> = {
  problem,
  jsonApi,
  google,
  jsonRpc,
  codeMsgData,
};

/** `errpack openapi`: prints the catalog's OpenAPI components, for a preset or the module's packer. */
export const openapi: Action<Flags> = async ({ flags: { preset, domain }, report, read }) => {
  if (domain !== undefined && preset !== "google") {
    throw new UsageError("--domain belongs to --preset google. Add that, or drop it.");
  }
  const catalog = await read();
  if (report.failed) return;
  const ownPacker = preset === undefined ? catalog.module?.packer : undefined;
  try {
    const errors = errorsOf(catalog);
    const options = { errors, ...(domain !== undefined && { domain }) };
    const packer = (ownPacker as Packer | undefined) ?? presets[preset ?? "problem"](options);
    return `${toJson({ components: openapiComponents(packer, errors) }, 2)}\n`;
  } catch (error) {
    // Core refuses a catalog that does not fit the shape, and an export that is no packer.
    const reason = /^errpack: (.+)/s.exec(reasonOf(error))?.[1];
    if (!reason) throw error;
    const shape = ownPacker ? "the module's packer" : `the ${preset ?? "problem"} preset`;
    throw new Refusal(`Cannot use ${shape}: ${reason.replace(/\n\s*/g, " ")}`);
  }
};

/** A module's own entries, which keep their details schemas; else entries made from the file. */
function errorsOf({ items, options, module }: LoadedCatalog): Catalog {
  const own = module?.factories as CatalogEntry[] | undefined;
  if (own) return Object.fromEntries(own.map((factory) => [factory.name, factory]));
  const specs = items.map((item) => [item.entry.name, orderedSpec(item)] as const);
  return defineErrors(Object.fromEntries(specs), options);
}
