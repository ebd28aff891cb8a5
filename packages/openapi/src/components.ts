import type { Catalog, CatalogEntry, Packer } from "@errpack/core";
import { compiledOf } from "@errpack/core/internal-plan";
import { bodySchema } from "./body-schema.ts";
import type { JsonSchema } from "./json-schema.ts";
import { anyErrorKey, outcomesOf } from "./outcomes.ts";
import { type ResponseObject, responseOf } from "./responses.ts";

/** An OpenAPI Components Object. */
export interface Components {
  schemas: Record<string, JsonSchema>;
  responses: Record<string, ResponseObject>;
}

/**
 * A document's `components`: a schema and a response under each error's name, and the schema
 * `AnyError`, which every error's body fits.
 * @example { 404: { $ref: "#/components/responses/UserNotFound" } }
 */
export function openapiComponents(
  packer: Packer,
  errors?: Catalog | readonly CatalogEntry[],
): Components {
  const compiled = compiledOf(packer, "openapiComponents");
  const components: Components = {
    schemas: { [anyErrorKey]: bodySchema(compiled) },
    responses: {},
  };
  const listed = errors ?? compiled.options.errors ?? [];
  for (const outcome of outcomesOf(packer, listed, "openapiComponents")) {
    if (outcome.success && !compiled.plan.data) continue;
    const schema = { $ref: `#/components/schemas/${outcome.key}` };
    components.schemas[outcome.key] = outcome.schema;
    components.responses[outcome.key] = responseOf([{ ...outcome, schema }]);
  }
  return components;
}
