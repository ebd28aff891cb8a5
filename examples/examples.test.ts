import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { expect, onTestFinished, test, vi } from "vitest";
import { capture, clientOf } from "../packages/e2e/support/servers.ts";

const open = async (name, ...args) =>
  clientOf(await (await import(`./${name}/app.ts`)).start(0, ...args));
const run = (command, ...args) =>
  String(execFileSync(command, args, { cwd: import.meta.dirname, stdio: "pipe" }));
const errpack = (...args) => run(process.execPath, "../dist/bin.mjs", ...args);

test("the demo shows the same five responses on every framework", () => {
  const statuses = [
    ...run("npm", "run", "-s", "demo").matchAll(
      /Express: (\d+) +Fastify: \1 +NestJS: \1 +Hono: \1 +web: \1/g,
    ),
  ];
  expect(statuses.map(([, status]) => status)).toEqual(["200", "404", "400", "500", "404"]);
});

test("tagged-shapes: a shape per route, always 200", async () => {
  const app = await open("tagged-shapes");
  const replies = [
    await app.post("/login", { seq: 1, name: "ada" }),
    await app.post("/login", { seq: 2, name: "eve" }),
    await app.post("/login", "{"),
    await app.get("/me"),
  ];
  expect(replies.map(({ status, text }) => `${status} ${text}`)).toEqual([
    '200 {"seq":1,"code":2000,"msg":"success","user":{"name":"ada"}}',
    '200 {"seq":2,"code":5702,"msg":"database no record error"}',
    '200 {"seq":-1,"code":4004,"msg":"input body error"}',
    '200 {"code":4001,"msg":"user not logged in error"}',
  ]);
});

test("phone-signup: five-digit codes in two languages, and a lock that holds", async () => {
  const app = await open("phone-signup");
  const register = async (body, headers) =>
    (await app.post("/register", body, { "x-request-id": "r", ...headers })).json;
  const good = { phone: "13800000000", smsCode: "123456" };
  expect(await register(good)).toEqual({
    code: 0,
    msg: "成功",
    data: { phone: good.phone },
    request_id: "r",
  });
  expect(await register(good)).toEqual({ code: 20203, msg: "13800000000 已注册", request_id: "r" });
  expect(await register({ ...good, phone: "1" }, { "accept-language": "en" })).toMatchObject({
    code: 20201,
    msg: "Invalid phone number",
  });
  expect((await register({})).code).toBe(10002);
  expect((await app.get("/docs/json")).text).toContain('"PhoneTaken"');
  expect(() =>
    errpack("check", "phone-signup/api.ts", "--strict", "--lock", "phone-signup/errors.lock.json"),
  ).not.toThrow();
});

test("accounts: a mapped unique violation, logged causes, and an alert on 5xx", async () => {
  const [db, alert, { logger, lines }] = [new PGlite(), vi.fn(), capture()];
  const app = await open("accounts", { db, alert, logger });
  const account = { email: "ada@example.com" };
  expect(await app.post("/accounts", account)).toMatchObject({
    status: 201,
    json: { id: 1, ...account },
  });
  expect(await app.post("/accounts", account)).toMatchObject({
    status: 409,
    json: { code: 40901001 },
  });
  expect((await app.get("/accounts/x")).json.code).toBe(40000001);
  expect((await app.get("/accounts/7")).json).toEqual({
    code: 40401001,
    message: "Account 7 not found",
    reference: "https://docs.example.com/errors#40401001",
  });
  expect(lines[0].err.constraint).toBe("one_email");
  expect(JSON.stringify(lines)).not.toContain(account.email);

  await db.exec("drop table accounts");
  const res = await app.get("/accounts/1", { "x-request-id": "r" });
  expect([res.status, res.json.message]).toEqual([500, "Accounts cannot be read just now"]);
  expect(lines.at(-1).causes[0].message).toBe('relation "accounts" does not exist');
  await vi.waitFor(() => expect(alert.mock.calls).toEqual([["ALERT 50001001 in request r"]]));
  await db.close();
});

test("body-styles: one error in three bodies, and a reference page that is current", async () => {
  const app = await open("body-styles");
  const get = (style) => app.get(`/${style}/users/eve`, { "x-request-id": "r" });
  const [code, message] = [110001, "User eve was not found"];
  expect(await get("facebook")).toMatchObject({
    status: 200,
    json: { error: { message, type: "UserException", code, fbtrace_id: "r" } },
  });
  expect(await get("twitter")).toMatchObject({
    status: 404,
    json: { errors: [{ code, message }] },
  });
  expect((await get("bing")).json.SearchResponse).toEqual({
    Version: "2.2",
    Query: { SearchTerms: "eve" },
    Errors: [{ Code: code, Message: message, Parameter: "", HelpUrl: "/errors#110001" }],
  });
  expect((await app.get("/bing/users/x")).json.SearchResponse.Errors).toMatchObject([
    { Code: 100003, Parameter: "name" },
  ]);

  const folder = mkdtempSync(join(tmpdir(), "errpack-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  errpack("docs", "body-styles/errors.ts", "--out", join(folder, "errors.html"));
  expect((await app.get("/errors")).text).toBe(readFileSync(join(folder, "errors.html"), "utf8"));
});

test("from-yaml: generated errors that are current", async () => {
  const app = await open("from-yaml");
  expect((await app.get("/articles/7")).json).toEqual({ code: 10002, msg: "找不到文章 7" });
  expect((await app.get("/articles/x")).json).toEqual({ code: 10001, msg: "id 必须是数字" });
  expect((await app.get("/codes/9")).json.code).toBe(50001);
  expect(() =>
    errpack(
      "generate",
      "from-yaml/errors.yaml",
      "--out",
      "from-yaml/errors.generated.ts",
      "--check",
    ),
  ).not.toThrow();
});
