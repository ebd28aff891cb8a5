import type { Catalog, CatalogEntry, Packer } from "@errpack/core/contract";
import { contractOf, isEndpoint, memo } from "@errpack/core/internal-plan";
import {
  ComponentStore,
  dialectOf,
  type Operation,
  overlaid,
  pascalCase,
  requestOf,
  sharedResponses,
  wordsOf,
} from "@errpack/openapi/internal";
import type { RouteOptions } from "fastify";

/** One of Fastify's routes, and what it answers with. */
export interface DescribedRoute {
  readonly route: RouteOptions;
  readonly packer: Packer;
  readonly errors: readonly CatalogEntry[] | Catalog | undefined;
}

/** Holds the number of a described route. The plugin copies it from schema to operation. */
export const markKey = "x-errpack";

type Responses = Record<string, { $ref?: string; links?: object }>;

interface Document {
  readonly openapi?: string;
  readonly paths?: Record<string, Record<string, object> & { additionalOperations?: object }>;
  readonly components?: Record<string, object>;
  readonly definitions?: object;
  readonly responses?: object;
}

/** What errpack has written into one document. */
interface Written {
  readonly store: ComponentStore;
  /** For each of its references, the `responses` that hold it and its status there. */
  readonly uses: Map<string, [Responses, string][]>;
}

const writtenIn = memo(
  (document: Document): Written => ({ store: storeFor(document), uses: new Map() }),
);

/** Gives each marked operation of a document its input and responses. The route's own schema wins. */
export function describeOperations(document: Document, routes: readonly DescribedRoute[]): void {
  const { store, uses } = writtenIn(document);
  const operations = Object.values(document.paths ?? {}).flatMap((path) =>
    Object.values({ ...path, ...path.additionalOperations }),
  );
  // Replies come first, so that what is sent has a model's plain name.
  const marked = (operations as Operation[]).flatMap((operation) => {
    const described = routes[Number(operation[markKey]) - 1];
    if (!described) return [];
    delete operation[markKey];
    const responses = sharedResponses(described.packer, described.errors ?? [], store);
    return { operation, described, responses };
  });
  for (const { operation, described, responses } of marked) {
    const declared = declaredOperation(described, store, wantedOf(responses, operation, described));
    Object.assign(operation, overlaid(declared, ownKeys(operation, declared, described)));
    for (const [status, reference] of Object.entries(responses)) {
      if (operation.responses[status] !== reference) continue;
      const use: [Responses, string] = [operation.responses, status];
      if (!uses.get(reference.$ref)?.push(use)) uses.set(reference.$ref, [use]);
    }
  }
  store.addTo(document);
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

function storeFor({ openapi, components, definitions, responses }: Document): ComponentStore {
  const sections = [definitions, responses, ...Object.values(components ?? {})];
  const reserved = sections.flatMap((section) => Object.keys(section ?? {}));
  return new ComponentStore(
    dialectOf(openapi ?? "2.0", "errpack", ["2.0", "3.0", "3.1"]),
    reserved,
  );
}

/** A plain packer does not know the status of a route's success, but the route's schema does. */
function wantedOf(
  responses: Responses,
  given: Operation,
  { route, packer }: DescribedRoute,
): Responses {
  const contract = contractOf(packer, "errpack");
  const { status } = contract.fallbacks.ok;
  const hasOwnSuccess =
    route.schema?.response && Object.keys(given.responses).some((key) => key.startsWith("2"));
  if (!hasOwnSuccess || contract.route || contract.options.status === status) return responses;
  const { [status]: _, ...failures } = responses;
  return failures;
}

/** The operation as the contract declares it. */
function declaredOperation(
  { route, packer }: DescribedRoute,
  store: ComponentStore,
  responses: Responses,
): Operation {
  const contract = contractOf(packer, "errpack");
  const { openapi, events, file } = contract.route ?? {};
  const operation: Operation = {
    ...(isEndpoint(contract) &&
      requestOf(contract, store, pascalCase(wordsOf(contract.route.endpoint)))),
    responses,
  };
  if (store.dialect === "2.0" && (events || file))
    operation.produces = [file ?? "text/event-stream", contract.contentType.replace(/;.*/, "")];
  // `handle` may serve an endpoint under another URL, and Swagger 2.0 allows one body.
  const segments = route.url.split("/");
  operation.parameters &&= operation.parameters.filter(({ name, in: where }) =>
    where === "path"
      ? segments.includes(`:${name}`)
      : !(route.schema?.body && /^(body|formData)$/.test(where)),
  );
  const { operationId, ...keys } = JSON.parse(JSON.stringify(openapi ?? {}));
  // Fastify adds a HEAD route for each GET, and an id must not be repeated.
  const isTwin = route.method === "HEAD" && contract.route?.endpoint?.method !== "HEAD";
  return overlaid(operation, operationId && !isTwin ? { operationId, ...keys } : keys);
}

/** What the plugin took from the route's own schema, without what it made up in its absence. */
function ownKeys(
  given: Operation,
  declared: Operation,
  { route, packer }: DescribedRoute,
): Record<string, unknown> {
  const own: Record<string, unknown> = { ...given };
  if (given.parameters && !route.schema?.params) {
    const known = declared.parameters?.filter((each) => each.in === "path").map(({ name }) => name);
    own.parameters = given.parameters.filter(
      (each) => each.in !== "path" || !known?.includes(each.name),
    );
  }
  // The plugin's default 200 suits bare data alone.
  const { status } = contractOf(packer, "errpack").fallbacks.ok;
  const isDefault =
    route.schema?.response === undefined && !(given.responses as Responses)[200]?.links;
  if (isDefault && declared.responses[status]) own.responses = {};
  return own;
}
