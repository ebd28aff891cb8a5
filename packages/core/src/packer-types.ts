import type { $ZodType, input, output } from "zod/v4/core";
import type { CatalogEntry, ErrorOf } from "./catalog/catalog-types.ts";
import type { BodyType, Method } from "./contract/endpoint-types.ts";
import type {
  Inherited,
  JoinedFields,
  OkOptions,
  RouteOptions,
  Schema,
  WithFields,
} from "./contract/packer-types.ts";
import type { PackContext } from "./envelope/context.ts";
import type {
  DataInput,
  DeclaredPart,
  Fields,
  FieldsOf,
  NeedsFields,
  RoutePart,
  RouteShape,
  SuccessBody,
  ZodMethods,
} from "./envelope/shape-types.ts";
import type { ResponseHeaders } from "./server/headers.ts";

/** A response, ready to send. */
export interface Rendered {
  readonly status: number;
  /** By lower-case name. Only `set-cookie` is ever a list. */
  readonly headers: ResponseHeaders;
  readonly body: string;
}

/** The context of a shape: its `fields` are typed by the schema. */
type ContextOf<Shape> = PackContext<Fields<input<Shape>>>;

type OkContext<Shape> = Omit<PackContext, "fields"> & OkOptions<Shape>;

/** Turns errors and data into bodies of one shape. Immutable, and safe to share. */
export interface Packer<out Shape extends $ZodType = $ZodType> {
  /** The shape, as it was given. */
  readonly schema: Shape;
  /** For the types alone: a route's shape is inferred from it without Zod's methods. Any shape fits. */
  readonly "~packs"?: Shape | object;
  /** The body for anything thrown. `null` and `undefined` pack as a success. */
  pack(err: unknown, ctx?: ContextOf<Shape>): output<Shape>;
  /** Packs, and logs at info. */
  packWithInfo(err: unknown, ctx?: ContextOf<Shape>): output<Shape>;
  /** Packs, and logs at warn. */
  packWithWarn(err: unknown, ctx?: ContextOf<Shape>): output<Shape>;
  /** Packs, and logs at error. */
  packWithError(err: unknown, ctx?: ContextOf<Shape>): output<Shape>;
  /** The success body. Keys that `ep.data` does not declare are dropped; a misfit throws. */
  ok<Data extends DataInput<Shape>, Own extends $ZodType = Shape, Schemas = undefined>(
    // `Own` keeps the result out of the check of `out Shape`, which TypeScript 5 needs.
    // biome-ignore lint/suspicious/noConfusingVoidType: `ok` may be called without its packer.
    this: WithFields<Schemas> | void,
    data: Data,
    ...ctx: NeedsFields<unknown, Schemas> extends true
      ? [ctx: OkContext<Shape> & { readonly fields: FieldsOf<Shape> }]
      : [ctx?: OkContext<Shape>]
  ): SuccessBody<Own, Data>;
  /** The status, headers and body text for anything thrown. Never throws, and logs nothing. */
  render(err: unknown, ctx?: ContextOf<Shape>): Rendered;
  /** A web `Response` for a caught value, where even `null` is a 500. Logs, and calls `onError`. */
  toResponse(err: unknown, request?: Request): Response;
  /**
   * The contract of one route: a packer with this one's options, and its own payload and errors.
   * @example const getUser = packer.route({ data: User, errors: [Errors.UserNotFound] });
   */
  route<
    Own,
    Data extends Schema = undefined,
    Listed extends CatalogEntry = never,
    Envelope = RoutePart<Own, "envelope", Own>,
    Verb extends Method | undefined = undefined,
    Path extends string | undefined = undefined,
    Params extends Schema = undefined,
    Query extends Schema = undefined,
    Headers extends Schema = undefined,
    Body extends Schema = undefined,
    Encoding extends BodyType = "json",
    Beside extends Readonly<Record<string, Schema>> | undefined = undefined,
    Events extends Schema = undefined,
    File extends string | undefined = undefined,
    BaseFields = undefined,
  >(
    // Not `Shape`, so that a packer of any shape stays assignable to a plain `Packer`.
    this: { readonly schema: Own } & WithFields<BaseFields>,
    options?: RouteOptions<
      RoutePart<Own, "envelope", Own>,
      Envelope,
      Data,
      Listed,
      Verb,
      Path,
      Params,
      Query,
      Headers,
      Body,
      Encoding,
      Beside,
      Events,
      File
    >,
  ): Route<
    RouteShape<
      Envelope,
      Inherited<Data | Events | File, Data, RoutePart<Own, "data", undefined>>,
      Listed | RoutePart<Own, "listed", never>,
      {
        method: Verb;
        path: Path;
        params: Params;
        query: Query;
        headers: Inherited<Headers, Headers, DeclaredPart<Own, "headers">>;
        body: Body;
        bodyType: Encoding;
        fields: JoinedFields<BaseFields, Beside>;
        events: Inherited<Data | Events | File, Events, DeclaredPart<Own, "events">>;
        file: Inherited<Data | Events | File, File, DeclaredPart<Own, "file">>;
      }
    >
  >;
}

/** The contract of one route. It works wherever a packer does. */
export interface Route<out Shape extends $ZodType = $ZodType> extends Packer<Shape> {
  /** The shape with the route's data, for tools that take a Zod schema. */
  readonly schema: Shape & ZodMethods<Shape>;
  /** Whether a value is one of the errors that the route lists. Its causes do not count. */
  is(value: unknown): value is ErrorOf<RoutePart<Shape, "listed", unknown>>;
}
