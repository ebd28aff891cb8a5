import type { Catalog, CatalogEntry, Packer } from "@errpack/core/contract";
import { contractOf, memo } from "@errpack/core/internal-plan";
import { createOpenapiRegistry, type OpenapiRegistry } from "@errpack/openapi";
import type { RouteOptions } from "fastify";

/** What a route answers with. */
export interface Contract {
  readonly route: RouteOptions;
  readonly packer: Packer;
  readonly errors: readonly CatalogEntry[] | Catalog | undefined;
}

/** Holds the number of a route's contract. The plugin copies it from schema to operation. */
export const markKey = "x-errpack";

type Responses = Record<string, { $ref?: string; links?: object }>;

interface Operation {
  responses: Responses;
  [markKey]?: number;
}

interface Document {
  readonly openapi?: string;
  readonly paths?: Record<string, Record<string, object> & { additionalOperations?: object }>;
  readonly components?: Record<string, object>;
  readonly definitions?: object;
  readonly responses?: object;
}

/** What errpack has written into one document. */
interface Written {
  readonly registry: OpenapiRegistry;
  /** For each reference, the `responses` that hold it and its status there. */
  readonly uses: Map<string, [Responses, string][]>;
}

const writtenIn = memo(
  (document: Document): Written => ({ registry: registryFor(document), uses: new Map() }),
);

/** Gives each marked operation of a document its responses. The route's own responses win. */
export function describeOperations(document: Document, contracts: readonly Contract[]): void {
  const { registry, uses } = writtenIn(document);
  const operations = Object.values(document.paths ?? {}).flatMap((path) =>
    Object.values({ ...path, ...path.additionalOperations }),
  );
  for (const operation of operations as Operation[]) {
    const contract = contracts[(operation[markKey] ?? 0) - 1];
    if (!contract) continue;
    delete operation[markKey];
    operation.responses = merge(operation.responses, registry, contract);
    for (const [status, { $ref }] of Object.entries(operation.responses)) {
      if (!$ref) continue;
      if (!uses.get($ref)?.push([operation.responses, status]))
        uses.set($ref, [[operation.responses, status]]);
    }
  }
  registry.addTo(document);
}

/** Moves each response that only one operation has into it, where it is shorter and easier to read. */
export function inlineUnshared(document: Document): void {
  const shared = Object(document.components?.responses ?? document.responses);
  for (const [reference, [use, another]] of writtenIn(document).uses) {
    if (!use || another) continue;
    const [responses, status] = use;
    const name = reference.slice(reference.lastIndexOf("/") + 1);
    responses[status] = shared[name];
    delete shared[name];
  }
}

function registryFor({ openapi, components, definitions, responses }: Document): OpenapiRegistry {
  const sections = [definitions, responses, ...Object.values(components ?? {})];
  const reserved = sections.flatMap((section) => Object.keys(section ?? {}));
  return createOpenapiRegistry({ version: openapi ?? "2.0", reserved });
}

function merge(given: Responses, registry: OpenapiRegistry, contract: Contract): Responses {
  const { route, packer, errors } = contract;
  const ours: Responses = registry.responses(packer, errors);
  const compiled = contractOf(packer, "errpack");
  const { status } = compiled.fallbacks.ok;

  if (route.schema?.response === undefined) {
    // All that was given is the plugin's default 200, which suits bare data alone.
    return ours[status] && !given[200]?.links ? ours : { ...ours, ...given };
  }
  // A plain packer does not know the status of a route's success, but the route's schema does.
  const hasOwnSuccess = Object.keys(given).some((key) => key.startsWith("2"));
  if (hasOwnSuccess && !compiled.route && compiled.options.status !== status) delete ours[status];
  return { ...ours, ...given };
}
