import type { Server } from "node:http";
import { PGlite } from "@electric-sql/pglite";
import { createPacker, defineErrors, ep, type PackerOptions, parseInput, schemes } from "errpack";
import { errpack } from "errpack/express";
import express from "express";
import * as z from "zod";
import { listen } from "../listen.ts";

// The first three digits of each code are its HTTP status.
const Errors = defineErrors(
  {
    BadRequest: { code: 40000001, msg: "Bad request" },
    NoRoute: { code: 40400001, msg: "No such route" },
    AccountNotFound: { code: 40401001, msg: "Account {id} not found" },
    EmailTaken: { code: 40901001, msg: "That email is already in use" },
    Internal: { code: 50000001, msg: "Internal error" },
    Database: { code: 50001001, msg: "Accounts cannot be read just now" },
  },
  { scheme: schemes.http, reference: "https://docs.example.com/errors#{code}" },
);

const shape = z.object({
  code: ep.code(),
  message: ep.msg(),
  reference: ep.reference().optional(),
});
const uniqueViolation = z.object({ code: z.literal("23505"), constraint: z.literal("one_email") });

/** What a test may put in place of the defaults. */
interface Surroundings extends Pick<PackerOptions, "logger"> {
  readonly db?: PGlite;
  readonly alert?: (text: string) => void;
}

/** Accounts in an embedded Postgres. A success is the bare data. */
export async function start(
  port: number,
  { db = new PGlite(), alert = console.error, logger }: Surroundings = {},
): Promise<Server> {
  await db.exec("create table accounts (id serial, email text constraint one_email unique)");
  const packer = createPacker(shape, {
    errors: Errors,
    fallbacks: { unknown: Errors.Internal, invalid: Errors.BadRequest, 404: Errors.NoRoute },
    map: [(thrown) => (uniqueViolation.safeParse(thrown).success ? Errors.EmailTaken : undefined)],
    logger,
    onError({ error, status, ctx }) {
      if (status >= 500) alert(`ALERT ${error.code} in request ${ctx.requestId}`);
    },
  });
  const { middleware, errorHandler } = errpack({ packer });
  const app = express().use(middleware, express.json());

  app.post("/accounts", async (req, res) => {
    const { email } = parseInput(z.object({ email: z.email() }), req.body);
    const { rows } = await db.query("insert into accounts (email) values ($1) returning *", [
      email,
    ]);
    res.status(201).ok(rows[0]);
  });
  app.get("/accounts/:id", async (req, res) => {
    const { id } = parseInput(
      z.object({ id: z.coerce.number().pipe(z.int32()) }),
      req.params,
      "params",
    );
    const { rows } = await db.query("select * from accounts where id = $1", [id]).catch((cause) => {
      throw Errors.Database({ cause, internal: { id } });
    });
    if (!rows[0]) throw Errors.AccountNotFound({ params: { id } });
    res.ok(rows[0]);
  });

  return listen(app.use(errorHandler), packer, port);
}
