import type { Server } from "node:http";
import { makeCheapToExtend } from "@errpack/core/internal-adapter";
import * as forExpress from "errpack/express";
import express, { type ErrorRequestHandler, type Response } from "express";
import createError from "http-errors";
import { Errors, envelope } from "../api.ts";
import { code, idOf, kind, logger, packer } from "./contender.ts";

/** Starts this process's contender on Express. */
export function listen(): Server {
  // An ETag costs the hand-written reply a hash, and errpack sends none on an error.
  const app = express().set("etag", false);
  const byHand = (res: Response, status: number, msg: string): void => {
    const requestId = res.getHeader("x-request-id");
    logger.info({ code, status, requestId, method: res.req.method, path: res.req.path }, msg);
    res.status(status).json(envelope(code, msg, requestId));
  };
  const ours = forExpress.errpack({ packer });
  if (kind === "errpack") app.use(ours.middleware);
  else {
    app.use((req, res, next) => {
      if (kind === "tuned") for (const each of [req, res]) makeCheapToExtend(each);
      res.setHeader("x-request-id", idOf(req.headers));
      next();
    });
  }
  app.get("/ok/:id", (req, res) => void res.json({ id: req.params.id }));
  app.get("/users/:id", ({ params: { id } }, res) => {
    if (kind === "errpack") throw Errors.UserNotFound({ params: { id } });
    if (kind === "peer") throw createError(404, `User ${id} not found`);
    byHand(res, 404, `User ${id} not found`);
  });
  const handler: ErrorRequestHandler = (error, _req, res, _next) =>
    byHand(res, error.status, error.message);
  app.use(kind === "errpack" ? ours.errorHandler : handler);
  return app.listen(0, "127.0.0.1");
}
