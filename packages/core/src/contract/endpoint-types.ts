import type { PayloadOutput } from "../envelope/payload-types.ts";
import type { DeclaredPart } from "../envelope/shape-types.ts";

/** The method of an endpoint. */
export type Method = "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS";

/** How an endpoint's body is encoded. */
export type BodyType = "json" | "form" | "multipart";

/** A part of a request that an endpoint may declare. */
export type InputPart = "params" | "query" | "headers" | "body";

/** The shape of a route that has a method and a path. */
export interface EndpointShape {
  readonly "~route": { readonly declared: { readonly path: string } };
}

/** The names of a path's parameters: `"id"` for `/users/:id`. */
export type ParamNames<Path> = Path extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Later}`
    ? Name | ParamNames<`/${Later}`>
    : Rest
  : never;

/** A path's parameters as text. A path that is not a literal may have any. */
export type TextParams<Path> = {
  [Name in string extends Path ? string : ParamNames<Path>]: string;
};

/** A body without its `z.file()` fields. */
type WithoutFiles<Body> = unknown extends Body
  ? Body
  : { [Key in keyof Body as IsFile<NonNullable<Body[Key]>> extends true ? never : Key]: Body[Key] };

type IsFile<Value> = 0 extends 1 & Value
  ? false
  : Value extends readonly (infer Item)[]
    ? IsFile<Item>
    : Value extends { readonly size: number; readonly type: string; readonly arrayBuffer: unknown }
      ? true
      : false;

/** What a handler gets of one part of the request. `Files` says who reads an upload. */
type Checked<Shape, Part extends InputPart, Files, Schema = DeclaredPart<Shape, Part>> = [
  Schema,
] extends [undefined]
  ? TextParams<DeclaredPart<Shape, "path">>
  : [Part, Files, DeclaredPart<Shape, "bodyType">] extends ["body", "app", "multipart"]
    ? WithoutFiles<PayloadOutput<Schema>>
    : PayloadOutput<Schema>;

/** The parts that a handler gets: `params`, and each other one that is declared. */
type GivenParts<Shape, Part extends InputPart = InputPart> = Part extends "params"
  ? Part
  : [DeclaredPart<Shape, Part>] extends [undefined]
    ? never
    : Part;

/** An endpoint's checked input. With `"app"`, files are left to the app's upload middleware. */
export type Input<Shape, Files extends "app" | "errpack" = "errpack"> = {
  [Part in GivenParts<Shape>]: Checked<Shape, Part, Files>;
};

/** The checked input of an endpoint, as in `InputOf<typeof api.users.get>`. */
export type InputOf<Endpoint extends { readonly schema: unknown }> = Input<Endpoint["schema"]>;

/** The same on Node's frameworks, where `z.file()` fields are left to the app's upload middleware. */
export type NodeInputOf<Endpoint extends { readonly schema: unknown }> = Input<
  Endpoint["schema"],
  "app"
>;
