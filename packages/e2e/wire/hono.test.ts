import { once } from "node:events";
import { serve } from "@hono/node-server";
import { builtin, createPacker } from "errpack";
import { Hono } from "hono";
import { bearerAuth } from "hono/bearer-auth";
import { expect, test, vi } from "vitest";
import { capture, clientOf, Errors, secret, shape, throwing } from "../support/servers.ts";

test("toResponse answers for a Hono app", async () => {
  const { lines, logger } = capture();
  const onError = vi.fn();
  const packer = createPacker(shape, { logger, onError });
  const hono = new Hono()
    .get(
      "/locked",
      throwing(() => Errors.UserLocked()),
    )
    .get(
      "/crash",
      throwing(() => new Error(secret)),
    )
    .get("/private", bearerAuth({ token: "t" }))
    .onError((error, c) => packer.toResponse(error, c.req.raw))
    .notFound((c) => packer.toResponse(builtin.NotFound, c.req.raw));
  const server = serve({ fetch: hono.fetch, port: 0, hostname: "127.0.0.1" });
  await once(server, "listening");
  const app = clientOf(server);

  expect(await app.get("/locked", { "accept-language": "zh", "x-request-id": "r" })).toMatchObject({
    status: 403,
    headers: { "content-language": "zh-CN", "x-request-id": "r" },
    json: { code: 20102, msg: "用户已锁定", id: "r" },
  });
  expect(await app.get("/crash")).toMatchObject({ status: 500, json: { msg: "unknown error" } });
  expect(await app.get("/private")).toMatchObject({
    status: 401,
    headers: { "www-authenticate": expect.stringMatching(/^Bearer/) },
  });
  expect((await app.get("/nope?token=x")).json.code).toBe(4005);
  expect(lines.map(({ level, path }) => `${level} ${path}`)).toEqual([
    "30 /locked",
    "50 /crash",
    "30 /private",
    "30 /nope",
  ]);
  await vi.waitFor(() => expect(onError).toHaveBeenCalledTimes(4));
});
