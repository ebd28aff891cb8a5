import { chmodSync, existsSync, statSync, truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasChromium, launchChromium } from "../../../e2e/support/chromium.ts";
import { run } from "../program.ts";
import { errpack, read, useEmptyProject, write } from "../testing/project.ts";
import { entry, har, named, serve } from "../testing/recordings.ts";

useEmptyProject();

const json = "application/json";
const upload = "multipart/form-data; boundary=b";
const lines = (received) => received.map(({ method, url }) => `${method} ${url}`);

describe("what is sent", () => {
  test("only the app's reads, only to --url, and no redirect is followed", async () => {
    const other = await serve(() => ({}));
    const app = await serve(({ url }, response) => {
      if (url === "/moved") response.writeHead(302, { location: other.url });
      return {};
    });
    const file = har(
      entry("GET https://www.shop.test/", "", {
        response: { content: { mimeType: "text/html", text: "<p>" } },
      }),
      ...[1, 2, 3, 4, 5, 6, 7, 8].map((n) => entry(`GET ${other.url}/${n}`, {})),
      entry("GET /moved", {}, { response: { status: 302 } }),
      entry(`GET //${new URL(other.url).host}/a/../é?q=%zz#top`, {}),
      entry("OPTIONS /a", {}),
      entry("POST /a", {}),
      entry("DELETE /a", {}),
      entry("GET /assets/app.js", {}),
    );
    const { exit, stdout } = await errpack(
      "compare",
      file,
      "--url",
      app.url,
      "--ignore",
      "/assets",
    );
    expect(lines(app.received)).toEqual([
      "GET /moved",
      `GET //${new URL(other.url).host}/a/../%C3%A9?q=%zz`,
      "OPTIONS /a",
    ]);
    expect([exit, other.received]).toEqual([0, []]);
    expect(stdout).toContain("Left out 9 requests of other origins");
    expect(stdout).toContain("Left out 2 requests that may write");

    await errpack("compare", file, "--url", app.url, "--origin", "https://www.shop.test");
    expect(lines(app.received.slice(3))).toEqual(["GET /"]);
  });

  test("in the order in which they began, with cookies that have no header", async () => {
    const { url, received } = await serve(() => ({}));
    const at = (startedDateTime) => ({ entry: { startedDateTime } });
    const file = har(
      entry("GET /second", {}, at("2025-03-01T09:00:01Z")),
      entry(
        "GET /first",
        {},
        { ...at("2025-03-01T10:00:00+01:00"), request: { cookies: named("a: 1", "b: 2") } },
      ),
    );
    await errpack("compare", file, "--url", url);
    expect(lines(received)).toEqual(["GET /first", "GET /second"]);
    expect(received[0].headers.cookie).toBe("a=1; b=2");
  });

  test.each(["", ".", "[]"])("nothing, if --ignore %j would hide every body", async (path) => {
    const { url, received } = await serve(() => ({}));
    const { exit } = await errpack(
      "compare",
      har(entry("GET /", 1)),
      "--url",
      url,
      "--ignore",
      path,
    );
    expect([exit, received]).toEqual([2, []]);
  });

  test("HTTP/2's headers become those of this connection", async () => {
    const { url, received } = await serve(() => ({}));
    const headers = named(
      ":authority: api.shop.test",
      "Host: api.shop.test",
      "cookie: a=1",
      "cookie: b=2",
      "accept-encoding: zstd",
      'if-none-match: "a"',
      "content-length: 99",
      "x-name: 张",
    );
    await errpack(
      "compare",
      har(entry("GET /", {}, { request: { headers, postData: { text: "é" } } })),
      "--url",
      url,
    );
    expect(received).toMatchObject([{ body: "é" }]);
    expect(received[0].headers).toEqual({
      host: new URL(url).host,
      connection: "close",
      cookie: "a=1; b=2",
      "content-length": "2",
      "x-name": Buffer.from("张").toString("latin1"),
    });
  });

  test.each([
    [{ mimeType: json, text: "{}" }, "{}"],
    [{ mimeType: json, text: "e30=", encoding: "base64" }, "{}"],
    [{ mimeType: "application/x-www-form-urlencoded", params: named("a: b c") }, "a=b+c"],
  ])("--writes sends the body %j", async (postData, body) => {
    const { url, received } = await serve(() => ({}));
    await errpack(
      "compare",
      har(entry("PUT /", {}, { request: { postData } })),
      "--url",
      url,
      "--writes",
    );
    expect(received).toMatchObject([{ body, headers: { "content-type": postData.mimeType } }]);
  });

  test.each([
    ["cache", entry("GET /", {}, { entry: { _fromCache: "disk" } })],
    ["no recorded reply", entry("GET /", {}, { response: { status: 0, content: {} } })],
    ["no recorded reply", entry("GET /", {}, { response: { status: -1 } })],
    ["not HTTP", entry("GET data:text/plain,a", {})],
    ["not HTTP", entry("GET /", {}, { request: { headers: named("Upgrade: websocket") } })],
    [
      "without the request's body",
      entry("GET /", {}, { request: { headers: named("Content-Length: 9") } }),
    ],
    [
      "without the request's body",
      entry("GET /", {}, { request: { postData: { mimeType: upload, params: named("a: b") } } }),
    ],
    [
      "without the request's body",
      entry(
        "GET /",
        {},
        {
          request: {
            headers: named("Content-Length: 900"),
            postData: { mimeType: upload, text: "--b" },
          },
        },
      ),
    ],
    ["--writes", entry("POST /", {})],
  ])("a run that compared nothing fails, and says why: %s", async (reason, only) => {
    const { url, received } = await serve(() => ({}));
    expect(await errpack("compare", har(only), "--url", url)).toEqual({
      exit: 1,
      stdout: expect.stringContaining(reason),
      stderr: expect.stringContaining("Nothing was compared"),
    });
    expect(received).toEqual([]);
  });
});

describe("what the server gives out", () => {
  const [oldId, newId] = [
    "3f2a8c1e-9b4d-4e6f-8a7b-1c2d3e4f5a6b",
    "7d9e0f1a-2b3c-4d5e-9f6a-7b8c9d0e1f2a",
  ];
  const [oldToken, newToken] = ["eyJhbGci.eyJvbGQi.c2ln", "eyJhbGci.eyJuZXci.c2ln"];

  test("a new token, cookie or id is used in later requests, and saved", async () => {
    const app = await serve(({ url }, response) => {
      if (url !== "/join") return {};
      response.setHeader("set-cookie", ["sid=n/w; HttpOnly", `xsrf=${"b".repeat(16)}`]);
      return { data: { id: newId, token: newToken } };
    });
    const given = named(`Set-Cookie: sid=old; HttpOnly\nxsrf=${"a".repeat(16)}`);
    const headers = named(
      `Authorization: Bearer ${oldToken}`,
      "Cookie: theme=old; sid=old",
      `X-Xsrf: ${"a".repeat(16)}`,
    );
    const postData = { mimeType: json, text: JSON.stringify({ owner: oldId }) };
    const file = har(
      entry(
        "POST /join",
        { data: { id: oldId, token: oldToken } },
        { response: { headers: given } },
      ),
      entry(`PUT /users/${oldId}`, {}, { request: { headers, postData } }),
    );
    const { exit } = await errpack(
      "compare",
      file,
      "--url",
      app.url,
      "--writes",
      "--save",
      "b.har",
    );
    expect(exit).toBe(0);
    expect(app.received[1]).toMatchObject({
      url: `/users/${newId}`,
      body: JSON.stringify({ owner: newId }),
      headers: {
        authorization: `Bearer ${newToken}`,
        cookie: "theme=old; sid=n/w",
        "x-xsrf": "b".repeat(16),
      },
    });
    expect(read("b.har")).not.toContain(oldId);
  });

  test("a short id is followed into later replies, but a failure's id is its code", async () => {
    const app = await serve(({ url }, response) => {
      if (url === "/fail") return response.writeHead(400) && { id: "bad_request" };
      return url === "/notes" ? { id: "Zk3_pq1Lm" } : { text: `No ${url}` };
    });
    const file = har(
      entry("POST /notes", { id: "aB9-xw2Qr" }),
      entry("GET /notes/aB9-xw2Qr", { text: "No /notes/aB9-xw2Qr" }),
      entry("POST /fail", { id: "invalid_name" }, { response: { status: 400 } }),
    );
    const { stdout } = await errpack("compare", file, "--url", app.url, "--writes", "--json");
    expect(app.received[1].url).toBe("/notes/Zk3_pq1Lm");
    expect(JSON.parse(stdout).findings).toMatchObject([{ replies: [{ request: "POST /fail" }] }]);
  });

  test.each([
    ["GET /newest", (id) => ({ id })],
    ["POST /search", (id) => ({ rows: [{ id }] })],
  ])("a row that %s finds never stands in for another", async (line, bodyFor) => {
    const app = await serve(() => bodyFor(newId));
    const file = har(entry(line, bodyFor(oldId)), entry(`DELETE /users/${oldId}`, {}));
    await errpack("compare", file, "--url", app.url, "--writes");
    expect(app.received[1].url).toBe(`/users/${oldId}`);
  });
});

describe("a recorded reply", () => {
  const text = '{"name":"张三"}';
  const attached = `${"a".repeat(40)}.json`;
  const headers = named(`Content-Type: ${json}`);

  test.each([
    ["in base64", { content: { text: Buffer.from(text).toString("base64"), encoding: "base64" } }],
    ["in a file of its own", { content: { _file: attached } }],
    ["behind a 304", { status: 304, headers: [], content: { mimeType: json, text } }],
    ["with the size that it had on the wire", { content: { text, size: 99 } }],
  ])("is compared %s", async (_, response) => {
    write(attached, text);
    const { url } = await serve(({ url }) => ({ name: url === "/same" ? "张三" : "李四" }));
    const entries = ["GET /same", "GET /other"].map((line) =>
      entry(line, {}, { response: { headers, ...response } }),
    );
    const { stdout } = await errpack("compare", har(...entries), "--url", url);
    expect(stdout).toMatch(/GET \/other: "张三" -> "李四".*1 differs, in 1 finding/s);
  });

  test.each([
    ["left out", { size: 9 }],
    ["null", { size: 9, text: null }],
    ["emptied", { size: 9, text: "" }],
    ["cut short", { size: 2 ** 21, text: " ".repeat(2 ** 20) }],
  ])("whose body is %s has its status compared", async (_, content) => {
    const { url } = await serve(() => ({ a: 1 }));
    const entries = [200, 404].map((status) =>
      entry("GET /", {}, { response: { status, headers, content } }),
    );
    const { stdout } = await errpack("compare", har(...entries), "--url", url);
    expect(stdout).toMatch(
      /was 404, and is 200.*1 differs, in 1 finding.*2 replies had no body to compare/s,
    );
  });

  test.each(["utf8", "utf16le"])("is read from %s with a byte-order mark", async (encoding) => {
    const { url } = await serve(() => "é");
    const file = write(
      "marked.har",
      Buffer.from(`\ufeff${read(har(entry("GET /", "é")))}`, encoding),
    );
    expect((await errpack("compare", file, "--url", url)).exit).toBe(0);
  });
});

describe("--save", () => {
  test("writes a private file that compares as the same, with requests that apps refuse", async () => {
    const { url, received } = await serve(({ url }, response) => {
      if (url === "/bytes") response.end(Buffer.from([0xff, 0]));
      else if (url === "/zipped")
        response.setHeader("content-encoding", "gzip").end(gzipSync("{}"));
      else if (url === "/events")
        response.setHeader("content-type", "text/event-stream").write("data: 1\n\n");
      else return { url };
    });
    const paths = ["/bytes", "/zipped", "/events", "/users/7"];
    const file = har(...paths.map((path) => ({ request: { method: "GET", url: url + path } })));
    chmodSync(write("before.har", ""), 0o644);
    expect(await errpack("compare", file, "--url", url, "--save", "before.har")).toMatchObject({
      exit: 0,
      stdout: expect.stringContaining("credentials, so only its owner can read it"),
    });
    expect(statSync("before.har").mode & 0o777).toBe(0o600);
    const sent = lines(received);
    expect(sent).toEqual(
      [...paths, "/errpack-compare/no-such-route", "/%E0%A4%A", "/users/%E0%A4%A"].map(
        (path) => `GET ${path}`,
      ),
    );
    expect(JSON.parse(read("before.har")).log.entries[1].response.content.text).toBe("{}");

    const again = await errpack(
      "compare",
      "before.har",
      "--url",
      url,
      "--save",
      "after.har",
      "--json",
    );
    expect(JSON.parse(again.stdout)).toMatchObject({ compared: 7, different: 0, findings: [] });
    expect(lines(received)).toEqual([...sent, ...sent]);
  });

  test("needs no recording", async () => {
    const { url, received } = await serve(() => ({}));
    expect(
      (await errpack("compare", "--url", url, "--save", "new/before.har", "--writes")).exit,
    ).toBe(0);
    expect(JSON.parse(read("new/before.har")).log.entries).toHaveLength(3);
    expect(received.at(-1)).toMatchObject({ method: "POST", body: '{"cut":' });
  });
});

describe("what goes wrong", () => {
  test.each([
    ["none.har", "there is no such file"],
    ["cut.har", "cut.har is not a HAR file: it is not JSON"],
    ["other.har", 'no list at "log.entries"'],
    ["odd.har", "entry 1 has no request"],
    ["typo.har", "entry 1 has no request with a valid method"],
    ["packed.har", "Unpack it first"],
    ["large.har", "larger than 500 MiB"],
    ["--json", "Name a HAR file"],
    ["session.har --save ./session.har", "it is the recording"],
    ["session.har --save .", "it is not a file"],
    ["session.har --timeout soon", "--timeout takes seconds"],
    ["session.har --origin https://b.test", "It has https://api.shop.test"],
    ["session.har --url localhost:3000", "--url takes a scheme"],
  ])("%s is refused before anything is sent", async (line, message) => {
    const { url, received } = await serve(() => ({}));
    har(entry("GET /", {}));
    write("cut.har", '{"log":');
    write("other.har", "[]");
    write("odd.har", '{"log":{"entries":[null]}}');
    write("typo.har", read("session.har").replace("GET", " GET."));
    write("packed.har", gzipSync("{}"));
    truncateSync(write("large.har", ""), 501 * 2 ** 20);
    expect(await errpack("compare", "--url", url, ...line.split(" "))).toEqual({
      exit: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
    expect(received).toEqual([]);
  });

  test("a server that is down or silent is an error, and nothing is saved", async () => {
    const { url, close } = await serve(() => undefined);
    const save = () => errpack("compare", "--url", url, "--save", "a.har", "--timeout", "0.2");
    expect(await save()).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining("timed out after 0.2 s"),
    });
    close();
    expect(await save()).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining(`Cannot connect to ${url}: ECONNREFUSED`),
    });
    expect(existsSync("a.har")).toBe(false);
  });

  test("one request that hangs or is cut off is a finding", async () => {
    const { url } = await serve(({ url }, response) => {
      if (url === "/fine") return {};
      response.write("{", () => url === "/cut" && response.destroy());
    });
    const file = har(...["/hangs", "/cut", "/fine"].map((path) => entry(`GET ${path}`, {})));
    expect(await errpack("compare", file, "--url", url, "--timeout", "1")).toMatchObject({
      exit: 1,
      stdout: expect.stringMatching(
        /timed out.*GET \/hangs.*cut off.*GET \/cut.*3 replies.*2 differ/s,
      ),
    });
  });
});

test("a terminal shows progress, and has it cleared before the report", async () => {
  const { url } = await serve(() => ({}));
  const shown: string[] = [];
  const show = (text: string) => void shown.push(text);
  const file = har(entry("GET /a", {}), entry("GET /b", {}));
  await run(["compare", file, "--url", url], { stdout: show, stderr: show, progress: show });
  expect(shown).toEqual([
    "Sending 1 of 2",
    "Sending 2 of 2",
    "",
    expect.stringContaining("none differs"),
  ]);
});

test.skipIf(!hasChromium)(
  "a session that Chromium recorded finds a leak, and nothing else",
  async () => {
    const other = await serve(
      (_, response) => response.setHeader("access-control-allow-origin", "*") && {},
    );
    const app = (leak: object) =>
      serve(({ url, headers, body }, response) => {
        if (url === "/")
          response
            .writeHead(200, { "content-type": "text/html", "set-cookie": "sid=hunter2" })
            .end("<p>Shop");
        else if (url === "/logo")
          response.setHeader("content-type", "image/png").end(Buffer.from([0x89, 0xff]));
        else if (url === "/old") response.writeHead(302, { location: "/me" }).end();
        else if (url === "/kept")
          response.writeHead(headers["if-none-match"] ? 304 : 200, { etag: '"a"' }).end("[1]");
        else if (url === "/echo") return { body };
        else if (url === "/me")
          return {
            signedIn: headers.cookie === "sid=hunter2",
            name: "张三",
            at: new Date(),
            id: crypto.randomUUID(),
            ...leak,
          };
        else return response.writeHead(404) && { code: 404 };
      });
    const [before, same, leaky] = [await app({}), await app({}), await app({ hash: "hunter3" })];

    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const context = await browser.newContext({ recordHar: { path: "session.har" } });
    const page = await context.newPage();
    await page.goto(before.url);
    await page.evaluate(async (elsewhere) => {
      for (const url of ["/logo", "/old", "/kept", "/kept", "/nope", elsewhere])
        await (await fetch(url)).text();
      await (await fetch("/echo", { method: "POST", body: "é" })).text();
    }, other.url);
    await context.close();

    const compare = ({ url }) =>
      errpack("compare", "session.har", "--url", url, "--writes", "--json");
    const { exit, stdout } = await compare(same);
    expect(exit, stdout).toBe(0);
    expect(lines(same.received)).toEqual(
      expect.arrayContaining(["GET /logo", "GET /old", "GET /me", "GET /kept", "POST /echo"]),
    );
    expect(JSON.parse((await compare(leaky)).stdout).findings).toMatchObject([
      { kind: "added", path: "hash", replies: [{ request: "GET /me" }] },
    ]);
    expect(other.received).toHaveLength(1);
  },
);
