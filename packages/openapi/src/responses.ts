import type { Catalog, CatalogEntry, Packer } from "@errpack/core";
import { anyOf, type JsonSchema } from "./json-schema.ts";
import { type Outcome, outcomesOf } from "./outcomes.ts";

/** An OpenAPI Example Object. */
export interface ExampleObject {
  summary: string;
  value: unknown;
}

/** An OpenAPI Response Object. */
export interface ResponseObject {
  description: string;
  headers?: Record<string, { schema: JsonSchema }>;
  content: Record<string, { schema: JsonSchema; examples: Record<string, ExampleObject> }>;
}

/**
 * An operation's `responses` by status, with an example per error. The 400 and the 500 that any
 * route may give are included, and so is the success when the shape has `ep.data`.
 * @example { get: { responses: errorResponses(packer, [Errors.UserNotFound]) } }
 */
export function errorResponses(
  packer: Packer,
  errors: Catalog | readonly CatalogEntry[] = [],
): Record<string, ResponseObject> {
  const byStatus = groupBy(outcomesOf(packer, errors, "errorResponses"), ({ status }) => status);
  return Object.fromEntries(byStatus.map(([status, group]) => [status, responseOf(group)]));
}

/** The one response that stands for several outcomes. */
export function responseOf(outcomes: readonly Outcome[]): ResponseObject {
  const names = new Set(outcomes.flatMap(({ headers }) => headers));
  const headers = [...names].map((name) => [name, { schema: { type: "string" } }]);
  const content = groupBy(outcomes, ({ mediaType }) => mediaType).map(([mediaType, group]) => {
    const shown = group.filter(({ example }) => example !== undefined);
    const examples = shown.map(({ key, summary, example }) => [key, { summary, value: example }]);
    const schema = anyOf(group.map((outcome) => outcome.schema));
    return [mediaType, { schema, examples: Object.fromEntries(examples) }];
  });
  const lines = outcomes.map(({ summary }) => asMarkdownText(summary));
  return {
    description: lines.length > 1 ? lines.map((line) => `- ${line}`).join("\n") : `${lines[0]}`,
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
    content: Object.fromEntries(content),
  };
}

/** A description is CommonMark, and a message is not. */
function asMarkdownText(text: string): string {
  const escaped = text
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[\\`*_[\]<>&~|]/g, "\\$&");
  return escaped.replace(/^(\d*)([#+.)-])/, "$1\\$2");
}

function groupBy<Key>(
  outcomes: readonly Outcome[],
  keyOf: (outcome: Outcome) => Key,
): [Key, Outcome[]][] {
  const keys = [...new Set(outcomes.map(keyOf))];
  return keys.map((key) => [key, outcomes.filter((outcome) => keyOf(outcome) === key)]);
}
