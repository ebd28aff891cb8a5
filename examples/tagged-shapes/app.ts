import type { Server } from "node:http";
import { builtin, createPacker, parseInput } from "errpack";
import { errpack, usePacker } from "errpack/express";
import express from "express";
import * as z from "zod";
import { listen } from "../listen.ts";
import { Common, LoginResponse, MeResponse } from "./shapes.ts";

const always200 = { status: 200 };
const packer = createPacker(Common, always200);
const Login = z.object({ seq: z.number(), name: z.string() });

/** Each route has its own tagged shape, and every response is a 200. */
export function start(port: number): Promise<Server> {
  const { middleware, errorHandler } = errpack({ packer });
  const app = express().use(middleware);

  app.post(
    "/login",
    usePacker(createPacker(LoginResponse, always200)),
    express.json(),
    (req, res) => {
      const { seq, name } = parseInput(Login, req.body);
      if (name === "ada") res.pack(null, { fields: { seq, user: { name } } });
      else res.pack(builtin.NoRecord, { fields: { seq } });
    },
  );
  app.get("/me", usePacker(createPacker(MeResponse, always200)), () => {
    throw builtin.NotLogin();
  });

  return listen(app.use(errorHandler), packer, port);
}
