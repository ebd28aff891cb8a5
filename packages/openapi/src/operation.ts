import type { Packer } from "@errpack/core/contract";
import { contractOf, isEndpoint, type PayloadSchema } from "@errpack/core/internal-plan";
import { bodySchema } from "./body-schema.ts";
import { ComponentStore } from "./component-store.ts";
import { jsonSchemaOf } from "./convert.ts";
import { anyOf, type JsonSchema, mapValues } from "./json-schema.ts";
import { pascalCase, wordsOf } from "./names.ts";
import { outcomesOf } from "./outcomes.ts";
import { type RequestParts, requestOf } from "./request.ts";
import { examplesOf, groupBy, responseOf } from "./responses.ts";

/** An OpenAPI Operation Object. */
export interface Operation extends RequestParts {
  operationId?: string;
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
 * Parts of a document in OpenAPI 3.0 that another generator makes. Their only references lead to
 * the models that have a name or are recursive. A model that a request holds is named as in
 * `UserInput`, since another operation may send `User`.
 */
export class DocumentParts {
  readonly #store = new ComponentStore("3.0", [], true);
  readonly #holder = { components: { schemas: {} } };

  /** One route's operation. */
  operation(packer: Packer): Operation {
    const contract = contractOf(packer, "errpack");
    const { endpoint, openapi = {} } = contract.route ?? {};
    const name = pascalCase(endpoint ? wordsOf(endpoint) : []);
    const byStatus = Object.fromEntries(groupBy(outcomesOf(packer, [], "errpack"), "status"));
    const responses = mapValues(byStatus, (outcomes) =>
      responseOf(outcomes, (group) => ({
        schema: anyOf(group.map(({ schema }) => this.#store.place(schema, `${name}Data`))),
        examples: examplesOf(group),
      })),
    );
    const request = isEndpoint(contract) && requestOf(contract, this.#store, name);
    return JSON.parse(JSON.stringify(overlaid({ ...request, responses }, openapi)));
  }

  /** The `content` of a response that may be any of a packer's errors. */
  anyError(packer: Packer): Record<string, { schema: JsonSchema }> {
    const contract = contractOf(packer, "errpack");
    const schema = this.#store.place(bodySchema(contract));
    return { [contract.contentType.replace(/;.*/, "")]: { schema } };
  }

  /** What a schema sends. */
  schema(schema: PayloadSchema): JsonSchema {
    return this.#store.place(jsonSchemaOf(schema));
  }

  /** The models that the parts so far refer to, by name. */
  models(): Record<string, JsonSchema> {
    this.#store.addTo(this.#holder);
    return this.#holder.components.schemas;
  }
}
