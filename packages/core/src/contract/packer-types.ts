import type { $ZodType } from "zod/v4/core";
import type { CatalogEntry, ErrorOf } from "../catalog/catalog-types.ts";
import type { Message } from "../catalog/message.ts";
import type { AnyZod, PayloadSchema } from "../envelope/payload-types.ts";
import type { FieldsOf, RoutePart, RouteShape } from "../envelope/shape-types.ts";

/** The options of one success. */
export type OkOptions<Shape = $ZodType> = {
  /** This success's message, in place of the usual one. */
  readonly msg?: Message;
  /** Values for role-less or default fields, nested as the body is. */
  readonly fields?: FieldsOf<Shape>;
};

/** A declared shape, for adapters, the client and OpenAPI. Immutable, and safe to share. */
export interface ContractPacker<out Shape extends $ZodType = $ZodType> {
  /** The shape, as it was given. */
  readonly schema: Shape;
  /**
   * The contract of one route: a packer with this one's options, and its own payload and errors.
   * @example const getUser = packer.route({ data: User, errors: [Errors.UserNotFound] });
   */
  route<
    Own,
    Data extends AnyZod | PayloadSchema | undefined = undefined,
    Listed extends CatalogEntry = never,
    Envelope = RoutePart<Own, "envelope", Own>,
  >(
    // Not `Shape`, so that a packer of any shape stays assignable to a plain `Packer`.
    this: { readonly schema: Own },
    options?: RouteOptions<RoutePart<Own, "envelope", Own>, Envelope, Data, Listed>,
  ): ContractRoute<
    RouteShape<
      Envelope,
      [Data] extends [undefined] ? RoutePart<Own, "data", undefined> : Data,
      Listed | RoutePart<Own, "listed", never>
    >
  >;
}

/** The options of `packer.route`. */
export interface RouteOptions<
  Base = never,
  Envelope = unknown,
  Data = PayloadSchema,
  Listed = CatalogEntry,
> {
  /** The payload's schema, in place of the shape's `ep.data`. Undeclared keys are never sent. */
  readonly data?: Data;
  /** The catalog errors that the route may send. Fallbacks need no listing. */
  readonly errors?: readonly Listed[] | Readonly<Record<string, Listed>>;
  /** @example extend: (shape) => shape.extend({ total: z.number().optional() }) */
  readonly extend?: (shape: Base) => Envelope;
  /** The status of a success, from 200 to 299. */
  readonly successStatus?: number;
  /** The message of a success. */
  readonly successMsg?: Message;
}

/** The contract of one route. It works wherever a packer does. */
export interface ContractRoute<out Shape extends $ZodType = $ZodType>
  extends ContractPacker<Shape> {
  /** Whether a value is one of the errors that the route lists. Its causes do not count. */
  is(value: unknown): value is ErrorOf<RoutePart<Shape, "listed", unknown>>;
}
