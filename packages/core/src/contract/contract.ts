import type { $ZodType } from "zod/v4/core";
import { builtin } from "../catalog/builtin.ts";
import { isSameError } from "../catalog/catalog.ts";
import type { Entry } from "../catalog/entry.ts";
import { compile } from "../envelope/compile.ts";
import type { PayloadSchema } from "../envelope/payload-types.ts";
import type { Plan } from "../envelope/plan.ts";
import type { BodyType, InputPart, Method } from "./endpoint-types.ts";
import { type FallbackEntries, isBuiltin, resolveFallbacks } from "./fallbacks.ts";
import type { PackerOptions } from "./options.ts";

/** What a packer or a route declares, as data. Server, client, OpenAPI and lock all read it. */
export interface Contract {
  readonly plan: Plan;
  /** The schema of the whole payload: a route's `data`, else that of the `ep.data` field. */
  readonly data: PayloadSchema | undefined;
  /** Absent on a plain packer. A route's success status and message are in `fallbacks.ok`. */
  readonly route: RouteContract | undefined;
  readonly fallbacks: FallbackEntries;
  readonly options: PackerOptions;
  readonly contentType: string;
}

/** What a route adds to its packer. */
export interface RouteContract {
  /** The plain packer that it comes from, through any routes between. */
  readonly parent: Contract;
  /** The packer or route whose `route` was called, and the options of that call. */
  readonly call: readonly [from: Contract, options: object];
  /** Its own `data`, as given. */
  readonly data: PayloadSchema | undefined;
  /** The entries that it lists. */
  readonly errors: readonly Entry[];
  /** Its `successStatus`, if it names one. */
  readonly status: number | undefined;
  /** Its method and path, if it is an endpoint. */
  readonly endpoint: { readonly method: Method; readonly path: string } | undefined;
  /** The schema of each part of the request that it declares. */
  readonly input: Readonly<Record<InputPart, PayloadSchema | undefined>>;
  readonly bodyType: BodyType;
  /** What stands beside the data in a success. */
  readonly fields: Readonly<Record<string, PayloadSchema>> | undefined;
  /** The schema of each event, in place of `data`. */
  readonly events: PayloadSchema | undefined;
  /** The media type of its file, in place of `data`. */
  readonly file: string | undefined;
  /** Keys of its OpenAPI operation. */
  readonly openapi: Readonly<Record<string, unknown>>;
}

/** The media type of a body, unless the packer names another. */
export const jsonType = "application/json; charset=utf-8";

/** The header that carries the request id, unless an adapter is told another. */
export const requestIdHeader = "x-request-id";

/** The key of a packer's `Contract`, the same in every copy and release of errpack. */
export const contractKey: unique symbol = Symbol.for("errpack.compiled");

/** The contract of a shape and its options. */
export function packerContract(schema: $ZodType, options: PackerOptions): Contract {
  const plan = compile(schema);
  return {
    plan,
    data: dataOf(plan),
    route: undefined,
    fallbacks: resolveFallbacks(options.fallbacks, options.fallbackCode),
    options: { ...options },
    contentType: options.contentType ?? jsonType,
  };
}

/** The schema that a shape gives its whole payload. A catchall describes only each member. */
export function dataOf({ data, flat }: Plan): PayloadSchema | undefined {
  return flat ? undefined : data?.schema;
}

/** The media type of a success. Bare data is no problem document, whatever its errors are. */
export function successTypeOf({ contentType, plan }: Contract): string {
  return !plan.data && /^application\/problem\+/i.test(contentType) ? jsonType : contentType;
}

/** Whether an entry is the one for success. Status alone cannot tell: an error may be a 200. */
export function isSuccess({ fallbacks }: Contract, entry: Entry): boolean {
  const ready = builtin.OK;
  if (entry.codeFor || isBuiltin(entry)) return entry.name === ready.name;
  // A one-off error states its status. A catalog's success may have none, and so get a 500.
  if (!entry.catalog && entry.status >= 300) return false;
  if (entry.code === fallbacks.ok.code) return isSameError(entry, fallbacks.ok);
  return entry.code === ready.code && entry.name === ready.name;
}

/** Whether a route lists an entry. The name must match too, since that is what a `switch` reads. */
export function lists({ errors }: RouteContract, entry: Entry): boolean {
  return errors.some(
    ({ name, code, codeFor }) =>
      name === entry.name && (code === entry.code || (!!codeFor && isBuiltin(entry))),
  );
}
