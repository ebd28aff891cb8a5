import type { input, output } from "zod/v4/core";
import type { AnyZod, WithDef } from "../zod/schema-types.ts";

/** The schema of a payload: a Zod 4 schema, or any other Standard Schema. */
export type PayloadSchema = {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
};

/** What a Standard Schema takes or gives; `unknown` if it does not say. */
type StandardType<Schema, Side extends "input" | "output"> = Schema extends {
  readonly "~standard": {
    readonly types?: (infer Types extends Record<Side, unknown>) | undefined;
  };
}
  ? Types[Side]
  : unknown;

/** An object that `JSON.stringify` writes as `Json`: a date, an id, an ORM's document. */
type WrittenAs<Json> = {
  toJSON(): Json;
};

/** A value, where any part may be an object whose `toJSON` gives that part. */
type Sendable<Value> = unknown extends Value
  ? Value
  : Value extends string | number | boolean
    ? Value | WrittenAs<Value>
    : Value extends WrittenAs<unknown> | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
      ? Value
      : Value extends (...args: never) => unknown
        ? Value
        : Value extends object
          ? { readonly [Key in keyof Value]: Sendable<Value[Key]> } | WrittenAs<Value>
          : Value;

type Codec = WithDef<{ readonly reverseTransform: unknown }>;

/** What a codec at the end of a pipe decodes to, unless a transform keeps that from reaching it. */
type DecodedAfter<First, Last> =
  First extends WithDef<{ type: "pipe" | "transform" }>
    ? First extends Codec
      ? output<Last>
      : never
    : output<Last>;

/** A Zod schema's input, where each codec also takes its decoded value. */
type Encodable<Schema, Input = input<Schema>> = [output<Schema>] extends [Input]
  ? Input
  : Schema extends WithDef<infer Def>
    ? Def extends { reverseTransform: unknown }
      ? Input | output<Schema>
      : Def extends { shape: infer Shape }
        ? { [Key in keyof Input]: Key extends keyof Shape ? Encodable<Shape[Key]> : Input[Key] }
        : Def extends { element: infer Item }
          ? Encodable<Item>[]
          : Def extends { innerType: infer Inner } | { options: readonly (infer Inner)[] }
            ? Encodable<Inner> | Extract<Input, null | undefined>
            : Def extends { type: "record"; valueType: infer Item }
              ? { [Key in keyof Input]: Encodable<Item> }
              : Def extends { type: "pipe"; in: infer First; out: infer Last }
                ? Encodable<First> | (Last extends Codec ? DecodedAfter<First, Last> : never)
                : Input | output<Schema>
    : never;

/** What a server may send under a schema. */
export type PayloadInput<Schema> = Sendable<
  Schema extends AnyZod ? Encodable<Schema> : StandardType<Schema, "input">
>;

/** What a schema gives for a payload. */
export type PayloadOutput<Schema> = Schema extends AnyZod
  ? output<Schema>
  : StandardType<Schema, "output">;
