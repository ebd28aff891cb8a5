import { createPacker, parseInput, problem } from "errpack";
import createError from "http-errors";
import { expect, test } from "vitest";
import * as z from "zod";
import { nestServers } from "../support/nest-servers.ts";
import { allServers, capture, clientOf, Errors, secret, shape } from "../support/servers.ts";

const { logger } = capture();
const User = z.object({ name: z.string(), seen: z.iso.datetime().optional() });

const handlers = {
  "get /user": () => ({ name: "Ada <é>\u2028", seen: new Date(0), password: secret }),
  "get /misfit": () => ({ name: 7 }),
  "get /missing": () => Promise.reject(Errors.UserNotFound({ params: { id: 7 }, details: [1] })),
  "get /locked": () => Promise.reject(Errors.UserLocked),
  "get /crash": () => Promise.reject(new Error(secret)),
  "get /nothing": () => Promise.reject(),
  "get /foreign": () => Promise.reject(createError(429, "Slow down")),
  "post /user": ({ req }) => parseInput(User, req.body, "body"),
};

const requests = [
  [200, (app) => app.get("/user")],
  [500, (app) => app.get("/misfit")],
  [404, (app) => app.get("/missing")],
  [403, (app) => app.get("/locked", { "accept-language": "zh" })],
  [500, (app) => app.get("/crash")],
  [500, (app) => app.get("/nothing")],
  [429, (app) => app.get("/foreign")],
  [400, (app) => app.post("/user", { name: 7 })],
  [400, (app) => app.post("/user", "{")],
  [404, (app) => app.get("/nope?q=1")],
];

test.each([
  ["an envelope", createPacker(shape, { logger })],
  ["problem details", problem({ logger })],
])("%s: one packer gives the same bytes on every server", async (_, packer) => {
  const contract = packer.route({ data: User, errors: [Errors.UserNotFound, Errors.UserLocked] });
  const routes = Object.entries(handlers).map(([key, handler]) => {
    const [method, path] = key.split(" ");
    return { method, path, handler, contract };
  });
  const replies = {};
  const everyServer = [...allServers, ...nestServers];
  for (const server of everyServer) {
    const app = clientOf(await server.listen({ routes, adapter: { packer } }));
    replies[server.name] = [];
    for (const [expected, send] of requests) {
      const { status, headers, text } = await send(app);
      expect(status, server.name).toBe(expected);
      const body = text.replaceAll(headers["x-request-id"], "ID");
      replies[server.name].push(`${headers["content-type"].split(";")[0]} ${body}`);
    }
  }
  const [first] = Object.values(replies);
  expect(replies).toEqual(Object.fromEntries(everyServer.map(({ name }) => [name, first])));
});
