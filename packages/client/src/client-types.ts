import type {
  DeclaredPart,
  EndpointShape,
  InputPart,
  PayloadOutput,
  TextParams,
  WithInput,
} from "@errpack/core/internal-plan";
import type { SentBody, SentData } from "./data-types.ts";
import type { SafeResult } from "./safe.ts";
import type { AnyResponse } from "./transport/response.ts";

/** Headers as `fetch` takes them. An `undefined` value sets nothing. */
export type HeaderSource =
  Readonly<Record<string, string | undefined>> | Iterable<readonly string[]>;

/** The options of one call. Those of `fetch`, such as `signal` and `credentials`, go to it. */
export interface CallOptions<Throws extends boolean = boolean>
  extends Omit<RequestInit, "method" | "body" | "headers"> {
  /** Reject with the error, so that `data` needs no narrowing. */
  readonly throwOnError?: Throws;
  /** Added to the client's. */
  readonly headers?: HeaderSource;
  /** The most that is read of a body or an event. */
  readonly maxBytes?: number;
}

/** The options of `createClient`. Those that it shares with a call are each call's defaults. */
export interface ClientOptions<Throws extends boolean = boolean, Sent = HeaderSource>
  extends Omit<CallOptions<Throws>, "headers"> {
  /** What stands before each path. Without it, paths are relative to the page's origin. */
  readonly baseUrl?: string | { readonly href: string };
  /** Sent with every call. A function is asked each time. */
  readonly headers?: Sent | (() => Sent | PromiseLike<Sent>);
  /** In place of the global `fetch`. */
  readonly fetch?: (url: string, init: RequestInit) => AnyResponse | PromiseLike<AnyResponse>;
}

/** The names in some headers, in lower case; `string` if they cannot be known. */
export type HeaderNames<Sent> =
  Sent extends Iterable<unknown> ? string : Lowercase<keyof Sent & string>;

/** An object's members written out, so that an error shows them and not how they were computed. */
type Shown<Members> = { [Key in keyof Members]: Members[Key] } & {};

/** What a Standard Schema takes. */
type Taken<Schema> =
  Schema extends WithInput<infer Input>
    ? Input
    : Schema extends {
          readonly "~standard": { readonly types?: { input: infer Input } | undefined };
        }
      ? Input
      : unknown;

/** A schema that coerces takes `unknown`, so the value that it gives is asked for. */
type Uncoerced<Input, Output> = unknown extends Input
  ? Input
  : Input extends object
    ? {
        [Key in keyof Input]: unknown extends Input[Key]
          ? ScalarOrAny<Output[Key & keyof Output]>
          : Input[Key];
      }
    : Input;

type ScalarOrAny<Value> = [Value] extends [string | number | bigint | boolean | Date | undefined]
  ? [Value] extends [never]
    ? unknown
    : Value
  : unknown;

/** Headers of which those that the client always sends may be left out. */
type Remaining<Headers, Sent, Name extends keyof Headers = keyof Headers> = Shown<
  Partial<Headers> &
    Pick<Headers, Name extends string ? (Lowercase<Name> extends Sent ? never : Name) : never>
>;

/** What a call gives for one part of the request. */
type Given<Shape, Part extends InputPart, Sent, Schema = DeclaredPart<Shape, Part>> = [
  Schema,
] extends [undefined]
  ? Shown<TextParams<DeclaredPart<Shape, "path">>>
  : [Part, DeclaredPart<Shape, "bodyType">] extends ["body", "json"]
    ? Taken<Schema>
    : Part extends "headers"
      ? Remaining<Uncoerced<Taken<Schema>, PayloadOutput<Schema>>, Sent>
      : Uncoerced<Taken<Schema>, PayloadOutput<Schema>>;

/** The parts that an endpoint has. */
type PartsOf<Shape, Part extends InputPart = InputPart> = Part extends unknown
  ? [DeclaredPart<Shape, Part>] extends [undefined]
    ? Part extends "params"
      ? [keyof TextParams<DeclaredPart<Shape, "path">>] extends [never]
        ? never
        : Part
      : never
    : Part
  : never;

/** Of those, the ones that a call cannot do without. A body may be absent only if its schema says so. */
type NeededParts<Shape, Sent, Part = PartsOf<Shape>> = Part extends InputPart
  ? (Part extends "body" ? undefined : Record<never, never>) extends Given<Shape, Part, Sent>
    ? never
    : Part
  : never;

/** The input of a call. */
type CallInput<Shape, Sent> = [PartsOf<Shape>] extends [never]
  ? Record<string, never>
  : Shown<
      { [Part in NeededParts<Shape, Sent>]: Given<Shape, Part, Sent> } & {
        [Part in Exclude<PartsOf<Shape>, NeededParts<Shape, Sent>>]?:
          | Given<Shape, Part, Sent>
          | undefined;
      }
    >;

/** What a call resolves to. One that throws has only the success left. */
type CallResult<Shape, Throws> = Promise<
  [Throws] extends [true]
    ? { readonly data: SentData<Shape>; readonly error: undefined; readonly body: SentBody<Shape> }
    : SafeResult<SentData<Shape>, SentBody<Shape>>
>;

/** The function for one endpoint. */
type Call<Shape, Default extends boolean, Sent> = [NeededParts<Shape, Sent>] extends [never]
  ? <Throws extends boolean = Default>(
      input?: CallInput<Shape, Sent>,
      options?: CallOptions<Throws>,
    ) => CallResult<Shape, Throws>
  : <Throws extends boolean = Default>(
      input: CallInput<Shape, Sent>,
      options?: CallOptions<Throws>,
    ) => CallResult<Shape, Throws>;

/** `Key` if its member is an endpoint or may hold some. */
type KeptKey<Key, Member> = Member extends { readonly schema: EndpointShape }
  ? Key
  : Member extends
        | { readonly route: (...args: never) => unknown }
        | { readonly "~standard": unknown }
        | ((...args: never) => unknown)
        | readonly unknown[]
    ? never
    : Member extends object
      ? Key
      : never;

/** An API with a function in the place of each endpoint. `Sent` names the headers that it always sends. */
export type Client<Api, Throws extends boolean = false, Sent = never> = Api extends {
  readonly schema: infer Shape extends EndpointShape;
}
  ? Call<Shape, Throws, Sent>
  : { readonly [Key in keyof Api as KeptKey<Key, Api[Key]>]: Client<Api[Key], Throws, Sent> };
