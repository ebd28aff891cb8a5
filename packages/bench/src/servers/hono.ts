import { randomUUID } from "node:crypto";
import type { Server } from "node:http";
import { serve } from "@hono/node-server";
import { errpack } from "errpack/hono";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { Errors, envelope } from "../api.ts";
import { code, kind, packer } from "./contender.ts";

/** Starts this process's contender on Hono. */
export function listen(): Server {
  const app = new Hono<{ Variables: { id: string } }>();
  if (kind === "errpack") {
    const { middleware, errorHandler, notFound } = errpack({ packer });
    app.use(middleware).onError(errorHandler).notFound(notFound);
  } else {
    app.use(async (c, next) => {
      c.set("id", c.req.header("x-request-id") ?? randomUUID());
      c.header("x-request-id", c.get("id"));
      await next();
    });
    app.onError((error, c) =>
      c.json(envelope(code, error.message, c.get("id")), (error as HTTPException).status, {
        "content-type": "application/json; charset=utf-8",
      }),
    );
  }
  app.get("/users/:id", (c) => {
    const id = c.req.param("id");
    if (kind === "errpack") throw Errors.UserNotFound({ params: { id } });
    throw new HTTPException(404, { message: `User ${id} not found` });
  });
  return serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" }) as Server;
}
