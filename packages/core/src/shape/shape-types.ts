import type { $ZodType, input, output } from "zod/v4/core";

/** The schemas directly inside a wrapper, an object, a union or a tuple. */
type Children<Def> = Def extends { innerType: infer Inner }
  ? Inner
  : Def extends { shape: infer Shape }
    ? Shape[keyof Shape]
    : Def extends { options: readonly (infer Member)[] } | { items: readonly (infer Member)[] }
      ? Member
      : never;

/** The schema that a field has under its wrappers, if that is marked by `ep.data`. */
type IsData<Schema> = "~errpack" extends keyof Schema
  ? true
  : Schema extends { _zod: { def: { innerType: infer Inner } } }
    ? IsData<Inner>
    : false;

/** The `ep.data` field of a shape, wrappers included; `never` if there is none in eight levels. */
type DataField<Schema, Depth extends unknown[] = []> = Depth["length"] extends 8
  ? never
  : Schema extends { _zod: { def: infer Def } }
    ? IsData<Schema> extends true
      ? Schema
      : DataField<Children<Def>, [...Depth, unknown]>
    : never;

/** The payload's own schema, without the wrappers that let an error body leave it out. */
type Payload<Field> = "~errpack" extends keyof Field
  ? Field
  : Field extends { _zod: { def: { innerType: infer Inner } } }
    ? Payload<Inner>
    : never;

/** What `ok()` takes for a shape. */
export type DataInput<Shape> = [DataField<Shape>] extends [never]
  ? unknown
  : input<DataField<Shape>>;

/** The payload of a shape's success. */
export type DataOutput<Shape> = [DataField<Shape>] extends [never]
  ? unknown
  : output<Payload<DataField<Shape>>>;

/** What `ok()` returns: the envelope, or the bare data when the shape has no `ep.data`. */
export type SuccessBody<Shape extends $ZodType, Data> = [DataField<Shape>] extends [never]
  ? Data
  : output<Shape>;

/** Any part of a body. */
export type Fields<Body> = Body extends readonly (infer Item)[]
  ? readonly Fields<Item>[]
  : Body extends object
    ? { readonly [Key in keyof Body]?: Fields<Body[Key]> }
    : Body;
