import { once } from "node:events";
import { createServer } from "node:http";
import axios from "axios";
import { codeMsgData, defineErrors } from "errpack";
import { createClient, isClientError, safe, unwrap } from "errpack/client";
import { createParser } from "eventsource-parser";
import fc from "fast-check";
import nodeFetch from "node-fetch";
import { describe, expect, onTestFinished, test } from "vitest";
import { Response as NativeResponse } from "whatwg-fetch";
import * as z from "zod";

const errors = defineErrors({
  OverQuota: { code: 7, status: 429, msg: "Over quota", details: z.object({ left: z.int() }) },
});
const packer = codeMsgData({ details: true });
const events = z.object({ text: z.string() });
const api = {
  chat: packer.route({ method: "GET", path: "/chat", events, errors }),
  report: packer.route({ method: "GET", path: "/report", file: "text/csv", errors }),
};
const refusal = JSON.stringify(packer.pack(errors.OverQuota({ details: { left: 0 } })));
const stream = { "content-type": "text/event-stream; charset=utf-8" };
const json = { "content-type": "application/json; charset=utf-8" };
const item = (text) => `data: ${JSON.stringify({ text })}\n\n`;
const done = "event: done\ndata: \n\n";

/** A server that answers by hand. `closed` tells when its first reply has lost its connection. */
async function serve(answer) {
  const server = createServer((_, res) => answer(res)).listen(0, "127.0.0.1");
  const closed = once(server, "request").then(([, res]) => once(res, "close"));
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  return { baseUrl, closed, client: createClient(api, { baseUrl }) };
}

async function drain(items) {
  const seen = [];
  try {
    for await (const each of items) seen.push(each);
    return { seen };
  } catch (error) {
    return { seen, error };
  }
}

const inPieces = (pieces) =>
  new Response(ReadableStream.from(pieces.map((each) => Buffer.from(each))), { headers: stream });
const read = async (pieces, options, route = api.chat) =>
  drain(await unwrap(route, inPieces(pieces), options));

const viaAxios = (options) => (url) => axios({ url, proxy: false, ...options });

describe.each([
  ["fetch", fetch],
  ["node-fetch", nodeFetch],
  ["axios that streams", viaAxios({ responseType: "stream" })],
  ["axios that streams over fetch", viaAxios({ responseType: "stream", adapter: "fetch" })],
])("with %s", (_, request) => {
  test("items arrive as they are sent, and leaving the loop closes the connection", async () => {
    const { baseUrl, closed } = await serve((res) =>
      res.writeHead(200, stream).write(item("你好")),
    );
    for await (const chunk of await unwrap(api.chat, request(baseUrl))) {
      expect(chunk).toEqual({ text: "你好" });
      break;
    }
    await closed;
    expect.assertions(1);
  });

  test("a connection that is cut is the network's fault", async () => {
    const replies = [];
    const { baseUrl } = await serve((res) => {
      replies.push(res);
      res.writeHead(200, stream).write(item("a"));
    });
    const { data } = await safe(api.chat, request(baseUrl));
    const items = data[Symbol.asyncIterator]();
    expect((await items.next()).value).toEqual({ text: "a" });
    replies[0].destroy();
    await expect(items.next()).rejects.toMatchObject({
      kind: "network",
      response: { status: 200 },
    });
  });

  test("a file is the unread response, and a refusal is the envelope", async () => {
    const replies = [
      (res) => res.writeHead(200, { "content-type": "text/csv" }).end("a,b\n"),
      (res) => res.writeHead(429, json).end(refusal),
    ];
    const { baseUrl } = await serve((res) => replies.shift()(res));
    const file = await unwrap(api.report, request(baseUrl));
    expect([file.bodyUsed, file.headers.get("content-type")]).toEqual([false, "text/csv"]);
    expect(await file.text()).toBe("a,b\n");
    await expect(unwrap(api.report, request(baseUrl))).rejects.toSatisfy(api.report.is);
  });
});

test("a transport with no streams gives the items at the end", async () => {
  const { baseUrl } = await serve((res) => res.writeHead(200, stream).end(item("a") + done));
  const native = (text) => new NativeResponse(text, { headers: stream });
  for (const response of [native(item("a") + done), viaAxios()(baseUrl)]) {
    expect(await drain(await unwrap(api.chat, response))).toEqual({ seen: [{ text: "a" }] });
  }
  expect((await drain(await unwrap(api.chat, native(item("a"))))).error.kind).toBe("network");
});

test("the event `error` is thrown as its entry, after the items before it", async () => {
  const { seen, error } = await read([item("a"), `event: error\ndata: ${refusal}\n\n`, done]);
  expect([seen, api.chat.is(error), isClientError(error)]).toEqual([[{ text: "a" }], true, true]);
  expect(error).toMatchObject({ kind: "api", status: 429, details: { left: 0 } });
});

test.each([
  ["an error with the success's code", 'event: error\ndata: {"code":2000,"msg":"x"}', "api"],
  ["an error that is not the envelope", "event: error\ndata: oops", "unexpected"],
  ["an error with no data", "event: error", "unexpected"],
  ["an item that is not JSON", "data: {", "unexpected"],
  ["an item of another type", 'data: {"text":1}', "unexpected"],
])("%s ends the loop", async (_, frame, kind) => {
  expect((await read([`${frame}\n\n`, done])).error.kind).toBe(kind);
});

test.each([done, `event: error\ndata: ${refusal}\n\n`])(
  "a cut at any byte before the end of %j never looks whole",
  async (last) => {
    const bytes = Buffer.from(`: hello\n\n${item("é😀")}${item("event: done\n\n")}${last}`);
    const whole = await read([bytes]);
    expect([whole.seen.length, whole.error?.kind]).toEqual([2, last === done ? undefined : "api"]);
    for (let length = 0; length < bytes.length; length++) {
      const { seen, error } = await read([bytes.subarray(0, length)]);
      expect([seen, error.kind]).toEqual([whole.seen.slice(0, seen.length), "network"]);
    }
  },
);

test("any framing, in any pieces, reads as eventsource-parser reads it", async () => {
  const route = packer.route({ events: z.unknown() });
  const noise = fc.constantFrom(
    ": note",
    "id: 1",
    "retry: 5",
    "datum: 1",
    "event: message",
    "event",
  );
  const frame = fc
    .tuple(
      fc.array(fc.oneof(fc.string({ unit: "binary" }), fc.integer()), { maxLength: 3 }),
      fc.array(fc.oneof(noise, fc.constant("event: other")), { maxLength: 2 }),
      fc.constantFrom("data:", "data: "),
      fc.constantFrom("\n", "\r\n", "\r"),
    )
    .map(([value, others, prefix, end]) => {
      const data = JSON.stringify(value, null, 1).split("\n");
      return [...others, ...data.map((line) => prefix + line), "", ""].join(end);
    });
  const property = fc.asyncProperty(
    fc.array(frame),
    fc.integer({ min: 1, max: 9 }),
    async (frames, size) => {
      const text = frames.join("") + done;
      const seen = [];
      const onEvent = ({ event = "message", data }) =>
        event === "message" && seen.push(JSON.parse(data));
      createParser({ onEvent }).feed(text);
      const bytes = Buffer.from(`\ufeff${text}`);
      const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
        bytes.subarray(index * size, (index + 1) * size),
      );
      expect(await read(pieces, {}, route)).toEqual({ seen });
    },
  );
  await fc.assert(property, { seed: 21, numRuns: 60 });
});

describe("maxBytes bounds one event", () => {
  const options = { maxBytes: 20 };

  test("and not the stream, nor its comments", async () => {
    const fitting = item("好好好");
    const pieces = [...Array(50).fill(": still here\n"), ...fitting.repeat(50), done];
    expect(await read(pieces, options)).toEqual({ seen: Array(50).fill({ text: "好好好" }) });
    const { error } = await read([item("好好好a"), done], options);
    expect([error.kind, error.internal]).toEqual([
      "unexpected",
      "HTTP 200: an event of more than 20 bytes",
    ]);
  });

  test.each(["x".repeat(100), "data: x\n".repeat(100)])("that never ends", async (text) => {
    const { client, closed } = await serve((res) => res.writeHead(200, stream).write(text));
    const { data } = await client.chat({}, options);
    expect((await drain(data)).error.internal).toContain("more than 20 bytes");
    await closed;
  });
});

describe("on a quiet stream", () => {
  const quiet = () => serve((res) => res.writeHead(200, stream).write(": open\n\n"));

  test.each([false, true])(
    "the iterator closes at once, with a read pending: %s",
    async (isPending) => {
      const { client, closed } = await quiet();
      const items = (await client.chat()).data[Symbol.asyncIterator]();
      const pending = isPending ? items.next() : { done: true };
      await Promise.all([items.return(), closed]);
      expect((await pending).done).toBe(true);
    },
  );

  test("an abort and a timeout keep their kinds", async () => {
    const { client } = await quiet();
    for (const [reason, kind] of [
      ["left", "abort"],
      [new DOMException("", "TimeoutError"), "timeout"],
    ]) {
      const controller = new AbortController();
      const drained = drain((await client.chat({}, { signal: controller.signal })).data);
      controller.abort(reason);
      expect((await drained).error).toMatchObject({ kind, cause: reason });
    }
  });
});

describe.each(["chat", "report"])("what comes in place of the %s", (name) => {
  test.each([
    ["a refusal", 429, json, refusal, "api"],
    ["an always-200 refusal", 200, json, refusal, "api"],
    ["a success of data", 200, json, JSON.stringify(packer.ok(1)), "unexpected"],
    ["a portal's page", 200, { "content-type": "text/html" }, "<html>", "unexpected"],
    ["a proxy's 502", 502, stream, done, "unexpected"],
  ])("is an error if it is %s", async (_, status, headers, body, kind) => {
    const { client } = await serve((res) => res.writeHead(status, headers).end(body));
    expect(await client[name]()).toMatchObject({ data: undefined, error: { kind } });
  });
});

test("in an always-200 API, a file of JSON is told from a refusal", async () => {
  const route = codeMsgData({ status: 200 }).route({ file: "application/json", errors });
  const get = (body, more) => safe(route, new Response(body, { headers: { ...json, ...more } }));
  expect(route.is((await get(refusal)).error)).toBe(true);
  const large = JSON.stringify(["x".repeat(2 ** 19)]);
  for (const text of ["[1]", large]) expect(await (await get(text)).data.text()).toBe(text);
  const named = await get(refusal, { "content-disposition": "attachment" });
  expect(await named.data.text()).toBe(refusal);
});
