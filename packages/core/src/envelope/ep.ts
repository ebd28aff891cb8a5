import * as z from "zod/v4";
import type { $ZodObjectConfig, $ZodShape, $ZodType, output } from "zod/v4/core";
import type { ErrPack } from "../catalog/err-pack.ts";
import type { WithConfig, WithDef } from "../zod/schema-types.ts";
import type { FillContext } from "./context.ts";
import { mark } from "./marks.ts";
import type { PathStyle, PlainKind, Recovered } from "./roles.ts";

/** The type-level mark from which `ok()` and `unwrap()` learn the payload's type. */
export interface DataMark {
  readonly "~errpack"?: "data";
}

/** An object schema that has methods, as those of Zod Mini do not. */
type ClassicObject<Shape, Config> = WithDef<{ shape: Shape }> &
  WithConfig<Config> & { extend: unknown };

/** An object with the mark in its config too, where `.extend()` and `.pick()` keep it. */
type Extendable<Schema> =
  Schema extends ClassicObject<infer Shape extends $ZodShape, infer Config extends $ZodObjectConfig>
    ? z.ZodObject<Shape, Config & DataMark>
    : unknown;

/** A role that has a usual schema, and takes any other that can hold its value. */
export interface RoleFactory<Usual extends $ZodType, Value> {
  (): Usual;
  <Schema extends $ZodType<Value | null | undefined>>(schema: Schema): Schema;
}

type IssueList = z.ZodArray<
  z.ZodObject<{ path: z.ZodString; msg: z.ZodString; code: z.ZodString }>
>;
type PathArray = z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;

/** The roles. Each returns a marked copy of a Zod schema. */
export interface Roles {
  /** The code: a number, or text with `ep.code(z.string())`. */
  readonly code: RoleFactory<z.ZodNumber, number | string>;
  /** The public message, in the request's language. */
  readonly msg: RoleFactory<z.ZodString, string>;
  /** The entry's key in its catalog. */
  readonly name: RoleFactory<z.ZodString, string>;
  /** The entry's title, else the status phrase. */
  readonly title: RoleFactory<z.ZodString, string>;
  /** The error's HTTP status; text with `z.string()`. */
  readonly status: RoleFactory<z.ZodNumber, number | string>;
  /** The phrase of the error's status, such as `Not Found`. */
  readonly statusText: RoleFactory<z.ZodString, string>;
  /** The entry's documentation URL. */
  readonly reference: RoleFactory<z.ZodString, string>;
  /** The request's id. */
  readonly requestId: RoleFactory<z.ZodString, string>;
  /** The request's path, without the query. */
  readonly path: RoleFactory<z.ZodString, string>;
  /** Now: ISO text, or epoch milliseconds with `z.number()`. */
  readonly timestamp: RoleFactory<z.ZodString, string | number>;
  /** Whether the response is a success. */
  readonly ok: RoleFactory<z.ZodBoolean, boolean>;
  /** The error's details. As an object's `catchall` they spread beside its fixed fields. */
  readonly details: RoleFactory<z.ZodUnknown, unknown>;
  /** Validation issues: an array of objects or strings, or a record of path to messages. */
  readonly issues: RoleFactory<IssueList, object>;
  /** The parts of one issue. Outside an array they describe the first. */
  readonly issue: {
    /** The field at fault. With `source`, only for issues in that part of the request. */
    path(style?: "dot" | "indexed" | "brackets" | "pointer", source?: string): z.ZodString;
    path(style: "array" | "located", source?: string): PathArray;
    /** What is wrong with the field; the error's message when it has no issues. */
    readonly msg: RoleFactory<z.ZodString, string>;
    /** The validator's name for the fault; the error's code when it has no issues. */
    readonly code: RoleFactory<z.ZodString, string | number>;
    /** The part of the request: `body`, `query`, `params` or `headers`. */
    readonly source: RoleFactory<z.ZodString, string>;
  };
  /** The success payload. Keys that the schema does not declare are never sent. */
  data<Schema extends $ZodType>(schema: Schema): Extendable<Schema> & Schema & DataMark;
  /** A fixed value, unless `ctx.fields` has another. */
  default<Schema extends $ZodType>(schema: Schema, value: z.input<Schema>): Schema;
  /** A field that is always left out, with any roles inside it. */
  ignore<Schema extends $ZodType>(schema: Schema): z.ZodOptional<Schema>;
  /** `meta[key]` of the entry. */
  meta(key: string): z.ZodUnknown;
  meta<Schema extends $ZodType>(key: string, schema: Schema): Schema;
  /** Anything else. `undefined` is no value. `read` tells the client what the value holds. */
  from<Schema extends $ZodType>(
    schema: Schema,
    write: (error: ErrPack, ctx: FillContext) => z.input<Schema> | undefined,
    read?: (value: output<Schema>) => Recovered | undefined,
  ): Schema;
}

const role =
  <Usual extends $ZodType>(kind: PlainKind | "msg", usual: () => Usual) =>
  (schema: Usual = usual()): Usual =>
    mark(schema, { kind });

const text = (): z.ZodString => z.string();
const number = (): z.ZodNumber => z.number();

function issuePath(style: PathStyle = "dot", source?: string): $ZodType {
  const isList = style === "array" || style === "located";
  return mark(isList ? z.array(z.union([text(), number()])) : text(), {
    kind: "issue.path",
    style,
    source,
  });
}

/**
 * The roles that the fields of a shape can have.
 * @example z.object({ code: ep.code(), msg: ep.msg(), data: ep.data(User).optional() })
 */
export const ep: Roles = {
  code: role("code", number),
  msg: role("msg", text),
  name: role("name", text),
  title: role("title", text),
  status: role("status", number),
  statusText: role("statusText", text),
  reference: role("reference", text),
  requestId: role("requestId", text),
  path: role("path", text),
  timestamp: role("timestamp", text),
  ok: role("ok", () => z.boolean()),
  details: role("details", () => z.unknown()),
  issues: role("issues", (): IssueList => {
    return z.array(z.object({ path: ep.issue.path(), msg: ep.issue.msg(), code: ep.issue.code() }));
  }),
  issue: {
    path: issuePath as Roles["issue"]["path"],
    msg: role("issue.msg", text),
    code: role("issue.code", text),
    source: role("issue.source", text),
  },
  data: (schema) => mark(schema, { kind: "data" }) as never,
  default: (schema, value) => mark(schema, { kind: "default", value }),
  ignore: (schema) => z.optional(mark(schema, { kind: "ignore" })),
  meta: (key: string, schema: z.ZodUnknown = z.unknown()) => mark(schema, { kind: "meta", key }),
  from: (schema, write, read) => mark(schema, { kind: "from", write, read }),
};
