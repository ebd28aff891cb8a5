import { packerKey } from "@errpack/core/internal-adapter";
import { entriesOf } from "@errpack/core/internal-plan";
import type { FastifyInstance, RouteOptions } from "fastify";
import { settingsOf } from "./settings.ts";
import {
  type Contract,
  describeOperations,
  inlineUnshared,
  markKey,
} from "./swagger-operations.ts";
import { isVisitor, visitDocument } from "./workarounds/swagger-has-no-hook.ts";

/**
 * Shows in @fastify/swagger each route that is made by `handle`, or whose `config` has a route or
 * `errors`. Nothing is worked out until the document is asked for.
 */
export function describeRoutes(app: FastifyInstance): void {
  const contracts: Contract[] = [];
  const waiting = new Map<FastifyInstance, RouteOptions[]>();
  const marks = new Map<RouteOptions, number>();
  let lastVisited: RouteOptions | undefined;

  app.addHook("onRoute", function (route) {
    const contract = isVisitor(route) ? undefined : contractOf(route, this);
    if (!contract || !this.hasPlugin("@fastify/swagger")) return;
    // Marks count from 1, since a transform may drop a key whose value is 0.
    marks.set(route, contracts.push(contract));
    // One visit serves all the routes that a scope declares in a row.
    if (waiting.get(this)?.push(route)) return;
    waiting.set(this, [route]);
    this.after(() => {
      try {
        visitDocument(this, route, (document) => {
          describeOperations(document, contracts);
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
    for (const [route, mark] of marks) route.schema = { ...route.schema, ...{ [markKey]: mark } };
    done();
  });
}

function contractOf(route: RouteOptions, app: FastifyInstance): Contract | undefined {
  const { errors, packer: configured } = route.config ?? {};
  if (errors !== undefined) entriesOf(errors, `the config of ${route.url}`);
  const handled = Reflect.get(route.handler, packerKey);
  if (!handled && errors === undefined && !("is" in Object(configured))) return undefined;
  return { route, errors, packer: handled ?? configured ?? settingsOf(app).packer };
}
