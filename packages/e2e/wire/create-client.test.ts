import { createClient, isClientError } from "errpack/client";
import { codeMsgData, createPacker, defineErrors, ep } from "errpack/contract";
import { describe, expect, test } from "vitest";
import * as z from "zod";

const errors = defineErrors({ NoUser: { code: 1, status: 404, msg: "No user" } });
const packer = codeMsgData();
const any = z.looseObject({});
const post = (path, options) => packer.route({ method: "POST", path, body: any, ...options });
const api = {
  users: {
    get: packer.route({ method: "GET", path: "/users/:id/名", query: any, headers: any, errors }),
    list: packer.route({ method: "GET", path: "/users", fields: { total: z.int() } }),
    has: packer.route({ method: "HEAD", path: "/users" }),
    add: post("/users"),
  },
  form: post("/form", { bodyType: "form" }),
  upload: post("/upload", { bodyType: "multipart" }),
};
const ok = { code: 2000, msg: "success", data: 1 };
const id = { params: { id: 7 } };

/** A client whose requests are kept, and not sent. */
function recording(options, reply = () => Response.json(ok)) {
  const sent = [];
  const fetch = (url, init) => {
    sent.push(new Request(url, init));
    return reply();
  };
  return { sent, client: createClient(api, { baseUrl: "http://localhost", fetch, ...options }) };
}

describe("the URL", () => {
  test.each([
    ["http://localhost/v1", ""],
    ["http://localhost/v1/", ""],
    ["http://localhost/v1//#/page?tab=1", ""],
    [new URL("http://localhost/v1/?key=k"), "key=k&"],
  ])("starts with %s, and keeps a parameter in its segment", async (baseUrl, fixed) => {
    const { client, sent } = recording({ baseUrl });
    const query = { a: [1, "&"], no: undefined, nil: null, at: new Date(0), big: 1n, o: { k: 1 } };
    await client.users.get({ params: { id: "../%2e?#\\$&" }, query });
    expect(sent[0].url).toBe(
      `http://localhost/v1/users/..%2F%252e%3F%23%5C%24%26/%E5%90%8D?${fixed}` +
        "a=1&a=%26&at=1970-01-01T00%3A00%3A00.000Z&big=1&o=%7B%22k%22%3A1%7D",
    );
  });

  test.each([[""], ["."], [".."], [undefined], [null], [["a"]], [{}], ["\ud800"]])(
    "cannot hold the parameter %j, so nothing is sent",
    async (value) => {
      const { client, sent } = recording();
      const { error } = await client.users.get({ params: { id: value } });
      expect([error.kind, sent]).toEqual(["usage", []]);
    },
  );
});

test.each([
  ["a BigInt in JSON", (client) => client.users.add({ body: { n: 1n } })],
  ["a file in a form", (client) => client.form({ body: { photo: new Blob([]) } })],
  [
    "a line break in a header",
    (client) => client.users.get({ ...id, headers: { a: "1\r\nb: 2" } }),
  ],
  ["a comma in a header's list", (client) => client.users.get({ ...id, headers: { a: ["1,2"] } })],
  ["a date that is none", (client) => client.users.get({ ...id, query: { at: new Date("") } })],
])("%s is the caller's mistake, and nothing is sent", async (_, call) => {
  const { client, sent } = recording();
  expect([(await call(client)).error.kind, sent]).toEqual(["usage", []]);
});

test("headers come from the client, the call and the input, and the last wins", async () => {
  let token = 0;
  const headers = async () => ({ Token: `${++token}`, a: "client", b: "client", no: undefined });
  const { client, sent } = recording({ headers, credentials: "include" });
  const own = new Headers({ a: "call", b: "call" });
  await client.users.get({ ...id, headers: { B: [1, 2] } }, { headers: own, cache: "no-store" });
  await client.users.get(id);
  expect(Object.fromEntries(sent[0].headers)).toEqual({ token: "1", a: "call", b: "1, 2" });
  expect(sent[0]).toMatchObject({ credentials: "include", cache: "no-store" });
  expect(sent[1].headers.get("token")).toBe("2");
});

test("a body has its own media type, though the client names one", async () => {
  const { client, sent } = recording({ headers: { "Content-Type": "application/vnd.api+json" } });
  await client.users.add({ body: { a: null } });
  await client.users.add({});
  await client.form({ body: { a: [1, 2] } });
  await client.upload({ body: { photo: new File(["png"], "我.png"), a: true } });
  expect(sent.map(({ headers }) => headers.get("content-type")?.split(";")[0])).toEqual([
    "application/vnd.api+json",
    undefined,
    "application/x-www-form-urlencoded",
    "multipart/form-data",
  ]);
  expect([await sent[0].text(), await sent[2].text()]).toEqual(['{"a":null}', "a=1&a=2"]);
  const [field, [key, file]] = await sent[3].formData();
  expect([field, key, file.name, await file.text()]).toEqual([
    ["a", "true"],
    "photo",
    "我.png",
    "png",
  ]);
});

test("throwOnError rejects with the error that a call would give", async () => {
  const missing = () => Response.json({ code: 1, msg: "No user" }, { status: 404 });
  const [gives, throws] = [false, true].map(
    (throwOnError) => recording({ throwOnError }, missing).client,
  );
  expect(api.users.get.is((await gives.users.get(id)).error)).toBe(true);
  expect(api.users.get.is((await throws.users.get(id, { throwOnError: false })).error)).toBe(true);
  await expect(throws.users.get(id)).rejects.toSatisfy(api.users.get.is);
  await expect(gives.users.get(id, { throwOnError: true })).rejects.toSatisfy(api.users.get.is);
  await expect(throws.users.get({})).rejects.toMatchObject({ kind: "usage" });
  expect(await recording({ throwOnError: true }).client.users.get(id)).toEqual({
    data: 1,
    body: ok,
  });
});

test("a call never rejects, whatever fetch and headers do", async () => {
  const cause = new Error("down");
  const fail = () => {
    throw cause;
  };
  for (const [options, kind] of [
    [{ fetch: fail }, "network"],
    [{ fetch: async () => fail() }, "network"],
    [{ fetch: () => ok }, "usage"],
    [{ headers: async () => fail() }, "usage"],
    [{ fetch: fail, signal: AbortSignal.abort() }, "abort"],
  ]) {
    const { error } = await recording(options).client.users.get(id);
    expect([isClientError(error), error.kind]).toEqual([true, kind]);
  }
});

test("a failed call inside `headers`, such as a token's renewal, keeps its kind", async () => {
  const auth = recording({ throwOnError: true }, () =>
    Promise.reject(new TypeError("fetch failed")),
  );
  const { client } = recording({ headers: () => auth.client.users.list() });
  expect((await client.users.get(id)).error.kind).toBe("network");
});

test("only a HEAD may have an empty 200", async () => {
  const { client } = recording(
    {},
    () => new Response(null, { headers: { "content-length": "9" } }),
  );
  expect(await client.users.has()).toEqual({});
  expect((await client.users.list()).error.kind).toBe("unexpected");
});

test("fields are checked, and are no part of flat data", async () => {
  const listWith = (total) =>
    recording({}, () => Response.json({ ...ok, total })).client.users.list();
  expect((await listWith(3)).body.total).toBe(3);
  expect((await listWith(undefined)).error.internal).toContain("total");

  const flat = createPacker(z.object({ ok: ep.ok() }).catchall(ep.data(z.unknown())));
  const list = flat.route({ method: "GET", path: "/", fields: { total: z.int() } });
  const fetch = () => Response.json({ ok: true, rows: [], total: 0 });
  const { data, body } = await createClient({ list }, { fetch }).list();
  expect([data, body.total]).toEqual([{ rows: [] }, 0]);
});

test("a client is a plain object of the endpoints, under any key", () => {
  const client = createClient({ packer, any, n: 1, toString: { constructor: api.form } });
  expect(client).toEqual({ toString: { constructor: expect.any(Function) } });
  expect(() => createClient(packer)).toThrow("routes with a method and a path");
  expect(() => createClient({ a: post("/:a"), b: post("/:b") })).toThrow("are both POST");
});
