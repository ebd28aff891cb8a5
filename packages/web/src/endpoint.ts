import type { Packer } from "@errpack/core/contract";
import {
  bodyLimitRule,
  builtin,
  decodePath,
  type EndpointShape,
  type EventsShape,
  type Eventual,
  fallbackError,
  type Input,
  readWebInput,
  takeEndpoint,
} from "@errpack/core/internal-adapter";
import type { $ZodType } from "zod/v4/core";
import { type HandleOptions, type Returned, responderFor, toHandler } from "./handler.ts";
import type { Success } from "./ok.ts";

/** The options of `endpoint`. */
export interface EndpointOptions extends HandleOptions {
  /** The most bytes that the body may have. By default 1 MiB, or 32 MiB for a multipart one. */
  readonly bodyLimit?: number;
}

/** An endpoint's handler: the checked input, and then the host's own arguments. */
type Handler<Shape, Result, Incoming, Rest extends unknown[]> = (
  input: Input<Shape>,
  request: Incoming,
  ...rest: Rest
) => Eventual<Result | Success<Shape>>;

/** A function that looks only at its input suits any host, whatever that passes. */
type ForAnyHost<Run> = Run extends (input: never) => unknown
  ? (first: Request | { readonly request: Request }, ...rest: unknown[]) => Promise<Response>
  : unknown;

/**
 * A `Request` to `Response` function for an endpoint. It checks the input, with the parameters taken
 * from the end of the URL, and sends what `run` gives as `handle` does. It also takes `{ request }`.
 * @example export const GET = endpoint(api.users.get, ({ params }) => findUser(params.id));
 */
export function endpoint<
  Shape extends $ZodType & EndpointShape,
  const Result extends Returned<Shape>,
  Incoming = Request,
  Rest extends unknown[] = [],
  Run = unknown,
>(
  route: Packer<Shape>,
  run: Run &
    (Shape extends EventsShape
      ? Handler<Shape, Returned<Shape>, Incoming, Rest>
      : Handler<Shape, Result, Incoming, Rest>),
  options?: EndpointOptions,
  // Next.js checks the parameters of the last signature, and refuses a union.
): ForAnyHost<Run> & ((request: Incoming, ...rest: Rest) => Promise<Response>);
export function endpoint(packer: Packer, run: unknown, options: EndpointOptions = {}): unknown {
  const { route } = takeEndpoint(packer, "endpoint");
  const responder = responderFor(packer, options, "endpoint", { bodyLimit: bodyLimitRule });
  if (typeof run !== "function")
    throw new TypeError("errpack: endpoint takes a route and a function.");
  const { path } = route.endpoint;
  const pattern = path.includes("/:") ? segmentsOf(path) : undefined;
  const { bodyLimit } = options;

  return toHandler(responder, options, async (host, args, { request }) => {
    const params = pattern && paramsAtEnd(pattern, request.url);
    return run.call(host, await readWebInput(route, request, { params, bodyLimit }), ...args);
  });
}

const segmentsOf = (path: string): string[] => path.replace(/\/$/, "").split("/").slice(1);

/** The host has routed the request, under any prefix. A URL that ends otherwise has no parameters to give. */
function paramsAtEnd(pattern: readonly string[], url: string): Record<string, string> {
  const segments = segmentsOf(new URL(url).pathname).slice(-pattern.length).map(decodePath);
  const pairs = pattern.map((part, index) => [part, segments[index] ?? ""] as const);
  const fits = pairs.every(([part, text]) =>
    part.startsWith(":") ? text !== "" : part.toLowerCase() === text.toLowerCase(),
  );
  if (!fits) throw fallbackError(builtin.NotFound);
  const params = pairs.filter(([part]) => part.startsWith(":"));
  return Object.fromEntries(params.map(([part, text]) => [part.slice(1), text]));
}
