import type { Packer } from "@errpack/core/contract";
import { dialectOf, inDialect } from "./dialect.ts";
import { inline } from "./inline.ts";
import { anyOf } from "./json-schema.ts";
import { type Errors, outcomesOf } from "./outcomes.ts";
import { examplesOf, groupBy, type ResponseObject, responseOf } from "./response-object.ts";

/** The options of `errorResponses`. */
export interface ResponsesOptions {
  /** The document's version of OpenAPI, such as `3.0.3`. By default it is 3.1. */
  readonly version?: string;
}

/**
 * An operation's `responses` by status, with no references: the success, the route's errors, any
 * further `errors`, and the 400 and the 500 that every route may give.
 * @example { get: { responses: errorResponses(getUser) } }
 */
export function errorResponses(
  packer: Packer,
  errors: Errors = [],
  options?: ResponsesOptions,
): Record<string, ResponseObject> {
  const dialect = dialectOf(options?.version, "errorResponses", ["3.0", "3.1"]);
  const byStatus = groupBy(outcomesOf(packer, errors, "errorResponses"), "status");
  const responses = byStatus.map(([status, outcomes]) => [
    status,
    responseOf(outcomes, (group) => ({
      schema: inDialect(anyOf(group.map(({ schema }) => inline(schema))), dialect),
      examples: examplesOf(group),
    })),
  ]);
  return Object.fromEntries(responses);
}
