import { errorResponses } from "@errpack/openapi";
import type { FastifyInstance, RouteOptions } from "fastify";
import * as z from "zod/v4";
import { settingsOf } from "./settings.ts";

type Responses = ReturnType<typeof errorResponses>;

/** Shows each route's `config.errors` in @fastify/swagger. The route's own responses win. */
export function describeRoutes(app: FastifyInstance): void {
  const described: [RouteOptions, Responses][] = [];
  app.addHook("onRoute", function (route) {
    const { errors, packer = settingsOf(this).packer } = route.config ?? {};
    if (errors !== undefined) described.push([route, errorResponses(packer, errors)]);
  });
  // By now Fastify has compiled its serialisers, so these schemas only ever document.
  app.addHook("onReady", (done) => {
    for (const [route, responses] of described.splice(0)) {
      const response = { ...readableByZod(responses), ...Object(route.schema?.response) };
      route.schema = { ...route.schema, response };
    }
    done();
  });
}

/** The transform of fastify-type-provider-zod takes only Zod schemas, so each passes for one. */
function readableByZod(responses: Responses): Responses {
  for (const { content } of Object.values(responses)) {
    for (const { schema, examples } of Object.values(content)) {
      // That transform keeps only the schema, so each example moves into its error's part of it.
      const json = structuredClone(schema);
      for (const part of (json.anyOf ?? [json]) as Record<string, unknown>[]) {
        part.example = examples[String(part.title)]?.value;
      }
      const { _zod } = z.any();
      _zod.toJSONSchema = () => structuredClone(json);
      Object.defineProperty(schema, "_zod", { value: _zod });
    }
  }
  return responses;
}
