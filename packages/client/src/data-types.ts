import type { Packer } from "@errpack/core/contract";
import type {
  BodyWith,
  DataSchema,
  DeclaredPart,
  Marked,
  PayloadOutput,
  RoutePart,
  WithDef,
} from "@errpack/core/internal-plan";
import type { input, output } from "zod/v4/core";

/** A value after a trip through JSON, which has no dates, big integers, sets or maps. */
type Sent<Value> = Value extends Date | bigint
  ? string
  : Value extends ReadonlyMap<unknown, infer Item>
    ? Record<string, Sent<Item>>
    : Value extends ReadonlySet<infer Item>
      ? Sent<Item>[]
      : Value extends object
        ? { [Key in keyof Value]: Sent<Value[Key]> }
        : Value;

/** What a Zod schema gives, with each codec in its encoded form. */
type Encoded<Schema, Output = output<Schema>> = [Output] extends [input<Schema>]
  ? Output
  : Schema extends WithDef<infer Def>
    ? Def extends { reverseTransform: unknown }
      ? input<Schema>
      : Def extends { shape: infer Shape }
        ? { [Key in keyof Output]: Key extends keyof Shape ? Encoded<Shape[Key]> : Output[Key] }
        : Def extends { element: infer Item }
          ? Encoded<Item>[]
          : Def extends { type: "record"; valueType: infer Item }
            ? { [Key in keyof Output]: Encoded<Item> }
            : Def extends { items: infer Items }
              ? {
                  [Key in keyof Output]: Key extends `${number}` & keyof Items
                    ? Encoded<Items[Key]>
                    : Output[Key];
                }
              : Def extends { innerType: infer Inner } | { options: readonly (infer Inner)[] }
                ? Exclude<EachEncoded<Inner>, undefined> | Extract<Output, null | undefined>
                : Def extends { in: infer First; out: infer Last }
                  ? EncodedPipe<First, Last>
                  : Output
    : Output;

/** A pipe that starts with a codec is sent as that codec is, unless it ends in a transform. */
type EncodedPipe<First, Last> =
  Last extends WithDef<{ type: "transform" }>
    ? output<Last>
    : First extends WithDef<{ reverseTransform: unknown }>
      ? input<First>
      : Encoded<Last>;

type EachEncoded<Schemas> = Schemas extends unknown ? Encoded<Schemas> : never;

/** What a schema's value looks like once it has been sent. */
type SentUnder<Schema> = Sent<
  Schema extends WithDef<object> ? Encoded<Schema> : PayloadOutput<Schema>
>;

/** What a client gets in place of data: the items of `events`, or the response of a `file`. */
type Streamed<Shape, Events = DeclaredPart<Shape, "events">> = [Events] extends [undefined]
  ? [DeclaredPart<Shape, "file">] extends [undefined]
    ? never
    : Response
  : AsyncIterable<SentUnder<Events>>;

/** The payload of a shape's success, as a client gets it. */
export type SentData<Shape, Schema = DataSchema<Shape>> = [Streamed<Shape>] extends [never]
  ? [Schema] extends [never]
    ? unknown
    : SentUnder<Schema>
  : Streamed<Shape>;

/** `Fields`, in the object of an envelope that holds its `ep.data`. */
type BesideData<Schema, Fields> = [DataSchema<Schema>] extends [never]
  ? never
  : Schema extends WithDef<infer Def>
    ? Def extends { shape: infer Shape }
      ? [Marked<Shape[keyof Shape]>] extends [never]
        ? {
            [Key in keyof Shape as [DataSchema<Shape[Key]>] extends [never]
              ? never
              : Key]: BesideData<Shape[Key], Fields>;
          }
        : Fields
      : Def extends { innerType: infer Inner } | { options: readonly (infer Inner)[] }
        ? BesideData<Inner, Fields>
        : never
    : never;

/** An envelope's body with a route's `fields`. */
type WithFields<Shape, Body, Schemas = DeclaredPart<Shape, "fields">> = [Schemas] extends [
  undefined,
]
  ? Body
  : Body &
      BesideData<
        RoutePart<Shape, "envelope", Shape>,
        { [Key in keyof Schemas]: SentUnder<Schemas[Key]> }
      >;

/** The body of a shape's success: the envelope, or the bare data if the shape has no `ep.data`. */
export type SentBody<Shape> = [Streamed<Shape>] extends [never]
  ? [DataSchema<RoutePart<Shape, "envelope", Shape>>] extends [never]
    ? SentData<Shape>
    : WithFields<Shape, Sent<BodyWith<RoutePart<Shape, "envelope", Shape>, SentData<Shape>>>>
  : undefined;

/**
 * The data that `unwrap` and `safe` give for a route or a packer.
 * @example type User = DataOf<typeof getUser>;
 */
export type DataOf<Source extends Pick<Packer, "schema">> = SentData<Source["schema"]>;
