// What an adapter needs to add to a document that another generator makes. Not a public API.

import type { Packer } from "@errpack/core/contract";
import { contractOf, type PayloadSchema } from "@errpack/core/internal-plan";
import { bodySchema } from "./body-schema.ts";
import { ComponentStore } from "./component-store.ts";
import { jsonSchemaOf } from "./convert.ts";
import { anyOf, type JsonSchema, mapValues } from "./json-schema.ts";
import { outcomesOf } from "./outcomes.ts";
import { examplesOf, groupBy, responseOf } from "./response-object.ts";

/** Parts of an OpenAPI 3.0 document, with no references but those to named or recursive models. */
export class DocumentParts {
  readonly #store = new ComponentStore("3.0", []);

  /** What `errorResponses` gives. */
  responses(packer: Packer): Record<string, object> {
    const byStatus = Object.fromEntries(groupBy(outcomesOf(packer, [], "Responds"), "status"));
    return mapValues(byStatus, (outcomes) =>
      responseOf(outcomes, (group) => ({
        schema: this.#store.place(anyOf(group.map(({ schema }) => schema))),
        examples: examplesOf(group),
      })),
    );
  }

  /** The `content` of a response that may be any of a packer's errors. */
  anyError(packer: Packer): Record<string, object> {
    const contract = contractOf(packer, "Responds");
    const schema = this.#store.place(bodySchema(contract));
    return { [contract.contentType.replace(/;.*/, "")]: { schema } };
  }

  /** What a schema sends. */
  schema(schema: PayloadSchema): JsonSchema {
    return this.#store.place(jsonSchemaOf(schema));
  }

  /** The models that the parts so far refer to, by name. */
  models(): Record<string, JsonSchema> {
    const document: { components?: { schemas?: Record<string, JsonSchema> } } = {};
    this.#store.addTo(document);
    return document.components?.schemas ?? {};
  }
}
