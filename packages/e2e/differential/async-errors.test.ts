// In a file of its own, since express-async-errors changes Express for the whole process.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { createPacker, ep } from "errpack";
import { usePacker } from "errpack/express";
import { expect, test } from "vitest";
import * as z from "zod";
import { Errors, expressServers, start } from "../support/servers.ts";
import { compare } from "./compare.ts";
import { expressApp, expressRequests } from "./express-app.ts";
import { overHttp1 } from "./transports.ts";

// Express 4 is installed under another name.
const require = createRequire(import.meta.url);
const source = readFileSync(require.resolve("express-async-errors"), "utf8");
compileFunction(source, ["require"])((name) => require(name.replace("express", "express4")));
const [server] = expressServers;
const { express } = server;

test("Express 4 with express-async-errors is no worse with errpack", () =>
  compare(expressApp(express, "first"), overHttp1, expressRequests));

test("usePacker ends with a router that is mounted at the root", async () => {
  const other = createPacker(z.object({ other: ep.code() }));
  const reject = () => Promise.reject(Errors.Taken());
  const before = (app) => {
    app.use(express.Router().use(usePacker(other)).get("/inside", reject));
    app.get("/after", reject);
  };
  const app = await start(server, {}, { before });
  expect((await app.get("/inside")).json).toEqual({ other: 20103 });
  expect((await app.get("/after")).json).toMatchObject({ code: 20103 });
});
