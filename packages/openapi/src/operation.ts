import type { Packer } from "@errpack/core/contract";
import { contractOf, isEndpoint } from "@errpack/core/internal-plan";
import { ComponentStore } from "./component-store.ts";
import { dialectOf } from "./dialect.ts";
import { anyOf, type JsonSchema, mapValues } from "./json-schema.ts";
import { pascalCase, wordsOf } from "./names.ts";
import { type Errors, outcomesOf } from "./outcomes.ts";
import { type RequestParts, requestOf } from "./request.ts";
import { examplesOf, groupBy, responseOf } from "./response-object.ts";

/** An OpenAPI Operation Object. */
export interface Operation extends RequestParts {
  responses: Record<string, object>;
  [key: string]: unknown;
}

/**
 * An operation with some keys laid over it. They win one parameter at a time, and one status at a
 * time, so adding a cookie or a redirect loses nothing.
 */
export function overlaid(operation: Operation, keys: Readonly<Record<string, unknown>>): Operation {
  const { parameters: own = [], responses } = keys as Partial<Operation>;
  const idOf = ({ name, in: where }: { name: string; in: string }): string =>
    `${where} ${where === "header" ? name.toLowerCase() : name}`;
  const kept = operation.parameters?.filter((each) => !own.map(idOf).includes(idOf(each))) ?? [];
  return {
    ...operation,
    ...keys,
    ...(kept.length > 0 && { parameters: [...kept, ...own] }),
    responses: { ...operation.responses, ...responses },
  };
}

/**
 * One route's operation, for a document that another generator makes. Its only references lead to
 * `schemas`, the models that have a name or are recursive. A model that a request holds is named
 * as in `UserInput`, since another operation may send `User`.
 */
export function operationOf(
  packer: Packer,
  { version, errors = [] }: { readonly version?: string; readonly errors?: Errors } = {},
): { operation: Operation; schemas: Record<string, JsonSchema> } {
  const contract = contractOf(packer, "errpack");
  const store = new ComponentStore(dialectOf(version, "errpack", ["3.0", "3.1"]), [], true);
  const { endpoint, openapi = {} } = contract.route ?? {};
  const name = pascalCase(endpoint ? wordsOf(endpoint) : []);
  const byStatus = Object.fromEntries(groupBy(outcomesOf(packer, errors, "errpack"), "status"));
  const responses = mapValues(byStatus, (outcomes) =>
    responseOf(outcomes, (group) => ({
      schema: anyOf(group.map(({ schema }) => store.place(schema, `${name}Data`))),
      examples: examplesOf(group),
    })),
  );
  const request = isEndpoint(contract) && requestOf(contract, store, name);
  const holder = { components: { schemas: {} } };
  store.addTo(holder);
  const operation = JSON.parse(JSON.stringify(overlaid({ ...request, responses }, openapi)));
  return { operation, schemas: holder.components.schemas };
}
