import type { Server } from "node:http";
import { PGlite } from "@electric-sql/pglite";
import { createPacker, defineErrors, ep, type PackerOptions, schemes } from "errpack/contract";
import { errpack, mount } from "errpack/express";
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
const packer = createPacker(shape, {
  errors: Errors,
  fallbacks: { unknown: Errors.Internal, invalid: Errors.BadRequest, 404: Errors.NoRoute },
});

const Account = z.object({ id: z.int32(), email: z.email() });
const addAccount = packer.route({
  method: "POST",
  path: "/accounts",
  body: Account.omit({ id: true }),
  data: Account,
  errors: [Errors.EmailTaken],
  successStatus: 201,
});
const getAccount = packer.route({
  method: "GET",
  path: "/accounts/:id",
  params: Account.pick({ id: true }),
  data: Account,
  errors: [Errors.AccountNotFound, Errors.Database],
});

type Row = z.output<typeof Account>;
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
  const { middleware, errorHandler } = errpack({
    packer,
    map: [(thrown) => (uniqueViolation.safeParse(thrown).success ? Errors.EmailTaken : undefined)],
    logger,
    onError({ error, status, ctx }) {
      if (status >= 500) alert(`ALERT ${error.code} in request ${ctx.requestId}`);
    },
  });
  const app = express().use(middleware);

  mount(app, addAccount, async ({ body: { email } }) => {
    const { rows } = await db.sql<Row>`insert into accounts (email) values (${email}) returning *`;
    return rows[0] as Row;
  });
  mount(app, getAccount, async ({ params: { id } }) => {
    const { rows } = await db.sql<Row>`select * from accounts where id = ${id}`.catch((cause) => {
      throw Errors.Database({ cause, internal: { id } });
    });
    if (!rows[0]) throw Errors.AccountNotFound({ params: { id } });
    return rows[0];
  });

  return listen(app.use(errorHandler), packer, port);
}
