import type { Catalog, CatalogEntry, Packer } from "@errpack/core";
import {
  compiledOf,
  type Entry,
  entriesOf,
  fillTemplate,
  isSuccess,
} from "@errpack/core/internal-plan";
import { bodySchema } from "./body-schema.ts";
import { errorExample, successExample } from "./examples.ts";
import type { JsonSchema } from "./json-schema.ts";

/** One way in which an operation can end. */
export interface Outcome {
  /** Unique among the outcomes, and fit to be a component's key. */
  readonly key: string;
  readonly success: boolean;
  readonly status: number;
  readonly mediaType: string;
  readonly summary: string;
  readonly schema: JsonSchema;
  readonly example: unknown;
  readonly headers: readonly string[];
}

const statusRoles = ["status", "statusText", "title"];

/** The key of the schema that any error's body fits. */
export const anyErrorKey = "AnyError";

/** The success, the given errors, and those that any route may answer with: bad input and a crash. */
export function outcomesOf(
  packer: Packer,
  errors: Catalog | readonly CatalogEntry[],
  taker: string,
): Outcome[] {
  const compiled = compiledOf(packer, taker);
  const { fallbacks, options, plan, contentType } = compiled;
  const listed = entriesOf(errors, taker).filter((entry) => !isSuccess(compiled, entry));
  // Where all share one status, a body that is too large or a failed upstream must fit it too.
  const implied = (options.status ? [400, 413, 415, 502] : [400]).map((each) =>
    fallbacks.forStatus(each),
  );
  const showsStatus =
    !options.status || plan.roles.some(({ role }) => statusRoles.includes(role.kind));
  const distinct = new Map<string, Entry>();
  for (const entry of [...listed, fallbacks.invalid, fallbacks.unknown, ...implied]) {
    const key = JSON.stringify([entry.code, entry.name, showsStatus && entry.status]);
    if (!distinct.has(key)) distinct.set(key, entry);
  }

  const taken = new Set([anyErrorKey]);
  const mediaType = contentType.replace(/;.*/, "");
  const common = (entry: Entry): Pick<Outcome, "key" | "mediaType" | "summary" | "headers"> => ({
    key: uniqueKey(entry, taken),
    mediaType,
    summary: summaryOf(entry),
    headers: Object.keys(entry.headers ?? {}),
  });
  const failures = [...distinct.values()].map((entry) => ({
    ...common(entry),
    success: false,
    status: options.status ?? entry.status,
    schema: withFacts(bodySchema(compiled, entry), entry),
    example: errorExample(packer, compiled, entry),
  }));

  // Bare data is the operation's own to describe, unless it shares its status with errors.
  const { status } = fallbacks.ok;
  if (!plan.data && failures.every((failure) => failure.status !== status)) return failures;
  const success: Outcome = {
    ...common(fallbacks.ok),
    ...(!plan.data && { mediaType: "application/json" }),
    success: true,
    status,
    schema: plan.data ? bodySchema(compiled, fallbacks.ok, true) : { description: "The bare data" },
    example: successExample(packer, compiled),
  };
  return [success, ...failures];
}

function withFacts(schema: JsonSchema, { name, deprecated }: Entry): JsonSchema {
  return { title: name, ...(deprecated ? { deprecated: true } : {}), ...schema };
}

function summaryOf({ title, wordings: [{ template }] }: Entry): string {
  return title ?? fillTemplate(template, undefined);
}

function uniqueKey({ name, code }: Entry, taken: Set<string>): string {
  const plain = /^[a-z\d][\w.-]*$/i.test(name) ? name : `Error_${code}`.replace(/[^\w.-]/g, "_");
  let key = plain;
  for (let count = 2; taken.has(key); count++) key = `${plain}_${count}`;
  taken.add(key);
  return key;
}
