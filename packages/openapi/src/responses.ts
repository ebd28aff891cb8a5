import type { Packer } from "@errpack/core/contract";
import { dialectOf, inDialect } from "./dialect.ts";
import { inline } from "./inline.ts";
import { anyOf, type JsonSchema } from "./json-schema.ts";
import { type Errors, type Outcome, outcomesOf } from "./outcomes.ts";

/** An OpenAPI Example Object. */
export interface ExampleObject {
  summary: string;
  value: unknown;
}

/** An OpenAPI Response Object. */
export interface ResponseObject {
  description: string;
  headers?: Record<string, { schema: JsonSchema }>;
  /** Left out for a route's 204 or 205. */
  content: Record<string, { schema: JsonSchema; examples: Record<string, ExampleObject> }>;
}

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

/** The one response that stands for several outcomes. `mediaOf` describes those of a media type. */
export function responseOf<Media>(
  outcomes: readonly Outcome[],
  mediaOf: (group: readonly Outcome[]) => Media,
): Omit<ResponseObject, "content"> & { content: Record<string, Media> } {
  const names = new Set(outcomes.flatMap(({ headers }) => headers));
  const headers = [...names].map((name) => [name, { schema: { type: "string" } }]);
  const withBody = outcomes.filter(({ mediaType }) => mediaType !== undefined);
  const content = groupBy(withBody, "mediaType").map(([type, group]) => [type, mediaOf(group)]);
  const lines = outcomes.map(({ summary }) => asMarkdownText(summary));
  return {
    description: lines.length > 1 ? lines.map((line) => `- ${line}`).join("\n") : `${lines[0]}`,
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
    ...((content.length > 0 && { content: Object.fromEntries(content) }) as { content: never }),
  };
}

/** The examples of some outcomes, by key. */
export function examplesOf(outcomes: readonly Outcome[]): Record<string, ExampleObject> {
  const all = outcomes.map(
    ({ key, summary, example }) => [key, { summary, value: example() }] as const,
  );
  return Object.fromEntries(all.filter(([, { value }]) => value !== undefined));
}

/** Outcomes by their status or their media type. */
export function groupBy(
  outcomes: readonly Outcome[],
  field: "status" | "mediaType",
): [string, Outcome[]][] {
  const values = [...new Set(outcomes.map((outcome) => outcome[field]))];
  return values.map((value) => [`${value}`, outcomes.filter((each) => each[field] === value)]);
}

/** A description is CommonMark, and a message is not. */
function asMarkdownText(text: string): string {
  const escaped = text
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[\\`*_[\]<>&~|]/g, "\\$&");
  return escaped.replace(/^(\d*)([#+.)-])/, "$1\\$2");
}
