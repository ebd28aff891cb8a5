import type { ZodType } from "zod/v4";
import type { $ZodType, input, output } from "zod/v4/core";
import type { WithConfig, WithDef } from "../zod/schema-types.ts";
import type { PayloadInput, PayloadOutput } from "./payload-types.ts";

/** The schemas directly inside a wrapper, an object, a union or a tuple. */
type Children<Def> = Def extends { innerType: infer Inner }
  ? Inner
  : Def extends { shape: infer Shape }
    ? Shape[keyof Shape]
    : Def extends { options: readonly (infer Member)[] } | { items: readonly (infer Member)[] }
      ? Member
      : never;

/** Whether this very schema is marked by `ep.data`. An object's config outlives `.extend()`. */
type IsMarked<Schema> = "~errpack" extends keyof Schema
  ? true
  : Schema extends WithConfig<infer Config>
    ? "~errpack" extends keyof Config
      ? true
      : false
    : false;

/** The schema that `ep.data` marks, under the wrappers of a field; `never` for any other field. */
export type Marked<Field> =
  IsMarked<Field> extends true
    ? Field
    : Field extends WithDef<{ innerType: infer Inner }>
      ? Marked<Inner>
      : never;

/** The `ep.data` field of a shape, wrappers included; `never` if there is none in eight levels. */
type DataField<Schema, Depth extends unknown[] = []> = Depth["length"] extends 8
  ? never
  : Schema extends WithDef<infer Def>
    ? [Marked<Schema>] extends [never]
      ? DataField<Children<Def>, [...Depth, unknown]>
      : Schema
    : never;

/** What an envelope parses to, with `Data` in the place of its `ep.data`. */
export type BodyWith<Schema, Data, Body = output<Schema>> = [DataField<Schema>] extends [never]
  ? Body
  : [Marked<Schema>] extends [never]
    ? Schema extends WithDef<infer Def>
      ? Def extends { shape: infer Shape } | { items: infer Shape }
        ? { [Key in keyof Body]: Key extends keyof Shape ? BodyWith<Shape[Key], Data> : Body[Key] }
        : EachBodyWith<Children<Def>, Data> | Extract<Body, null | undefined>
      : never
    : Data | Blanks<Schema>;

type EachBodyWith<Schemas, Data> = Schemas extends unknown ? BodyWith<Schemas, Data> : never;

/** The empty values that the wrappers of a field allow. */
type Blanks<Field> =
  Field extends WithDef<{ type: infer Type; innerType: infer Inner }>
    ? (Type extends "optional" ? undefined : Type extends "nullable" ? null : never) | Blanks<Inner>
    : never;

/** What a route's envelope parses to. */
type RouteBody<Envelope, Data> = [Data] extends [undefined]
  ? output<Envelope>
  : BodyWith<Envelope, PayloadOutput<Data>>;

/** A body without the keys that only a catchall allows, so that a misspelt one is an error. */
type Declared<Body> = Body extends readonly unknown[]
  ? Body
  : { [Key in keyof Body as string extends Key ? never : Key]: Body[Key] };

/**
 * The shape of a route: its envelope, its `data` schema or `undefined`, its listed entries, and what
 * else it declares, by the name of the option.
 */
export interface RouteShape<Envelope, Data, Listed, Options = unknown>
  extends $ZodType<RouteBody<Envelope, Data>, Declared<input<Envelope>>> {
  /** For the types alone: it has no value. */
  readonly "~route": { envelope: Envelope; data: Data; listed: Listed; declared: Options };
  /** Parses a body of this route. */
  parse(body: unknown): RouteBody<Envelope, Data>;
}

/** One part of a route's shape, or `Otherwise` for a plain packer's. */
export type RoutePart<
  Shape,
  Part extends "envelope" | "data" | "listed",
  Otherwise,
> = Shape extends {
  readonly "~route": Record<Part, infer Found>;
}
  ? Found
  : Otherwise;

/** What a route was given for an option, such as `path` or `query`; else `undefined`. */
export type DeclaredPart<Shape, Option extends string> = Shape extends {
  readonly "~route": { readonly declared: infer Options };
}
  ? Option extends keyof Options
    ? Options[Option]
    : undefined
  : undefined;

/** An object of values for an object of schemas. A key whose value may be `undefined` is optional. */
type Loosened<Values> = {
  readonly [Key in keyof Values as undefined extends Values[Key] ? never : Key]: Values[Key];
} & Readonly<Partial<Values>>;

/** What a server gives for a route's `fields`; `unknown` if it declares none. */
export type BesideInput<Shape, Schemas = DeclaredPart<Shape, "fields">> = [Schemas] extends [
  undefined,
]
  ? unknown
  : Loosened<{ [Key in keyof Schemas]: PayloadInput<Schemas[Key]> }>;

/** What a success holds for a route's `fields`; `unknown` if it declares none. */
type BesideOutput<Shape, Schemas = DeclaredPart<Shape, "fields">> = [Schemas] extends [undefined]
  ? unknown
  : { [Key in keyof Schemas]: PayloadOutput<Schemas[Key]> };

/** Whether a success of a route cannot do without `fields`. */
export type NeedsFields<Shape, Schemas = DeclaredPart<Shape, "fields">> =
  Record<never, never> extends BesideInput<Shape, Schemas> ? false : true;

/** What a handler gives for a `file`: text, bytes, a `Blob`, a `File`, or a Node or web stream. */
export type FileSource =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | { readonly size: number; arrayBuffer(): Promise<ArrayBuffer> }
  | { getReader(): unknown }
  | AsyncIterable<string | Uint8Array>;

/** What a handler gives for `events`. */
type EventSource<Item> = AsyncIterable<Item> | Iterable<Item>;

/** The `ep.data` field of a packer's or a route's shape. */
type FieldOf<Shape> = DataField<RoutePart<Shape, "envelope", Shape>>;

/** A route's own `data` schema; `never` if it has none. */
type OwnData<Shape> = Exclude<RoutePart<Shape, "data", undefined>, undefined>;

/** The schema of a shape's payload: a route's `data`, else its `ep.data`, else `never`. */
export type DataSchema<Shape> = [OwnData<Shape>] extends [never]
  ? Marked<FieldOf<Shape>>
  : OwnData<Shape>;

/** What `ok()` takes for a shape. */
export type DataInput<Shape> = [OwnData<Shape>] extends [never]
  ? [DeclaredPart<Shape, "events">] extends [undefined]
    ? [DeclaredPart<Shape, "file">] extends [undefined]
      ? [FieldOf<Shape>] extends [never]
        ? unknown
        : PayloadInput<FieldOf<Shape>>
      : FileSource
    : EventSource<PayloadInput<DeclaredPart<Shape, "events">>>
  : PayloadInput<OwnData<Shape>>;

/** The payload of a shape's success. */
export type DataOutput<Shape> = [DataSchema<Shape>] extends [never]
  ? unknown
  : PayloadOutput<DataSchema<Shape>>;

/** What `ok()` returns: the envelope, or the bare data when the shape has no `ep.data` field. */
export type SuccessBody<Shape extends $ZodType, Data> = [FieldOf<Shape>] extends [never]
  ? [OwnData<Shape>] extends [never]
    ? Data
    : DataOutput<Shape>
  : output<Shape> & BesideOutput<Shape>;

/** Any part of a body. */
export type Fields<Body> = Body extends readonly (infer Item)[]
  ? readonly Fields<Item>[]
  : Body extends object
    ? { readonly [Key in keyof Body]?: Fields<Body[Key]> }
    : Body;

/** The `fields` that a shape takes. */
export type FieldsOf<Shape> = Fields<input<Shape>> & BesideInput<Shape>;

/** Zod's methods, which a route's schema has unless its envelope is of zod/mini. */
export type ZodMethods<Shape> = Shape extends { "~route": { envelope: { meta: unknown } } }
  ? ZodType<output<Shape>, input<Shape>>
  : unknown;
