import { readFileSync } from "node:fs";
import { parse as parsePath } from "node:path";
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
import { isEndpoint, isRecord } from "@errpack/core/internal-plan";
import {
  type Components,
  errorResponses,
  openapiComponents,
  openapiDocument,
} from "@errpack/openapi";
import { load as loadYaml } from "js-yaml";
import { type LoadedCatalog, orderedSpec } from "../catalog.ts";
import { contractIn, packersAsDeclared, packersIn } from "../guard/exported-packers.ts";
import { Refusal, type Report, reasonOf, UsageError } from "../report.ts";
import { counted, listed, toJson } from "../text.ts";
import type { Action } from "./action.ts";
import type { PresetName } from "./preset-names.ts";

interface Flags {
  readonly preset?: PresetName;
  readonly domain?: string;
  readonly head?: string;
}

type Named = readonly [name: string, packer: Packer];

const presets: Readonly<Record<PresetName, (options: PackerOptions) => Packer>> = {
  problem,
  jsonApi,
  google,
  jsonRpc,
  codeMsgData,
};

/** `errpack openapi`: prints the document of a module's endpoints, or else components for errors and routes. */
export const openapi: Action<Flags> = async ({
  file,
  flags: { preset, domain, head },
  report,
  read,
}) => {
  if (domain !== undefined && preset !== "google") {
    throw new UsageError("--domain belongs to --preset google. Add that, or drop it.");
  }
  const catalog = await read();
  if (report.failed) return;
  const exported = [...packersIn(catalog.module?.exports ?? {})] as [string, Packer][];
  const routes = exported.filter(([, each]) => contractIn(each)?.route);
  if (!preset && routes.some(([, each]) => isEndpoint(contractIn(each)))) {
    const declared = packersAsDeclared(catalog.module?.exports ?? {}) as [string, Packer][];
    return `${toJson(moduleDocument(declared, headOf(file, head), report), 2)}\n`;
  }
  if (head !== undefined) {
    throw new UsageError("--head is for a module of endpoints, without --preset. Drop it.");
  }
  if (preset && routes.length > 0) {
    report.note(`Left out ${counted(routes.length, "route")}, since --preset names another shape.`);
  }
  const isOwn = !preset && (exported.length > 0 || catalog.module?.packer !== undefined);
  try {
    const errors = errorsOf(catalog);
    const options = { errors, ...(domain !== undefined && { domain }) };
    const components = isOwn
      ? moduleComponents(mainPacker(catalog, exported, report), errors, routes)
      : openapiComponents(presets[preset ?? "problem"](options), errors);
    return `${toJson({ components }, 2)}\n`;
  } catch (error) {
    // Core refuses a catalog that does not fit the shape, and an export that is no packer.
    const shape = isOwn ? "the module's packer" : `the ${preset ?? "problem"} preset`;
    throw asRefusal(error, `Cannot use ${shape}`);
  }
};

/** One of the library's own errors as a refusal; any other as it is. */
function asRefusal(error: unknown, lead: string): unknown {
  const reason = /^errpack: (.+)/s.exec(reasonOf(error))?.[1];
  return reason ? new Refusal(`${lead}: ${reason.replace(/\n\s*/g, " ")}`) : error;
}

type Head = Parameters<typeof openapiDocument>[1];

/** The document's other keys: those in the file of `--head`, and the module's name as a title. */
function headOf(file: string, headFile: string | undefined): Head {
  const info = { title: parsePath(file).name, version: "1" };
  if (headFile === undefined) return { info };
  try {
    const head: unknown = loadYaml(readFileSync(headFile, "utf8"));
    if (!isRecord(head)) throw new Error("it must hold an object");
    return { ...head, info: { ...info, ...Object(head.info) } };
  } catch (error) {
    throw new Refusal(`Cannot read ${headFile}: ${reasonOf(error)}`);
  }
}

function moduleDocument(exported: readonly Named[], head: Head, report: Report): object {
  const routes = exported.filter(([, each]) => contractIn(each)?.route);
  const endpoints = routes.filter(([, each]) => isEndpoint(contractIn(each)));
  const count = (named: readonly Named[]): number => new Set(named.map(([, each]) => each)).size;
  // An export that holds them all is the API, so its own name is no part of an operation's id.
  const within = (name: string): Named[] =>
    endpoints.flatMap(([path, each]) =>
      path.startsWith(`${name}.`) ? [[path.slice(name.length + 1), each] as const] : [],
    );
  const names = new Set(endpoints.map(([path]) => path.replace(/\..*/s, "")));
  const api =
    [...names].map(within).find((named) => count(named) === count(endpoints)) ?? endpoints;
  const bases = new Set(routes.map(([, each]) => contractIn(each)?.route?.call[0]));
  const others = routes.filter(
    ([, each]) => !isEndpoint(contractIn(each)) && !bases.has(contractIn(each)),
  );
  if (others.length > 0)
    report.note(
      `Left out ${listed(others.map(([name]) => name))}, for want of a method and a path.`,
    );
  try {
    return openapiDocument(Object.fromEntries(api), head);
  } catch (error) {
    throw asRefusal(error, "Cannot describe the endpoints");
  }
}

/** The packer whose shape the errors take: the export `packer`, else the module's only one. */
function mainPacker({ module }: LoadedCatalog, exported: Named[], report: Report): unknown {
  if (module?.packer !== undefined) return module.packer;
  const plain = exported.filter(([, each]) => !contractIn(each)?.route);
  const [only, rival] = new Set(plain.map(([, each]) => each));
  if (only && !rival) return only;
  const fix = "Export the packer of the errors under the name packer";
  if (plain.length < exported.length) {
    report.note(`Described the routes, but not each error on its own. ${fix}.`);
    return undefined;
  }
  const names = listed(plain.map(([name]) => name));
  report.add("warning", `Described the errors as problem details, not as any of ${names}. ${fix}.`);
  return problem();
}

/** A route has no path here, so each of its responses is a component, named as in `getUser_404`. */
function moduleComponents(packer: unknown, errors: Catalog, routes: Named[]): Components {
  const components: Components =
    packer === undefined
      ? { schemas: {}, responses: {} }
      : openapiComponents(packer as Packer, errors);
  for (const [name, route] of routes) {
    for (const [status, response] of Object.entries(errorResponses(route))) {
      // OpenAPI allows no other character in a component's key.
      const plain = `${name.replace(/[^\w.-]/g, "_")}_${status}`;
      let key = plain;
      for (let count = 2; key in components.responses; count++) key = `${plain}_${count}`;
      components.responses[key] = response;
    }
  }
  return components;
}

/** A module's own entries, which keep their details schemas; else entries made from the file. */
function errorsOf({ items, options, module }: LoadedCatalog): Catalog {
  const own = module?.factories as CatalogEntry[] | undefined;
  if (own) return Object.fromEntries(own.map((factory) => [factory.name, factory]));
  const specs = items.map((item) => [item.entry.name, orderedSpec(item)] as const);
  return defineErrors(Object.fromEntries(specs), options);
}
