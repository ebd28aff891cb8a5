import type { $ZodType } from "zod/v4/core";
import type { CatalogEntry, ErrorOf } from "../catalog/catalog-types.ts";
import type { Message } from "../catalog/message.ts";
import type { PayloadSchema } from "../envelope/payload-types.ts";
import type {
  DeclaredPart,
  FieldsOf,
  NeedsFields,
  RoutePart,
  RouteShape,
  ZodMethods,
} from "../envelope/shape-types.ts";
import type { AnyZod } from "../zod/schema-types.ts";
import type { BodyType, Method } from "./endpoint-types.ts";

/** What an option that takes a schema may be given. */
export type Schema = AnyZod | PayloadSchema | undefined;

/** A route's own value if it gives any of the options `Given`, else that of the route before it. */
export type Inherited<Given, Own, Before> = [Given] extends [undefined] ? Before : Own;

/** A route's `fields` over those of the route before it. */
export type JoinedFields<Before, Own> = [Own] extends [undefined]
  ? Before
  : [Before] extends [undefined]
    ? Own
    : Omit<Before, keyof Own> & Own;

/**
 * A packer from which a method's `this` infers the `fields` declared so far. A conditional type would
 * stay unresolved where the shape is a type parameter, and then no handler's result would fit.
 */
export type WithFields<Schemas> =
  | { readonly schema: { readonly "~route": { readonly declared: { readonly fields: Schemas } } } }
  | object;

/** The options of one success. */
export type OkOptions<Shape = $ZodType> = {
  /** This success's message, in place of the usual one. */
  readonly msg?: Message;
  /** The route's `fields`, and values for role-less or default fields, nested as the body is. */
  readonly fields?: FieldsOf<Shape>;
};

/** The last argument of `ok`, which a route with `fields` requires. */
export type OkRest<Shape, More = unknown> =
  NeedsFields<Shape> extends true
    ? [options: OkOptions<Shape> & More & { readonly fields: FieldsOf<Shape> }]
    : [options?: OkOptions<Shape> & More];

/** A declared shape, for adapters, the client and OpenAPI. Immutable, and safe to share. */
export interface ContractPacker<out Shape extends $ZodType = $ZodType> {
  /** The shape, as it was given. */
  readonly schema: Shape;
  /** For the types alone: a route's shape is inferred from it without Zod's methods. Any shape fits. */
  readonly "~packs"?: Shape | object;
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
    Fields extends Readonly<Record<string, Schema>> | undefined = undefined,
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
      Fields,
      Events,
      File
    >,
  ): ContractRoute<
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
        fields: JoinedFields<BaseFields, Fields>;
        events: Inherited<Data | Events | File, Events, DeclaredPart<Own, "events">>;
        file: Inherited<Data | Events | File, File, DeclaredPart<Own, "file">>;
      }
    >
  >;
}

/** The options of `packer.route`. */
export interface RouteOptions<
  Base = never,
  Envelope = unknown,
  Data = PayloadSchema,
  Listed = CatalogEntry,
  Verb = Method,
  Path = string,
  Params = PayloadSchema,
  Query = PayloadSchema,
  Headers = PayloadSchema,
  Body = PayloadSchema,
  Encoding = BodyType,
  Fields = Readonly<Record<string, PayloadSchema>>,
  Events = PayloadSchema,
  File = string,
> {
  /** With `path`, this makes the route an endpoint. */
  readonly method?: Verb;
  /** Its parameters are whole segments, as in `/users/:id`. */
  readonly path?: Path;
  /** The schema of the path's parameters. Without it, they are text. */
  readonly params?: Params;
  /** The schema of the query. A list is a repeated key. */
  readonly query?: Query;
  /** The schema of the request's headers. A route made from this one inherits it. */
  readonly headers?: Headers;
  /** The schema of the request's body. */
  readonly body?: Body;
  /** How the body is encoded, if not as JSON. */
  readonly bodyType?: Encoding;
  /** What stands beside the data in a success, such as `{ total: z.int() }`. */
  readonly fields?: Fields;
  /** In place of `data`: the schema of each item in a stream of server-sent events. */
  readonly events?: Events;
  /** In place of `data`: the media type of a download. */
  readonly file?: File;
  /** Keys of the OpenAPI operation, such as `summary`, `tags` or `security`. */
  readonly openapi?: Readonly<Record<string, unknown>>;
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
  /** The shape with the route's data, for tools that take a Zod schema. */
  readonly schema: Shape & ZodMethods<Shape>;
  /** Whether a value is one of the errors that the route lists. Its causes do not count. */
  is(value: unknown): value is ErrorOf<RoutePart<Shape, "listed", unknown>>;
}
