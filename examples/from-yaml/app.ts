import type { Server } from "node:http";
import { createPacker, ep, findError } from "errpack";
import { errpack } from "errpack/express";
import express from "express";
import * as z from "zod";
import { listen } from "../listen.ts";
import { Errors } from "./errors.generated.ts";

// This layout has no statuses, so it goes with always-200.
const packer = createPacker(z.object({ code: ep.code(), msg: ep.msg() }), {
  errors: Errors,
  status: 200,
  fallbacks: { unknown: Errors.InternalError, invalid: Errors.InvalidParamError },
});

/** An app whose errors are generated from errors.yaml. */
export function start(port: number): Promise<Server> {
  const { middleware, errorHandler } = errpack({ packer });
  const app = express().use(middleware);

  app.get("/articles/:id", ({ params: { id } }) => {
    if (!/^\d+$/.test(id)) throw Errors.InvalidParamError({ msg: "id 必须是数字" });
    throw Errors.ArticleNotFound({ params: { id }, cause: new Error("no rows") });
  });
  // The message of any code, with a fallback for those that the catalog lacks.
  app.get("/codes/:code", (req, res) => {
    res.pack(findError(Errors, req.params.code) ?? Errors.InternalError);
  });

  return listen(app.use(errorHandler), packer, port);
}
