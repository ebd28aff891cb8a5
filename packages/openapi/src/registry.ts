import type { Packer } from "@errpack/core/contract";
import { contractOf } from "@errpack/core/internal-plan";
import { bodySchema } from "./body-schema.ts";
import { ComponentStore, type Reference } from "./component-store.ts";
import { type Dialect, dialectOf } from "./dialect.ts";
import { inline } from "./inline.ts";
import { anyOf, type JsonSchema, mapValues } from "./json-schema.ts";
import { digest } from "./names.ts";
import { type Errors, type Outcome, outcomesOf } from "./outcomes.ts";
import { examplesOf, groupBy, responseOf } from "./response-object.ts";

/** The options of `createOpenapiRegistry`. */
export interface OpenapiRegistryOptions {
  /** The document's version: `2.0`, `3.0.3` and the like. By default it is 3.1. */
  readonly version?: string;
  /** Names that the document's own components have, and that the registry must leave free. */
  readonly reserved?: readonly string[];
}

/** Describes the routes of one document, with each error, model and response written once. */
export interface OpenapiRegistry {
  /** What `errorResponses` gives, as a reference for each status. */
  responses(packer: Packer, errors?: Errors): Record<string, Reference>;
  /** Adds what the references so far lead to, and gives the document back. */
  addTo<Document extends object>(document: Document): Document;
}

/**
 * Starts a document whose operations share their parts.
 * @example
 * const registry = createOpenapiRegistry();
 * const paths = { "/me": { get: { responses: registry.responses(getUser) } } };
 * const document = registry.addTo({ openapi: "3.1.0", info, paths });
 */
export function createOpenapiRegistry({
  version,
  reserved = [],
}: OpenapiRegistryOptions = {}): OpenapiRegistry {
  const dialect = dialectOf(version, "createOpenapiRegistry", ["2.0", "3.0", "3.1"]);
  const store = new ComponentStore(dialect, reserved);
  return {
    responses(packer, errors = []) {
      const byStatus = groupBy(namedOutcomes(packer, errors), "status");
      return mapValues(Object.fromEntries(byStatus), (outcomes) => share(outcomes, store, dialect));
    },
    addTo(document) {
      store.addTo(document);
      return document;
    },
  };
}

/** A route that extends its shape has errors of its own form. The usual ones keep the plain names. */
function namedOutcomes(packer: Packer, errors: Errors): Outcome[] {
  const taker = "registry.responses";
  const contract = contractOf(packer, taker);
  const { plan, route } = contract;
  const outcomes = outcomesOf(packer, errors, taker);
  if (!route || route.parent.plan === plan) return outcomes;
  const suffix = digest(JSON.stringify(inline(bodySchema(contract))));
  return outcomes.map((each) => ({ ...each, key: `${each.key}_${suffix}` }));
}

function share(outcomes: readonly Outcome[], store: ComponentStore, dialect: Dialect): Reference {
  const response =
    dialect === "2.0" ? swaggerResponse(outcomes, store) : openapiResponse(outcomes, store);
  const [{ key, kind }, ...others] = outcomes as [Outcome, ...Outcome[]];
  const isErrors = kind !== "success" && others.length < 3;
  const name = isErrors
    ? outcomes.map((outcome) => outcome.key).join("_")
    : `${key}_${digest(JSON.stringify(response))}`;
  return store.add("responses", name, response);
}

function openapiResponse(outcomes: readonly Outcome[], store: ComponentStore): object {
  const hasSuccess = outcomes[0]?.kind === "success";
  const schemaOf = ({ kind, key, schema }: Outcome): JsonSchema =>
    kind === "success" ? store.place(schema) : store.add("schemas", key, store.place(schema));

  return responseOf(hasSuccess ? withCommonError(outcomes) : outcomes, (group) => {
    const schema = anyOf(group.map(schemaOf));
    // A viewer makes a better example of a lone success from its schema.
    if (outcomes.length === 1)
      return hasSuccess ? { schema } : { schema, examples: examplesOf(group) };
    const examples = mapValues(examplesOf(group), (example, key) =>
      hasSuccess && key === outcomes[0]?.key ? example : store.add("examples", key, example),
    );
    return { schema, examples };
  });
}

/** In an always-200 API every route's response holds the implied errors, so they count as one. */
function withCommonError(outcomes: readonly Outcome[]): readonly Outcome[] {
  const implied = outcomes.filter(({ kind }) => kind === "implied");
  if (!implied[0]) return outcomes;
  const common: Outcome = {
    ...implied[0],
    key: "CommonError",
    summary: "An error that any route may give",
    schema: anyOf(implied.map(({ schema }) => schema)),
    example: () => undefined,
    headers: implied.flatMap(({ headers }) => headers),
  };
  return [...outcomes.filter(({ kind }) => kind !== "implied"), common];
}

/** Swagger 2.0 has one schema for a response, and one example for each media type. */
function swaggerResponse(outcomes: readonly Outcome[], store: ComponentStore): object {
  const { description, headers, content } = responseOf(outcomes, ([first]) => first?.example());
  const schema = store.place(anyOf(outcomes.map((outcome) => outcome.schema)));
  return {
    description,
    ...(headers && { headers: mapValues(headers, (header) => header.schema) }),
    ...(content && { schema }),
    ...(outcomes[0]?.kind !== "success" && { examples: content }),
  };
}
