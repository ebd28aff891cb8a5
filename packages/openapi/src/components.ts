import type { Packer } from "@errpack/core/contract";
import { contractOf } from "@errpack/core/internal-plan";
import { bodySchema } from "./body-schema.ts";
import { inline } from "./inline.ts";
import type { JsonSchema } from "./json-schema.ts";
import { anyErrorKey, type Errors, outcomesOf } from "./outcomes.ts";
import { examplesOf, type ResponseObject, responseOf } from "./responses.ts";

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
export function openapiComponents(packer: Packer, errors?: Errors): Components {
  const contract = contractOf(packer, "openapiComponents");
  const components: Components = {
    schemas: { [anyErrorKey]: inline(bodySchema(contract)) },
    responses: {},
  };
  const listed = errors ?? contract.options.errors ?? [];
  for (const outcome of outcomesOf(packer, listed, "openapiComponents")) {
    if (outcome.kind === "success" && !contract.plan.data && !contract.data) continue;
    const schema = { $ref: `#/components/schemas/${outcome.key}` };
    components.schemas[outcome.key] = inline(outcome.schema);
    components.responses[outcome.key] = responseOf([outcome], (group) => ({
      schema,
      examples: examplesOf(group),
    }));
  }
  return components;
}
