import { createPacker, ep } from "errpack";
import express, { type Response } from "express";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { handle, wrap } from "./index.ts";

const shape = z.object({ code: ep.code(), data: ep.data(z.unknown()).optional() });
const packer = createPacker(shape);
const getUser = packer.route({
  data: z.object({ name: z.string(), role: z.enum(["admin", "guest"]).optional() }),
  extend: (envelope) => envelope.extend({ total: z.number().optional() }),
});
const app = express();
const audit = (res: Response) => res.statusCode;

test("the return value is typed by the route", () => {
  app.get(
    "/",
    handle(getUser, () => ({ name: "Ada", role: "admin" })),
  );
  app.get(
    "/",
    handle(getUser, async () => ({ name: "Ada", role: "admin" })),
  );
  app.get(
    "/",
    handle(getUser, (_req, res) => res.status(304).end()),
  );
  app.get(
    "/",
    handle(packer.route({ successStatus: 204 }), async () => {}),
  );
  app.get(
    "/",
    handle(packer, () => "anything"),
  );
  // @ts-expect-error: a wrong type
  handle(getUser, async () => ({ name: 7 }));
  // @ts-expect-error: no data
  handle(getUser, async () => {});
});

test("ok is typed by the route", () => {
  handle(getUser, async (_req, res) => {
    audit(res);
    // @ts-expect-error: a wrong type
    res.status(201).ok({ name: 7 });
    // @ts-expect-error: no data
    res.ok();
    // @ts-expect-error: a misspelt field
    res.ok({ name: "Ada" }, { fields: { totl: 1 } });
    return res.ok({ name: "Ada" }, { msg: "Found", fields: { total: 1 } });
  });
  app.get("/", (_req, res) => {
    res.ok({ name: "Ada" }, { packer: getUser, fields: { total: 1 } });
    res.ok(7, { packer, msg: "Seven" });
    // @ts-expect-error: a wrong type
    res.ok({ name: 7 }, { packer: getUser });
    // @ts-expect-error: a misspelt field
    res.ok({ name: "Ada" }, { packer: getUser, fields: { totl: 1 } });
  });
});

test("path parameters keep Express's typing", () => {
  app.get(
    "/users/:id",
    handle(getUser, async (req) => {
      expectTypeOf(req.params).toEqualTypeOf<{ id: string }>();
      return { name: req.params.id };
    }),
  );
  app.get(
    "/users/:id",
    wrap(async (req) => {
      expectTypeOf(req.params).toEqualTypeOf<{ id: string }>();
    }),
  );
});
