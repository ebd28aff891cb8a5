import { checkCatalogs, packerKey } from "@errpack/core/internal-adapter";
import { contractOf, entriesOf } from "@errpack/core/internal-plan";
import type { FastifyInstance, RouteOptions } from "fastify";
import { settingsOf } from "./settings.ts";
import {
  type DescribedRoute,
  describeOperations,
  inlineUnshared,
  markKey,
} from "./swagger-operations.ts";
import { isVisitor, visitDocument } from "./workarounds/swagger-has-no-hook.ts";

/**
 * Shows in @fastify/swagger each route that is made by `mount` or `handle`, or whose `config` has a route or
 * `errors`. Nothing is worked out until the document is asked for.
 */
export function describeRoutes(app: FastifyInstance): void {
  const routes: DescribedRoute[] = [];
  const waiting = new Map<FastifyInstance, RouteOptions[]>();
  const marks = new Map<RouteOptions, number>();
  let lastVisited: RouteOptions | undefined;

  app.addHook("onRoute", function (route) {
    const described = isVisitor(route) ? undefined : describedRoute(route, this);
    if (!described || !this.hasPlugin("@fastify/swagger")) return;
    // Marks count from 1, since a transform may drop a key whose value is 0.
    marks.set(route, routes.push(described));
    // One visit serves all the routes that a scope declares in a row.
    if (waiting.get(this)?.push(route)) return;
    waiting.set(this, [route]);
    this.after(() => {
      try {
        visitDocument(this, route, (document) => {
          describeOperations(document, routes);
          if (route === lastVisited) inlineUnshared(document);
        });
        lastVisited = route;
      } catch (err) {
        this.log.warn({ err }, `errpack: an onRoute hook kept ${route.url} from being described`);
        for (const each of waiting.get(this) ?? []) marks.delete(each);
      }
      waiting.delete(this);
    });
  });

  // By now Fastify has compiled its schemas, so the mark reaches the document alone.
  app.addHook("onReady", (done) => {
    for (const [route, mark] of marks) {
      // The plugin's options `hideUntagged` and `hiddenTag` look at the schema's tags.
      const { tags } = contractOf(routes[mark - 1]?.packer, "errpack").route?.openapi ?? {};
      route.schema = {
        ...(Array.isArray(tags) && { tags }),
        ...route.schema,
        ...{ [markKey]: mark },
      };
    }
    done();
  });
}

function describedRoute(route: RouteOptions, app: FastifyInstance): DescribedRoute | undefined {
  const { errors, packer: configured } = route.config ?? {};
  if (errors !== undefined) checkCatalogs(entriesOf(errors, `the config of ${route.url}`));
  const handled = Reflect.get(route.handler, packerKey);
  if (!handled && errors === undefined && !("is" in Object(configured))) return undefined;
  return { route, errors, packer: handled ?? configured ?? settingsOf(app).packer };
}
