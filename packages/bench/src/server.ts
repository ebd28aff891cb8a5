// One contender of the HTTP rows, in a process of its own: `server.mjs FRAMEWORK KIND STYLE`.
import type { Server } from "node:http";
import { serve } from "./child.ts";

// A contender loads no framework but its own.
const frameworks: Record<string, () => Promise<{ listen(): Server | Promise<Server> }>> = {
  events: () => import("./servers/events.ts"),
  express: () => import("./servers/express.ts"),
  fastify: () => import("./servers/fastify.ts"),
  "fastify-endpoint": () => import("./servers/fastify-endpoint.ts"),
  hono: () => import("./servers/hono.ts"),
  nest: () => import("./servers/nest.ts"),
};

const load = frameworks[`${process.argv[2]}`];
if (!load) throw new Error(`The framework must be one of ${Object.keys(frameworks).join(", ")}.`);
await serve(await (await load()).listen());
