// The packed package in a built Next.js app, in workerd, in Bun and in Astro.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { send } from "../support/http.ts";
import { run, tarball } from "../support/install.ts";
import { startNginx } from "../support/nginx.ts";
import { installCopyOf } from "../support/pinned.ts";

const minutes = 60_000;
process.env.NEXT_TELEMETRY_DISABLED = "1";
process.env.DO_NOT_TRACK = "1";

let folder = "";
beforeAll(() => {
  folder = installCopyOf(join(import.meta.dirname, "fixtures/hosts"), tarball());
  // Its install script puts the program of this platform in place.
  run(join(folder, "node_modules/bun"), process.execPath, "install.js");
  return () => rmSync(folder, { recursive: true });
}, 10 * minutes);

function nextApp() {
  const next = "node_modules/next/dist/bin/next";
  run(folder, process.execPath, next, "build");
  return [process.execPath, next, "start", "--hostname", "127.0.0.1", "--port", "0"];
}

function workerd(entry) {
  // Bundled as wrangler does it. An import of Node's would fail here.
  buildSync({
    absWorkingDir: folder,
    entryPoints: [`${entry}.ts`],
    outfile: `${entry}.mjs`,
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
  });
  return [process.execPath, "workerd.mjs", `${entry}.mjs`];
}

const bun = (entry) => [join(folder, "node_modules/.bin/bun"), "bun.mjs", `./${entry}.ts`];

describe.each([
  ["web in Next.js", nextApp],
  ["web in workerd", () => workerd("on-web")],
  ["Hono in workerd", () => workerd("on-hono")],
  ["web in Bun", () => bun("on-web")],
  ["Hono in Bun", () => bun("on-hono")],
])("%s", (name, prepare) => {
  const host = { output: "", port: 0, stop() {} };
  beforeAll(async () => {
    const [command, ...args] = prepare();
    const child = spawn(command, args, { cwd: folder });
    host.stop = () => child.kill();
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        host.output += text;
      });
    }
    const address = /127\.0\.0\.1:([1-9]\d*)/;
    await vi.waitFor(() => expect(host.output).toMatch(address), minutes);
    host.port = Number(address.exec(host.output)[1]);
  }, 10 * minutes);
  afterAll(() => host.stop());

  const call = (path, id, { headers, ...init } = {}) =>
    send(host.port, `/api${path}`, { ...init, headers: { ...headers, "x-request-id": id } });
  const count = (text) => host.output.split(text).length - 1;
  const post = (body) => ({ method: "POST", body });
  const chinese = { headers: { "accept-language": "zh" } };

  test("a success is filtered", async () => {
    const { text } = await call("/users/1", "r");
    expect(text).toBe('{"code":2000,"msg":"success","id":"r","data":{"name":"Ada"}}');
  });

  test.each([
    ["uncalled", "/users/7", chinese, 404, '20101,"msg":"用户不存在"'],
    ["crash", "/users/crash", {}, 500, '5900,"msg":"unknown error"'],
    ["no-value", "/users/nothing", {}, 500, '5900,"msg":"unknown error"'],
    ["other-syntax", "/users/syntax", {}, 500, '5900,"msg":"unknown error"'],
    ["broken-json", "/users", post('{"pw":hunter2}'), 400, '4004,"msg":"input body error"'],
    ["empty-json", "/users", post(""), 400, '4004,"msg":"input body error"'],
    ["unknown-route", "/nope?pw=hunter2", {}, 404, '4005,"msg":"not found error"'],
  ])("%s gives its body, one line and one alert", async (id, path, init, status, body) => {
    const res = await call(path, id, init);
    expect([res.status, res.headers["x-request-id"]]).toEqual([status, id]);
    expect(res.text).toBe(`{"code":${body},"id":"${id}"}`);
    await vi.waitFor(() => expect(count(`alert ${id}`)).toBe(1), 10_000);
    expect([count(`"requestId":"${id}"`), count("hunter2")]).toEqual([1, 0]);
  });

  test("invalid input names the field", async () => {
    const { json } = await call("/users", "r", post('{"name":7}'));
    expect(json).toMatchObject({ code: 4004, issues: [{ path: "name" }] });
  });

  test("an endpoint reads its parameters and its upload", async () => {
    expect((await call("/items/7", "r")).json.data).toEqual({ id: 7 });
    expect((await call("/items/x", "r")).json.issues).toMatchObject([{ path: "id" }]);
    const body = new FormData();
    body.set("photo", new File(["pixels"], "a.png"));
    const res = await fetch(`http://127.0.0.1:${host.port}/api/items`, { method: "POST", body });
    expect((await res.json()).data).toBe("pixels");
  });

  test.runIf(prepare === nextApp)("a failed revalidation keeps the last good reply", async () => {
    writeFileSync(join(folder, "down"), "");
    const alerts = count("alert ");
    await vi.waitFor(
      async () => {
        await call("/static", "r");
        expect(host.output).toContain("the database is down");
        expect(count("alert ")).toBeGreaterThan(alerts + 1);
      },
      { timeout: 20_000, interval: 300 },
    );
    expect(await call("/static", "r")).toMatchObject({ status: 200, json: { data: "fresh" } });
  });

  test.each(["alone", "nginx"])("events arrive as they are yielded: %s", async (how) => {
    const port = how === "nginx" ? await startNginx(host.port) : host.port;
    const headers = { "accept-encoding": "gzip" };
    const call = get({ host: "127.0.0.1", port, path: `/api/feed/${how}`, headers, agent: false });
    const [res] = await once(call, "response");
    const frame = 'data: {"name":"Ada"}\n\n';
    let text = "";
    for await (const chunk of res) {
      text += chunk;
      if (text.startsWith(frame + frame)) break;
    }
    // A buffer of 4 kB would hold about 190 of them.
    expect(text.length).toBeLessThan(50 * frame.length);
    expect(text).toMatch(frame + frame);
    await vi.waitFor(() => expect(count(`closed ${how}`)).toBe(1), 10_000);
  });

  test("a stream's failure is the reply before its first item, and its last event after", async () => {
    expect(await call("/feed/refused", "r")).toMatchObject({ status: 404, json: { code: 20101 } });
    expect((await call("/feed/crash", "late")).text).toBe(
      'data: {"name":"Ada"}\n\nevent: error\ndata: {"code":5900,"msg":"unknown error","id":"late"}\n\n',
    );
    await vi.waitFor(() => expect(count("alert late")).toBe(1), 10_000);
  });

  test("a file has its name, and half of one is cut off", async () => {
    const { text, headers } = await call("/csv/whole", "r");
    expect([text, headers["content-disposition"]]).toEqual([
      "Ada\n",
      `attachment; filename="__.csv"; filename*=UTF-8''%E7%94%A8%E6%88%B7.csv`,
    ]);
    const half = call("/csv/crash", "half");
    // workerd ends any body that fails as if it were whole.
    if (name.endsWith("workerd")) expect((await half).text).toBe("Ada\n");
    else await expect(half).rejects.toThrow();
    await vi.waitFor(() => expect(count("alert half")).toBe(1), 10_000);
  });

  test("a returned Response passes, with the request id", async () => {
    expect(await call("/users/moved", "r")).toMatchObject({
      status: 307,
      headers: { location: "http://localhost/elsewhere", "x-request-id": "r" },
    });
    expect(await call("/users/text", "r")).toMatchObject({
      text: "plain",
      headers: { "content-type": expect.stringMatching(/^text\/plain/), "x-request-id": "r" },
    });
  });

  test("HEAD has no body", async () => {
    const res = await call("/users/7", "r", { method: "HEAD" });
    expect([res.status, res.text, res.headers["x-request-id"]]).toEqual([404, "", "r"]);
  });

  test.runIf(prepare === nextApp)(
    "redirect, notFound and cookies are left to Next.js",
    async () => {
      const [moved, gone, missing, cookie] = await Promise.all(
        ["redirect", "permanent", "missing", "cookie"].map((how) =>
          call(`/next/${how}`, "steered"),
        ),
      );
      expect([moved.status, gone.status, moved.headers.location]).toEqual([307, 308, "/login"]);
      expect([missing.status, missing.text]).toEqual([404, ""]);
      expect(cookie.headers["set-cookie"][0]).toMatch("seen=1");
      expect(count("steered")).toBe(0);
    },
  );
});

test("web in Astro", () => {
  expect(JSON.parse(run(folder, process.execPath, "astro.mjs"))).toEqual({
    data: [200, '{"code":2000,"msg":"success","data":{"id":"7"},"request_id":"r"}'],
    redirect: [303, "/login"],
    missing: [404, ""],
    crash: [500, '{"code":5900,"msg":"unknown error","request_id":"r"}'],
    prerenderedCrash: "the database is down",
  });
});
