import { EventEmitter, on, once } from "node:events";
import { createReadStream, readFileSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:http2";
import { createConnection } from "node:net";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import fastifyCompress from "@fastify/compress";
import fastifyCors from "@fastify/cors";
import { CanceledError } from "axios";
import compression from "compression";
import { parse as parseDisposition } from "content-disposition";
import cors from "cors";
import { createPacker } from "errpack";
import { createClient, unpack, unwrap } from "errpack/client";
import { createParser } from "eventsource-parser";
import { compress as honoCompress } from "hono/compress";
import { cors as honoCors } from "hono/cors";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { endpointHosts, serve } from "../support/endpoint-hosts.ts";
import { capture, Errors, secret, settle, shape } from "../support/servers.ts";

const packer = createPacker(shape);
const where = { method: "GET", path: "/it", errors: Errors };
const feed = packer.route({ ...where, events: z.object({ text: z.string() }) });
const csv = packer.route({ ...where, file: "text/csv" });

const id = { "x-request-id": "r" };
const item = (text) => `data: {"text":"${text}"}\n\n`;
const done = "event: done\ndata: null\n\n";
const hidden = '{"code":5900,"msg":"unknown error","id":"r"}';
const failed = (body) => `event: error\ndata: ${body}\n\n`;
const never = new Promise(() => {});

const plugins = {
  express: (app) => app.use(cors(), compression({ threshold: 0 })),
  async fastify(app) {
    await app.register(fastifyCors);
    await app.register(fastifyCompress, { threshold: 0 });
  },
  hono: (app) => app.use(honoCors(), honoCompress()),
};

async function start(host, endpoint, handler, setup) {
  const { lines, logger } = capture();
  const app = await serve(host, createPacker(shape), [{ endpoint, handler }], { logger }, setup);
  const open = async (options) =>
    (await once(get(`${app.url}/it`, { agent: false, ...options }), "response"))[0];
  return { ...app, lines, open };
}

/** Sources that go on until they are closed, each with a way to tell that it was. */
function endless(value) {
  const state = { made: 0, isClosed: false };
  state.handler = async function* () {
    try {
      for (; ; state.made++) yield value;
    } finally {
      state.isClosed = true;
    }
  };
  return state;
}

/** A stream as readable-stream 2 makes it, under JSZip and others: it cannot be iterated. */
const older = (stream) => Object.assign(stream, { [Symbol.asyncIterator]: undefined });
const bytesOf = (text) => [...Buffer.from(text)].map((byte) => Buffer.of(byte));

async function drain(items) {
  const seen = [];
  try {
    for await (const each of await items) seen.push(each);
    return { seen };
  } catch (error) {
    return { seen, error };
  }
}

async function expectQuiet({ alerts, lines }) {
  await settle();
  expect([alerts, lines]).toEqual([[], []]);
}

async function expectOneReport({ alerts, lines }) {
  await settle();
  expect(alerts.map(({ ctx }) => ctx.requestId)).toEqual(["r"]);
  expect(lines.map(({ requestId }) => requestId)).toEqual(["r"]);
}

describe.each(endpointHosts)("events on $name", (host) => {
  test("each item is one filtered event, and done ends them", async () => {
    const app = await start(host, feed, async function* () {
      yield { text: "a", secret };
      await sleep(1);
      yield { text: "b" };
    });
    expect(await app.get("/it", id)).toMatchObject({
      status: 200,
      text: item("a") + item("b") + done,
      headers: { "content-type": "text/event-stream", "x-accel-buffering": "no", ...id },
    });
    await expectQuiet(app);
  });

  test.each([
    ["an array", (items) => items],
    ["an array of promises", (items) => items.map(async (each) => each)],
    ["a Node stream", (items) => Readable.from(items)],
    ["a web stream", (items) => ReadableStream.from(items)],
    ["ok", (items, { ok }) => ok(items.values())],
  ])("%s gives events too, whatever text they hold", async (_, wrap) => {
    const texts = ["", "a\n\nevent: done\ndata: x\r\n\r", "\0\u2028\ufeff😀\ud800", ": data:"];
    const items = texts.map((text) => ({ text }));
    const app = await start(host, feed, (_input, tools) => wrap(items, tools));
    const events = [];
    createParser({ onEvent: (event) => events.push(event) }).feed((await app.get("/it")).text);
    expect(events.map(({ event, data }) => event ?? JSON.parse(data))).toEqual([...items, "done"]);
  });

  test("no items is a whole stream", async () => {
    expect((await (await start(host, feed, () => [])).get("/it")).text).toBe(done);
  });

  const locked = '{"code":20102,"msg":"用户已锁定","id":"r"}';
  describe.each([
    ["a declared error", () => Promise.reject(Errors.UserLocked()), 403, locked],
    ["a yielded error", () => Errors.UserLocked(), 403, locked],
    ["a crash", () => Promise.reject(new Error(secret)), 500, hidden],
    ["a thrown undefined", () => Promise.reject(), 500, hidden],
    ["an item that does not fit", () => ({ text: 7, secret }), 500, hidden],
  ])("%s", (_, make, status, body) => {
    test.each([
      ["before the first item is an ordinary reply", [], status, body],
      ["after it is the last event", [{ text: "a" }], 200, item("a") + failed(body)],
    ])("%s", async (_when, before, status, text) => {
      const closed = vi.fn();
      const app = await start(host, feed, async function* () {
        try {
          yield* before;
          yield make();
          yield { text: "too late" };
        } finally {
          closed();
        }
      });
      const reply = await app.get("/it", { ...id, "accept-language": "zh-CN" });
      expect(reply).toMatchObject({ status, text });
      expect(reply.headers["content-type"]).toMatch(status === 200 ? "event-stream" : "json");
      await expectOneReport(app);
      expect(closed).toHaveBeenCalledOnce();
    });
  });

  test("a result that is no iterable is the hidden 500, and the log says why", async () => {
    const app = await start(host, feed, () => ({ text: "a" }));
    expect(await app.get("/it", id)).toMatchObject({ status: 500, text: hidden });
    expect(JSON.stringify(app.lines)).toMatch("gives an iterable");
  });

  test("a stream is no item, since its JSON would hold the file's path", async () => {
    const loose = packer.route({ ...where, events: z.unknown() });
    const app = await start(host, loose, () => [createReadStream(import.meta.filename)]);
    expect(await app.get("/it", id)).toMatchObject({ status: 500, text: hidden });
  });

  test("a generated id is the same in the header, the last event and the log", async () => {
    const app = await start(host, feed, async function* () {
      yield { text: "a" };
      throw Errors.DbDown();
    });
    const { headers, text } = await app.get("/it");
    expect(text).toMatch(`"id":"${headers["x-request-id"]}"`);
    expect(app.lines).toMatchObject([{ requestId: headers["x-request-id"] }]);
  });

  test("a generator may set a header before its first item", async () => {
    const app = await start(host, feed, async function* (_input, { header }) {
      await sleep(1);
      header?.("cache-control", "no-store");
      yield { text: "a" };
    });
    const own = host.name === "web" ? "no-cache" : "no-store";
    expect((await app.get("/it")).headers["cache-control"]).toBe(`${own}, no-transform`);
  });

  test("a client that does not read stops the generator, and one that leaves closes it", async () => {
    const source = endless({ text: "x".repeat(10_000) });
    const app = await start(host, feed, source.handler);
    const reply = await app.open();
    await vi.waitFor(async () => {
      const { made } = source;
      await sleep(40);
      expect(source.made).toBe(made);
    }, 5000);
    // The sockets' own buffers hold some megabytes.
    expect(source.made).toBeLessThan(3000);
    reply.destroy();
    await vi.waitFor(() => expect(source.isClosed).toBe(true));
    await expectQuiet(app);
  });

  test("leaving the client's loop closes a source that is waiting", async () => {
    const emitter = new EventEmitter();
    const lists = packer.route({ ...where, events: z.array(z.string()) });
    const app = await start(host, lists, () => {
      setImmediate(() => emitter.emit("news", "a"));
      return on(emitter, "news");
    });
    for await (const _ of (await createClient({ lists }, { baseUrl: app.url }).lists()).data) break;
    await vi.waitFor(() => expect(emitter.listenerCount("news")).toBe(0));
    await expectQuiet(app);
  });

  test.each([
    ["an abort raises no alert", () => AbortSignal.abort().reason, 0],
    ["nor does that of axios", () => new CanceledError(), 0],
    ["nor that of a model's SDK", () => new Error("Request was aborted."), 0],
    ["a crash still does", () => new Error("pool exhausted"), 1],
  ])("after a client has left before the first item, %s", async (_, make, count) => {
    const hasThrown = vi.fn();
    const app = await start(host, feed, async function* () {
      request.destroy();
      await settle();
      hasThrown();
      yield Promise.reject(make());
    });
    const request = get(`${app.url}/it`, { agent: false }).on("error", () => {});
    await vi.waitFor(() => expect(hasThrown).toHaveBeenCalled());
    await settle();
    expect([app.alerts.length, app.lines.length]).toEqual([count, count]);
  });

  test("HEAD has the headers, and closes the generator at its first item", async () => {
    const source = endless({ text: "a" });
    const app = await start(host, feed, source.handler);
    const { status, text, headers } = await app.send("/it", { method: "HEAD" });
    expect([status, text, headers["content-type"]]).toEqual([200, "", "text/event-stream"]);
    await vi.waitFor(() => expect(source).toMatchObject({ made: 0, isClosed: true }));
  });

  test("under compression and cors, an item arrives before the next is made", async () => {
    const received = new EventEmitter();
    const handler = async function* () {
      yield { text: "a" };
      await once(received, "a");
      yield { text: "b" };
    };
    const app = await start(host, feed, handler, plugins);
    const reply = await fetch(`${app.url}/it`, { headers: { origin: "http://localhost" } });
    expect(reply.headers.get("access-control-allow-origin")).toBe("*");
    const seen = [];
    for await (const { text } of await unwrap(feed, reply)) received.emit(seen.push(text) && text);
    expect(seen).toEqual(["a", "b"]);
  });
});

describe.each(endpointHosts)("a file on $name", (host) => {
  const text = "名,b\n";
  const bytes = new TextEncoder().encode(text);
  test.each([
    ["text", () => text, "text/csv; charset=utf-8", "6"],
    ["bytes", () => Buffer.from(`..${text}`).subarray(2), "text/csv", "6"],
    ["an ArrayBuffer", () => bytes.buffer, "text/csv", "6"],
    ["a Blob", () => new Blob([text], { type: "text/html" }), "text/csv", "6"],
    ["a Node stream", () => Readable.from([bytes]), "text/csv", undefined],
    ["an older Node stream", () => older(Readable.from(bytesOf(text))), "text/csv", undefined],
    ["a web stream", () => new Blob([text]).stream(), "text/csv", undefined],
    [
      "a generator",
      async function* () {
        yield* ["", ...text];
      },
      "text/csv; charset=utf-8",
      undefined,
    ],
  ])("%s is sent as it is", async (_, handler, type, length) => {
    const { status, text: body, headers } = await (await start(host, csv, handler)).get("/it", id);
    expect([status, body, headers["x-request-id"]]).toEqual([200, text, "r"]);
    expect([headers["content-type"], headers["content-disposition"]]).toEqual([type, undefined]);
    if (length) expect(headers["content-length"]).toBe(length);
  });

  test("an empty file is a success, and a range of types takes the Blob's", async () => {
    const image = packer.route({ ...where, file: "image/*" });
    const app = await start(host, image, () => new Blob([], { type: "image/png" }));
    const headers = { "content-type": "image/png", "content-length": "0" };
    expect(await app.get("/it")).toMatchObject({ status: 200, text: "", headers });
  });

  test.each([
    ["text/csv", "text/csv; charset=gbk", "", "text/csv; charset=gbk"],
    ["text/csv", undefined, "text/csv;charset=gbk", "text/csv;charset=gbk"],
    ["text/csv", "application/json", "", "text/csv"],
    ["image/*", undefined, "text/html", "application/octet-stream"],
    ["image/*", undefined, "image/png,text/html", "application/octet-stream"],
    ["image/*", "Image/PNG", "image/gif", "Image/PNG"],
    ["*/*", undefined, "application/json", "application/json"],
    ["text/*", undefined, "text/html", "text/html"],
  ])("%s, with the header %s and a Blob of '%s', is %s", async (file, own, type, sent) => {
    const route = packer.route({ ...where, file });
    const app = await start(host, route, (_input, { ok, header }) => {
      const blob = new Blob(["[]"], { type });
      if (own && !header) return ok(blob, { headers: { "content-type": own } });
      if (own) header("content-type", own);
      return blob;
    });
    const client = createClient({ route }, { baseUrl: app.url, throwOnError: true });
    const { data } = await client.route();
    expect([data.headers.get("content-type"), await data.text()]).toEqual([sent, "[]"]);
  });

  test("a name in any script arrives whole, and adds no header", async () => {
    let name = "";
    const app = await start(host, csv, () => new File([text], name));
    const names = ["a b.csv", "报表 (1)*'.csv", "تقرير😀.csv", 'é"; x="%41', "a\r\nx-evil: 1"];
    const changed = [
      ["/srv/app/a.csv", "a.csv"],
      ["\ud800.csv", "\ufffd.csv"],
    ];
    for (const [given, filename = given] of [...names.map((each) => [each]), ...changed]) {
      name = given;
      const { headers } = await app.get("/it");
      expect(headers["content-disposition"]).toMatch(/^attachment; filename="[ -~]+$/);
      expect({ ...parseDisposition(headers["content-disposition"]).parameters }).toEqual({
        filename,
      });
      expect(headers["x-evil"]).toBeUndefined();
    }
  });

  test("the handler's own Content-Disposition is kept", async () => {
    const app = await start(host, csv, (_input, { ok, header }) => {
      const file = new File([text], "a.csv");
      if (!header) return ok(file, { headers: { "content-disposition": "inline" } });
      header("content-disposition", "inline");
      return file;
    });
    expect((await app.get("/it")).headers["content-disposition"]).toBe("inline");
  });

  test.each([
    ["a missing file", () => createReadStream(`/srv/${secret}.csv`)],
    ["an older stream's missing file", () => older(createReadStream(`/srv/${secret}.csv`))],
    ["an older stream that is destroyed", () => older(new Readable().destroy())],
    ["a stream of objects", () => Readable.from([{ secret }])],
    ["a result that is no file", () => ({ secret })],
  ])("%s is the envelope, with none of the file's headers", async (_, make) => {
    const app = await start(host, csv, (_input, { ok, header }) => {
      const own = ["content-disposition", "attachment"];
      header?.(...own);
      return header ? make() : ok(make(), { headers: [own] });
    });
    const { status, text, headers } = await app.get("/it", id);
    expect([status, text, headers["content-disposition"]]).toEqual([500, hidden, undefined]);
    expect(headers["content-type"]).toMatch("json");
    await expectOneReport(app);
  });

  test.each([
    ["alone", undefined],
    ["under compression", plugins],
  ])("a failure after the first byte cuts the connection, %s", async (_, setup) => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const handler = async function* () {
      yield text;
      throw new Error(secret);
    };
    const app = await start(host, csv, handler, setup);
    await expect(app.get("/it", { ...id, "accept-encoding": "gzip" })).rejects.toThrow();
    await expectOneReport(app);
    expect(`${printed.mock.calls}`).not.toMatch(secret);
  });

  test("over HTTP/1.0, which nginx speaks and where a close is the end, it resets it", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const app = await start(host, csv, async function* () {
      yield text;
      await once(socket, "data");
      throw new Error(secret);
    });
    const socket = createConnection(new URL(app.url).port, "127.0.0.1");
    socket.write("GET /it HTTP/1.0\r\nhost: a\r\nx-request-id: r\r\n\r\n");
    await expect(once(socket.resume(), "end")).rejects.toMatchObject({ code: "ECONNRESET" });
    await expectOneReport(app);
  });

  test("a file on disk passes through compression", async () => {
    const app = await start(host, csv, () => createReadStream(import.meta.filename), plugins);
    expect(await app.get("/it", { "accept-encoding": "gzip" })).toMatchObject({
      text: readFileSync(import.meta.filename, "utf8"),
      headers: { "content-encoding": "gzip", "access-control-allow-origin": "*" },
    });
  });

  test("HEAD has the length, and releases the source", async () => {
    const stream = new Readable({ read: () => stream.push(bytes) });
    const results = [new File([text], "a.csv"), stream];
    const app = await start(host, csv, () => results.shift());
    const headers = {
      "content-length": "6",
      "content-disposition": 'attachment; filename="a.csv"',
    };
    expect(await app.send("/it", { method: "HEAD" })).toMatchObject({ status: 200, headers });
    expect(await app.send("/it", { method: "HEAD" })).toMatchObject({ status: 200, text: "" });
    expect(stream.destroyed).toBe(true);
    await expectQuiet(app);
  });

  test.each(["before the handler ends", "before the first byte", "after it"])(
    "a client that leaves %s releases the source",
    async (when) => {
      const stream = new Readable({ read() {} });
      const app = await start(host, csv, async () => {
        if (when === "after it") stream.push(text);
        else request.destroy();
        if (when === "before the handler ends") await settle();
        return stream;
      });
      const request = get(`${app.url}/it`, { agent: false }, (reply) => reply.destroy());
      request.on("error", () => {});
      await vi.waitFor(() => expect(stream.destroyed).toBe(true));
      await expectQuiet(app);
    },
  );
});

describe.each(endpointHosts)("report on $name", (host) => {
  test("a batch's failures are logged and alerted, and decoded on the client", async () => {
    const batch = packer.route({ ...where, data: z.array(z.object({ error: z.unknown() })) });
    const app = await start(host, batch, (_input, { report }) =>
      [Errors.UserLocked(), new Error(secret)].map((error) => ({ error: report(error) })),
    );
    const { status, headers, json } = await app.get("/it", { "accept-language": "zh" });
    const id = headers["x-request-id"];
    expect([status, headers["content-language"]]).toEqual([200, undefined]);
    expect(json.data).toEqual([
      { error: { code: 20102, msg: "用户已锁定", id } },
      { error: { code: 5900, msg: "unknown error", id } },
    ]);
    expect(Errors.UserLocked.is(unpack(batch, json.data[0].error))).toBe(true);
    expect(app.alerts).toMatchObject(
      [403, 500].map((status) => ({ status, ctx: { requestId: id } })),
    );
    expect(app.lines).toMatchObject([{ requestId: id }, { requestId: id }]);
  });

  test("it works in mid-stream, and in another packer's shape", async () => {
    const other = createPacker(shape.pick({ code: true, id: true }));
    const app = await start(host, csv, async function* (_input, { report }) {
      yield "[";
      await sleep(5);
      yield `${JSON.stringify(report(Errors.Taken(), { packer: other }))}]`;
    });
    const { json, headers } = await app.get("/it");
    expect(json).toEqual([{ code: 20103, id: headers["x-request-id"] }]);
    expect([app.alerts.length, app.lines.length]).toEqual([1, 1]);
  });
});

describe.each(endpointHosts.filter(({ hasHttp2 }) => hasHttp2))("over HTTP/2 on $name", (host) => {
  async function request(endpoint, handler) {
    const app = await start(host, endpoint, handler, { http2: true });
    const session = connect(app.url);
    onTestFinished(() => session.destroy());
    return { app, stream: session.request({ ":path": "/it", ...id }).setEncoding("utf8") };
  }

  test("an item arrives at once, and a reset closes the source", async () => {
    const source = new Readable({ objectMode: true, read() {} });
    source.push({ text: "a" });
    const { app, stream } = await request(feed, () => source);
    expect(await once(stream, "data")).toEqual([item("a")]);
    stream.close(8);
    await vi.waitFor(() => expect(source.destroyed).toBe(true));
    await expectQuiet(app);
  });

  test("half a file is a reset", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const { app, stream } = await request(csv, async function* () {
      yield "a";
      throw new Error(secret);
    });
    await expect(stream.toArray()).rejects.toMatchObject({ code: "ERR_HTTP2_STREAM_ERROR" });
    await expectOneReport(app);
  });
});

// These wait for real seconds, so all hosts wait together.
const onAllHosts = (check) => Promise.all(endpointHosts.map(check));

test(
  "a reply opens after a second with no item, and a closing server ends it",
  () =>
    onAllHosts(async (host) => {
      const app = await start(host, feed, async function* () {
        yield never;
      });
      const reply = await fetch(`${app.url}/it`, { headers: id });
      expect(reply.status).toBe(200);
      const closed = once(app.server.close(), "close");
      expect(await reply.text()).toMatch(
        /^:\n\nevent: error\ndata: \{"code":\d+,.*"id":"r"\}\n\n$/,
      );
      expect(app.alerts).toMatchObject([{ status: 503 }]);
      await closed;
    }),
  15_000,
);

test(
  "a client that has stopped reading does not hold a closing server",
  () =>
    onAllHosts(async (host) => {
      const source = endless({ text: "x".repeat(100_000) });
      const app = await start(host, feed, source.handler);
      (await app.open()).on("error", () => {});
      await once(app.server.close(), "close");
      expect(source.isClosed).toBe(true);
    }),
  15_000,
);

test("a stream that is cut at any byte is a network error, after its whole items", async () => {
  const items = [{ text: "é" }, { text: "done" }];
  const app = await start(endpointHosts[0], feed, () => items);
  const whole = Buffer.from((await app.get("/it")).text);
  const headers = { "content-type": "text/event-stream" };
  const read = (bytes) => drain(unwrap(feed, new Response(bytes, { headers })));
  expect(await read(whole)).toEqual({ seen: items });
  for (let length = 0; length < whole.length; length++) {
    const part = whole.subarray(0, length);
    const { seen, error } = await read(part);
    expect([seen, error?.kind]).toEqual([
      items.slice(0, `${part}`.split("\n\n").length - 1),
      "network",
    ]);
  }
});
