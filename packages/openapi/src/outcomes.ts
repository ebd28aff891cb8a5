import { builtin, type Catalog, type CatalogEntry, type Packer } from "@errpack/core/contract";
import { checkCatalogs, compiledOf, isOwnClass } from "@errpack/core/internal-adapter";
import {
  type Contract,
  type Entry,
  entriesOf,
  fillTemplate,
  isSuccess,
  memo,
  type PayloadSchema,
  successTypeOf,
} from "@errpack/core/internal-plan";
import { bodySchema } from "./body-schema.ts";
import { jsonSchemaOf } from "./convert.ts";
import { errorExample, successExample } from "./examples.ts";
import { anyOf, constant, type JsonSchema } from "./json-schema.ts";
import { asKey, claim } from "./names.ts";
import { mayBeAbsent } from "./sent-values.ts";

/** A catalog, or some of its entries. */
export type Errors = Catalog | readonly CatalogEntry[];

/** One way in which an operation can end. */
export interface Outcome {
  /** Unique among the outcomes, and fit to be a component's key. */
  readonly key: string;
  /** Whether it is the success, an error that was listed, or one that any route may give. */
  readonly kind: "success" | "listed" | "implied";
  readonly status: number;
  /** `undefined` where the status or the method allows no body. */
  readonly mediaType: string | undefined;
  readonly summary: string;
  readonly schema: JsonSchema;
  /** Writes a fresh example; `undefined` if none can be made up. */
  readonly example: () => unknown;
  readonly headers: readonly string[];
}

type Body = Pick<Outcome, "schema" | "example">;

/** The schema of a file. */
export const binary: JsonSchema = { type: "string", format: "binary" };

/** The key of the schema that any error's body fits. */
export const anyErrorKey = "AnyError";

/**
 * The success, the route's and the given errors, and those that any route may answer with.
 * `suffix` ends each key.
 */
export function outcomesOf(packer: Packer, errors: Errors, caller: string, suffix = ""): Outcome[] {
  const contract = compiledOf(packer, caller);
  const { fallbacks, options, plan, route } = contract;
  const further = entriesOf(errors, caller);
  checkCatalogs(further);
  const given = [...(route?.errors ?? []), ...further.map(fallbacks.recoded)];
  const listed = given.filter((entry) => !isSuccess(contract, entry));
  const showsStatus =
    !options.status || plan.roles.some(({ traits }) => traits.follows === "status");
  const distinct = new Map<string, Entry>();
  for (const entry of [...listed, ...impliedEntries(contract)]) {
    const key = JSON.stringify([entry.code, entry.name, showsStatus && entry.status]);
    if (!distinct.has(key)) distinct.set(key, entry);
  }

  const taken = new Set([anyErrorKey]);
  const mediaType = errorTypeOf(contract);
  const common = (entry: Entry): Pick<Outcome, "key" | "mediaType" | "summary" | "headers"> => ({
    key: claim(asKey(entry.name) ?? `Error_${entry.code}`.replace(/[^\w.-]/g, "_"), taken) + suffix,
    mediaType,
    summary: entry.title ?? fillTemplate(entry.wordings[0].template, undefined),
    headers: Object.keys(entry.headers ?? {}),
  });
  const failures = [...distinct.values()].map(
    (entry): Outcome => ({
      ...common(entry),
      ...errorBody(contract, entry),
      kind: listed.includes(entry) ? "listed" : "implied",
      status: options.status ?? entry.status,
    }),
  );
  const trusted = trustedOutcome(contract, suffix);
  if (trusted) {
    const statuses = new Set(failures.map((each) => each.status));
    if (options.trust?.some(isOwnClass)) statuses.add(options.status ?? 200);
    failures.push(...[...statuses].map((status) => ({ ...trusted, status })));
  }

  // A plain packer's bare data is the operation's own to describe, unless errors share its status.
  const { status } = fallbacks.ok;
  if (!plan.data && !route && failures.every((each) => each.status !== status)) return failures;
  const success: Outcome = {
    ...common(fallbacks.ok),
    ...successBody(contract),
    ...((status === 204 || status === 205 || !mediaType) && { mediaType: undefined }),
    kind: "success",
    status,
  };
  return [success, ...failures];
}

/** An endpoint's outcome for the errors that its packer trusts, which bring their own codes. */
export function trustedOutcome(contract: Contract, suffix: string): Outcome | undefined {
  if (!contract.route?.endpoint || !contract.options.trust?.length) return undefined;
  return {
    key: anyErrorKey + suffix,
    kind: "implied",
    status: 500,
    mediaType: errorTypeOf(contract),
    summary: "One of the app's own errors",
    schema: bodySchema(contract),
    example: () => undefined,
    headers: [],
  };
}

function errorTypeOf({ route, contentType }: Contract): string | undefined {
  return route?.endpoint?.method === "HEAD" ? undefined : withoutParameters(contentType);
}

/** Bad input, a bad URL, a crash, and a declared body that is too large. */
function impliedEntries({ fallbacks, options, route }: Contract): Entry[] {
  // Where all share one status, a body that is too large or a failed upstream must fit it too.
  const statuses = options.status ? [400, 413, 415, 502] : route?.input.body ? [400, 413] : [400];
  return [
    fallbacks.invalid,
    fallbacks.unknown,
    ...statuses.map((status) => fallbacks.forStatus(status)),
    ...entriesOf([builtin.BadURL], "openapi").map((hint) => fallbacks.forStatus(400, hint)),
  ];
}

const withoutParameters = (mediaType: string): string => mediaType.replace(/\s*;.*/, "");

function successBody(contract: Contract): Body & Pick<Outcome, "mediaType"> & { summary?: string } {
  const { events, file } = contract.route ?? {};
  const example = (): undefined => undefined;
  if (file) return { mediaType: withoutParameters(file), schema: binary, example };
  if (events) {
    const summary = "Events of JSON. The last is named done, or else error, with an error's body";
    return { mediaType: "text/event-stream", schema: orNull(events), example, summary };
  }
  return {
    mediaType: withoutParameters(successTypeOf(contract)),
    schema: successSchema(contract),
    example: () => successExample(contract),
  };
}

function successSchema(contract: Contract): JsonSchema {
  if (contract.plan.data) return bodySchema(contract, contract.fallbacks.ok, true);
  return contract.data ? orNull(contract.data) : { description: "The bare data" };
}

/** A value that stands alone is sent as `null` if it is absent. */
function orNull(schema: PayloadSchema): JsonSchema {
  const json = jsonSchemaOf(schema);
  return Object.keys(json).length > 0 && mayBeAbsent(schema) ? anyOf([json, constant(null)]) : json;
}

// Most routes share their packer's plan, and with it the bodies of their errors.
const bodiesOf = memo((_plan: object) => memo((_wordings: object): Record<number, Body> => ({})));

function errorBody(contract: Contract, entry: Entry): Body {
  // A fallback is a copy of its entry with another status, so the wordings stand for the entry.
  const byStatus = bodiesOf(contract.plan)(entry.wordings);
  const facts = { title: entry.name, ...(entry.deprecated ? { deprecated: true } : {}) };
  let example: string | undefined;
  const body = byStatus[entry.status] ?? {
    schema: { ...facts, ...bodySchema(contract, entry) },
    example() {
      example ??= JSON.stringify(errorExample(contract, entry));
      return example && JSON.parse(example);
    },
  };
  byStatus[entry.status] = body;
  return body;
}
