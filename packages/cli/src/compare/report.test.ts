import { expect, test } from "vitest";
import { errpack, useEmptyProject } from "../testing/project.ts";
import { entry, har, named, serve } from "../testing/recordings.ts";

useEmptyProject();

/** The findings for one reply, each as its kind and its path. */
async function found(before: unknown, after: unknown, ...flags: string[]): Promise<string[]> {
  const { url } = await serve(() => after);
  const { exit, stdout } = await errpack(
    "compare",
    har(entry("GET /", before)),
    "--url",
    url,
    "--json",
    ...flags,
  );
  const { findings } = JSON.parse(stdout);
  expect(exit).toBe(findings.length > 0 ? 1 : 0);
  return findings.map(({ kind, path }) => `${kind} ${path}`.trim());
}

const uuids = ["3f2a8c1e-9b4d-4e6f-8a7b-1c2d3e4f5a6b", "7d9e0f1a-2b3c-4d5e-9f6a-7b8c9d0e1f2a"];

test.each([
  ["at", "2024-01-02T03:04:05.678Z", "2025-11-12T13:14:15Z"],
  ["when", "2024-01-02 03:04:05", "2025-11-12 13:14:15"],
  ["since", "Tue, 02 Jan 2024 03:04:05 GMT", "Wed, 12 Nov 2025 13:14:15 GMT"],
  ["createdAt", 1704164645, 1762953255],
  ["timestamp", 1704164645678, 1762953255001],
  ["owner", ...uuids],
  ["msg", ...uuids.map((id) => `No order ${id}`)],
  ["_id", "65a1b2c3d4e5f60718293a4b", "69140c27aa01bb02cc03dd04"],
  ["order", "01HK5Z3V7Q8R9S0T1V2W3X4Y5Z", "01K9VB2M4N6P8Q0R2S4T6V8W0X"],
  ["id", "V1StGXR8_Z5jdHi6B-myT", "Uakgb_J5m9g-0JDMbcJqL"],
  ["userId", "clh3am1x70000qwer8v2k9z1a", "cmhw2k9pd0001zxcv4b7n3m5q"],
  ["request_id", "req-1", "req-2s"],
  ["data", "eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln", "eyJhbGciOiJub25lIn0.eyJhIjoyfQ.b3RoZXI"],
])("%s: %s has the form of %s", async (key, before, after) => {
  expect(await found({ [key]: before }, { [key]: after })).toEqual([]);
});

test.each([
  ["at", "2024-01-02T03:04:05Z", "2024-01-02 03:04:05"],
  ["createdAt", 1704164645, 1704164645000],
  ["createdAt", 1704164645, "1704164645"],
  ["code", 1002000001, 1002000002],
  ["total", 1704164645, 1762953255],
  ["birthday", "1990-01-02", "1990-01-03"],
  ["id", 7, 8],
  ["id", "my-first-post-2024", "my-other-post-2025"],
  ["id", "UserNotFoundError", "AccountLockedError"],
  ["requestId", uuids[0], "req-1"],
  ["msg", `No order ${uuids[0]}`, `No user ${uuids[1]}`],
  ["data", null, 0],
])("%s: %s differs from %s", async (key, before, after) => {
  expect(await found({ [key]: before }, { [key]: after })).toEqual([`changed ${key}`]);
});

test.each([
  ["keys in another order", { a: 1, b: 2 }, { b: 2, a: 1 }, []],
  ["keys that are ids", { [uuids[0]]: { n: 1 } }, { [uuids[1]]: { n: 2 } }, ["changed *.n"]],
  ["a new key, first", { a: 1, b: 1 }, { a: 2, c: 1 }, ["added c", "removed b", "changed a"]],
  [
    "a key of the prototype",
    {},
    JSON.parse('{"__proto__":1,"constructor":1}'),
    ["added __proto__", "added constructor"],
  ],
  [
    "each item alike",
    [{ a: 1 }, { a: 2 }],
    [
      { a: 1, b: 1 },
      { a: 2, b: 1 },
    ],
    ["added [].b"],
  ],
  ["a new key in a new item", [{ a: 1 }], [{ a: 1 }, { a: 2, b: 1 }], ["added [].b", "length"]],
  ["an object for a null", { data: null }, { data: { b: 1 } }, ["added data.b", "changed data"]],
  ["an envelope", [1], { code: 0, data: [1] }, ["wrapped data"]],
  [
    "a leak in an envelope",
    { a: 1 },
    { code: 0, data: { a: 1, b: 1 } },
    ["added data.b", "wrapped data"],
  ],
  [
    "a second envelope",
    { code: 0, data: 1 },
    { code: 0, data: { code: 0, data: 1 } },
    ["wrapped data"],
  ],
])("%s", async (_, before, after, findings) => {
  expect(await found(before, after)).toEqual(findings);
});

test.each(["rows[].took", "rows.took", "rows.*.took", "$.rows[0].took", "rows"])(
  "--ignore %s",
  async (path) => {
    const body = (n: number) => ({ rows: [{ took: n }], took: n, n });
    expect(await found(body(1), body(2), "--ignore", path, "--ignore", "n")).toEqual([
      "changed took",
    ]);
  },
);

test("a link to the server, and the number of a new row, are no differences", async () => {
  const { url } = await serve(({ headers }) => ({ id: 8, list: `http://${headers.host}/users` }));
  const file = har(entry("POST /users", { id: 7, list: "https://api.shop.test/users" }));
  expect((await errpack("compare", file, "--url", url, "--writes")).exit).toBe(0);
});

test("forty replies with one wrong code are one finding", async () => {
  const { url } = await serve(() => ({ code: 4004 }));
  const file = har(
    ...Array.from({ length: 40 }, (_, n) =>
      entry(`GET /users/${n}?page=2`, { code: n === 9 ? 422 : 400 }),
    ),
  );
  expect(await errpack("compare", file, "--url", url)).toEqual({
    exit: 1,
    stderr: "",
    stdout: `\`code\` has changed (40 replies)
  GET /users/0?page=…: 400 -> 4004
  GET /users/9?page=…: 422 -> 4004
  GET /users/1?page=…: 400 -> 4004
  and 37 more
  This is a built-in code. Give your own with \`fallbackCode\`, or in \`fallbacks\`.

Compared 40 replies recorded from https://api.shop.test: 40 differ, in 1 finding.
`,
  });
});

test.each([
  ["trust", 200, { code: 7 }, 500, { code: 7 }],
  ["trust", 409, { msg: "Taken" }, 409, { msg: "input body error" }],
  ["fallbacks.unknown", 500, { msg: "Oops" }, 500, { msg: "unknown error" }],
  ["fallbacks.ok", 200, { msg: "ok" }, 200, { msg: "success" }],
  ["fallbackCode", 404, { code: "404" }, 404, { code: "4005" }],
  ["wrapSuccesses: false", 200, { a: 1 }, 200, { code: 0, data: { a: 1 } }],
  ["status: 200", 200, { code: 7 }, 404, { code: 7 }],
  ["successStatus", 201, {}, 200, {}],
  ["map", 500, {}, 400, {}],
  ["map", 500, { msg: "Cannot save" }, 500, { msg: "Server error" }],
  ["ep.from", 400, { a: 1 }, 400, {}],
  ["fields", 200, { total: 1 }, 200, {}],
  ["contentType", 400, {}, 400, {}, "application/problem+json"],
])(
  "the report names %s",
  async (option, status, before, newStatus, after, type = "application/json") => {
    const { url } = await serve(
      (_, response) => response.writeHead(newStatus, { "content-type": type }) && after,
    );
    const { stdout } = await errpack(
      "compare",
      har(entry("GET /", before, { response: { status } })),
      "--url",
      url,
    );
    expect(stdout).toContain(`\`${option}\``);
    expect(stdout).toContain("1 differs, in 1 finding.");
  },
);

test("a success that has become a failure lists only the keys that no failure had", async () => {
  const { url } = await serve(
    ({ url }, response) =>
      response.writeHead(404) && (url === "/me" ? { error: "No", sql: "" } : { error: "No" }),
  );
  const file = har(
    entry("GET /me", { name: "Ada" }),
    entry("GET /gone", { error: "No" }, { response: { status: 404 } }),
  );
  const { stdout } = await errpack("compare", file, "--url", url, "--json");
  expect(JSON.parse(stdout).findings).toMatchObject([
    { kind: "added", path: "sql" },
    { kind: "status", advice: expect.stringContaining("same test data") },
  ]);
});

test("a 404 page that has become an envelope names notFound", async () => {
  const { url } = await serve((_, response) => response.writeHead(404) && { code: 404 });
  const response = { status: 404, content: { mimeType: "text/html", text: "<p>Cannot GET" } };
  const { stdout } = await errpack("compare", har(entry("GET /", "", { response })), "--url", url);
  expect(stdout).toMatch(/`code` is new.*was text\/html.*`notFound: false`.*in 2 findings/s);
});

test("another charset is a note, and no difference", async () => {
  const { url } = await serve(
    (_, response) => response.setHeader("content-type", "application/json; charset=utf-8") && {},
  );
  expect(await errpack("compare", har(entry("GET /", {})), "--url", url)).toMatchObject({
    exit: 0,
    stdout: expect.stringMatching(/1 reply named another charset.*`contentType`/),
  });
});

test.each([[[]], [["--json"]]])(
  "no credential and no new key's value is printed: %j",
  async (flags) => {
    const { url } = await serve(({ url, headers, body }) => ({
      hash: "hunter1",
      user: { password: "hunter2" },
      data: { inner: "hunter3" },
      echo: [url.split("=")[1], headers.authorization, headers.cookie, headers["x-api-key"]].join(
        " ",
      ),
      sent: body,
      msg: "postgres://app:hunter8@db password=hunter9 sk_hunterAbCdEf123456 \u001b[2J",
    }));
    const headers = named(
      "Authorization: Token hunter4",
      "Cookie: a=1; b=hunter5",
      "X-Api-Key: hunter6",
    );
    const postData = { mimeType: "application/json", text: '{"pwd":"hunter7"}' };
    const before = { user: { password: "hunter0" }, data: null, echo: "", sent: "", msg: "" };
    const file = har(
      entry("POST https://me:hunter@api.shop.test/a?token=hunterA", before, {
        request: { headers, postData },
      }),
    );
    const { exit, stdout, stderr } = await errpack(
      "compare",
      file,
      "--url",
      url,
      "--writes",
      ...flags,
    );
    expect(exit).toBe(1);
    expect(stdout).toMatch(/`hash` is new.*`user.password` has changed.*`echo`.*`sent`.*`msg`/s);
    expect(stdout + stderr).not.toContain("hunter");
    expect(stdout).not.toContain("\u001b");
  },
);
