import type { $ZodType, output } from "zod/v4/core";
import type { Message } from "../catalog/message.ts";
import type { ContractPacker, OkOptions, OkRest } from "../contract/packer-types.ts";
import type { DataInput, DeclaredPart, NeedsFields } from "../envelope/shape-types.ts";

/** The key under which a handler that `handle` made carries its packer. */
export const packerKey: unique symbol = Symbol.for("errpack.packer");

/** The options of one `pack` call. */
export interface SendOptions {
  /** A shape for this response alone. */
  readonly packer?: ContractPacker;
  /** Values for role-less or default fields, nested as the body is. */
  readonly fields?: object;
}

/** The method that an adapter adds for failures that are not the reply. */
export interface Reporting {
  /** Logs and alerts an error as any failure, and gives its body in a packer's shape. Nothing is sent. */
  report<Shape extends $ZodType>(
    error: unknown,
    options: SendOptions & { readonly packer: ContractPacker<Shape> },
  ): output<Shape>;
  /** Logs and alerts an error as any failure, and gives its body. Nothing is sent. */
  report(error: unknown, options?: SendOptions): unknown;
}

/** A route's reply, or a promise of it where the first event or byte decides its status. */
export type Opened<Shape, Reply> = [DeclaredPart<Shape, "events" | "file">] extends [undefined]
  ? Reply
  : Promise<Reply>;

/** The options of one `ok` call. */
export interface SendOkOptions extends SendOptions {
  /** This success's message, in place of the usual one. */
  readonly msg?: Message;
}

/** The options of an `ok` that names a route, which types its data and its `fields`. */
export interface RouteOkOptions<Shape extends $ZodType> extends OkOptions<Shape> {
  /** The contract of this response. */
  readonly packer: ContractPacker<Shape> & { is(value: unknown): boolean };
}

/** The options of an `ok` whose data is not typed: any but a route. */
export interface PlainOkOptions extends SendOkOptions {
  readonly packer?: ContractPacker & { readonly is?: undefined };
}

/** The arguments of `ok` under `handle`. The data may be left out where the shape allows none. */
export type OkArguments<Shape> =
  NeedsFields<Shape> extends true
    ?
        | [data: DataInput<Shape>, ...options: OkRest<Shape>]
        // This lets a cast through where the shape is a type parameter. Being readonly and
        // a literal, it is the worse match, so a type error explains the other.
        | readonly [data: FieldsHint, options?: OkOptions<Shape>]
    : undefined extends DataInput<Shape>
      ? [data?: DataInput<Shape>, options?: OkOptions<Shape>]
      : [data: DataInput<Shape>, options?: OkOptions<Shape>];

/** What a type error shows in place of data that came without the route's `fields`. */
type FieldsHint = "This route has fields: use ok(data, { fields })";

/** A value or a promise of it. `Promise` is named too, for its shorter type errors. */
export type Eventual<Value> = Value | Promise<Value> | PromiseLike<Value>;

/** What a function under `handle` may return: the data, or the reply that it has sent itself. */
export type Handled<Shape, Reply> =
  NeedsFields<Shape> extends true
    ? Reply | FieldsHint
    : // biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` sends no data.
      Reply | DataInput<Shape> | (undefined extends DataInput<Shape> ? void : never);

/**
 * The shape of a route with events. Its handler's result must be no type parameter, or the compiler
 * would widen `yield { type: "text" }`, which then would not fit.
 */
export interface EventsShape {
  readonly "~route": { readonly declared: { readonly events: object } };
}
