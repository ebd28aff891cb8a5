import type { FastifyInstance, RouteOptions } from "fastify";

/** What @fastify/swagger gives a route's `swaggerTransform`. */
interface TransformInput {
  readonly openapiObject?: object;
  readonly swaggerObject?: object;
}

/** Whether a route is one that `visitDocument` declared. */
export function isVisitor({ method }: RouteOptions): boolean {
  return method.length === 0;
}

/**
 * Calls `visit` whenever @fastify/swagger builds its document, once the routes so far are in it.
 *
 * That plugin shows the document, and so its version and its components, only to a route's
 * `swaggerTransform`, which would displace the app's own `transform` for that route. So this
 * declares a hidden twin of a route, as Fastify does for HEAD. It has no method, so the router
 * never holds it.
 */
export function visitDocument(
  app: FastifyInstance,
  route: RouteOptions & { routePath: string },
  visit: (document: object) => void,
): void {
  const schema = { hide: true };
  const swaggerTransform = ({ openapiObject, swaggerObject }: TransformInput): object => {
    visit(openapiObject ?? swaggerObject ?? {});
    return { schema };
  };
  // Other `onRoute` hooks add to a route's arrays in place.
  const options = Object.entries(route).map(([key, value]) => [
    key,
    Array.isArray(value) ? [...value] : value,
  ]);
  app.route({
    ...Object.fromEntries(options),
    method: [],
    url: route.routePath,
    schema,
    config: { ...route.config, swaggerTransform },
  });
}
