import type {
  EndpointShape,
  InputPart,
  PayloadOutput,
  TextParams,
  WithInput,
} from "@errpack/core/internal-plan";
import type { ClientError } from "./client-error.ts";
import type { SentBody, SentData } from "./data-types.ts";
import type { AnyResponse } from "./transport/response.ts";

/** Headers as `fetch` takes them. An `undefined` value sets nothing. */
export type HeaderSource =
  Readonly<Record<string, string | undefined>> | Headers | Iterable<readonly string[]>;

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
export type HeaderNames<Sent> = Sent extends Headers | Iterable<unknown>
  ? string
  : Lowercase<keyof Sent & string>;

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
type Remaining<Declared, Sent, Name extends keyof Declared = keyof Declared> = Shown<
  Partial<Declared> &
    Pick<Declared, Name extends string ? (Lowercase<Name> extends Sent ? never : Name) : never>
>;

type Empty = Record<never, never>;

/** What a call gives for a schema whose values travel as text. */
type Texts<Schema> = Uncoerced<Taken<Schema>, PayloadOutput<Schema>>;

/** One part of a call's input. It may be left out if its value may be `Absent`. */
type Part<Name extends InputPart, Value, Absent = Empty> = Absent extends Value
  ? { [Key in Name]?: Value | undefined }
  : { [Key in Name]: Value };

type ParamsPart<Schema, Path> = Schema extends undefined
  ? [keyof TextParams<Path>] extends [never]
    ? unknown
    : Part<"params", Shown<TextParams<Path>>>
  : Part<"params", Texts<Schema>>;

type QueryPart<Schema> = Schema extends undefined ? unknown : Part<"query", Texts<Schema>>;

type HeadersPart<Schema, Sent> = Schema extends undefined
  ? unknown
  : Part<"headers", Remaining<Texts<Schema>, Sent>>;

type BodyPart<Schema, Encoding> = Schema extends undefined
  ? unknown
  : Part<"body", Encoding extends "json" ? Taken<Schema> : Texts<Schema>, undefined>;

/** The input of a call, from what its endpoint declares. */
type CallInput<Declared, Sent> =
  Declared extends Record<InputPart | "path" | "bodyType", unknown>
    ? ParamsPart<Declared["params"], Declared["path"]> &
        QueryPart<Declared["query"]> &
        HeadersPart<Declared["headers"], Sent> &
        BodyPart<Declared["body"], Declared["bodyType"]>
    : never;

/**
 * What a call resolves to: a `SafeResult`, or only its success. Written out, so that the type of
 * `body` is computed only where it is read.
 */
type CallResult<Shape, Throws> =
  | { readonly data: SentData<Shape>; readonly error: undefined; readonly body: SentBody<Shape> }
  | (Throws extends true
      ? never
      : { readonly data: undefined; readonly error: ClientError; readonly body: unknown });

/** The function for one endpoint. */
type Call<Shape, Default extends boolean, Input> = Empty extends Input
  ? <Throws extends boolean = Default>(
      input?: unknown extends Input ? Record<string, never> : Shown<Input>,
      options?: CallOptions<Throws>,
    ) => Promise<CallResult<Shape, Throws>>
  : <Throws extends boolean = Default>(
      input: Shown<Input>,
      options?: CallOptions<Throws>,
    ) => Promise<CallResult<Shape, Throws>>;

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
  ? Call<Shape, Throws, CallInput<Shape["~route"]["declared"], Sent>>
  : { readonly [Key in keyof Api as KeptKey<Key, Api[Key]>]: Client<Api[Key], Throws, Sent> };
