import type {
  DataInput,
  OkArguments,
  Opened,
  PlainOkOptions,
  Reporting,
  RouteOkOptions,
  SendOptions,
  SuccessBody,
} from "@errpack/core/internal-adapter";
import type { Context, Env, Input, TypedResponse } from "hono";
import type {
  ClientErrorStatusCode,
  ServerErrorStatusCode,
  StatusCode,
  SuccessStatusCode,
} from "hono/utils/http-status";
import type { JSONParsed } from "hono/utils/types";
import type { $ZodType } from "zod/v4/core";

/**
 * A route's reply as `hc` sees it. Its status may be any, since a failure has the same shape. Where
 * the caller lists statuses, as @hono/zod-openapi does, it is the success among them.
 */
export type RouteReply<
  Shape extends $ZodType,
  Data = unknown,
  Listed extends StatusCode = StatusCode,
> = Response & TypedResponse<JSONParsed<SuccessBody<Shape, Data>>, SuccessAmong<Listed>, "json">;

type SuccessAmong<Listed extends StatusCode> = StatusCode extends Listed
  ? StatusCode
  : Extract<Listed, SuccessStatusCode>;

declare module "hono" {
  interface Context extends Reporting {
    /** Makes an error's response. `null` and `undefined` are a success. */
    pack(
      err: unknown,
      options?: SendOptions,
    ): Response & TypedResponse<unknown, ClientErrorStatusCode | ServerErrorStatusCode, "json">;
    /** Makes a route's success. Keys that its schema does not declare are dropped. */
    ok<Shape extends $ZodType>(
      data: DataInput<Shape>,
      options: RouteOkOptions<Shape>,
    ): Opened<
      Shape,
      Response & TypedResponse<JSONParsed<SuccessBody<Shape, unknown>>, StatusCode, "json">
    >;
    /** Makes a success. Keys that `ep.data` does not declare are dropped. */
    ok(
      this: { readonly req: unknown; readonly "~route"?: undefined },
      data?: unknown,
      options?: PlainOkOptions,
    ): Response & TypedResponse<unknown, StatusCode, "json">;
  }
}

/** Hono's context, with `ok` typed by a route. */
export type RouteContext<
  Shape extends $ZodType,
  E extends Env = Env,
  Path extends string = string,
  In extends Input = Input,
  Status extends StatusCode = StatusCode,
> = Context<E, Path, In> & {
  /** For the types alone: it rules out the `ok` that takes any data, and ends that type error. */
  readonly "~route": "ok takes this route's data, and { fields } if it has any";
  /** Makes the route's success. Keys that its schema does not declare are dropped. */
  ok(...args: OkArguments<Shape>): Opened<Shape, RouteReply<Shape, unknown, Status>>;
};
