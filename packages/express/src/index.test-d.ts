import { builtin, problem } from "errpack";
import express, { type NextFunction, type Request, type Response } from "express";
import { expectTypeOf, test } from "vitest";
import { attachClientErrors, errpack, usePacker, wrap } from "./index.ts";

const packer = problem();

test("the handlers fit an app, and keep a route's params typed", () => {
  const { middleware, errorHandler } = errpack({ packer });
  const app = express().use(middleware).use(errorHandler).use("/v1", usePacker(packer));
  app.get("/:id", usePacker(packer), (req, res) => {
    expectTypeOf(req.params.id).toBeString();
    res.status(201).ok({}, { packer });
  });
  app.get(
    "/:id",
    wrap(async (req, res) => res.pack(builtin.NotFound({ internal: req.params.id }))),
  );
  app.use(
    wrap(async (error: unknown, _req: Request, res: Response, _next: NextFunction) =>
      res.pack(error),
    ),
  );
  attachClientErrors(app.listen(), { packer }).close();
  // @ts-expect-error: no packer
  errpack({});
  // @ts-expect-error: an app is no server
  attachClientErrors(app, { packer });
});
