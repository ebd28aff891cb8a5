import { createServer } from "node:http";
import { Readable } from "node:stream";
import { gunzipSync } from "node:zlib";
import { createPacker } from "errpack";
import CachePolicy from "http-cache-semantics";
import { pino } from "pino";
import { expect, onTestFinished } from "vitest";
import { form } from "../support/form.ts";
import { clientOf, secret, settle, shape } from "../support/servers.ts";

export const crash = () => {
  throw new Error(secret);
};

/** A stream of two rows. With `failsAt`, it fails before that row. */
export function rows(failsAt?) {
  async function* generate() {
    for (const row of [0, 1]) {
      if (row === failsAt) crash();
      yield Buffer.from(`row ${row}\n`.repeat(400));
      await settle();
    }
  }
  return Readable.from(generate(), { objectMode: false });
}

export const cachePolicies = [
  "private",
  "private, max-age=600",
  "no-store",
  "no-cache, max-age=600",
  "max-age=0, must-revalidate",
  "max-age=600, s-maxage=0",
  'private="set-cookie, x-user", no-cache',
  "public, max-age=600",
];

const [upload, uploadHeaders] = form.file("file", 100);
const json = { "content-type": "application/json" };

/** What both apps are asked. `fails` marks a failure, and `late` one after the reply has begun. */
const requests = [
  ...[
    "/json",
    "/text",
    "/empty",
    "/redirect",
    "/stream",
    "/late-route",
    "/nested/deep/json",
    "/scoped/own",
    "/static/package.json",
  ].map((path) => ({ path })),
  { path: "/json", method: "HEAD" },
  { path: "/stream", method: "HEAD" },
  { path: "/stream", headers: { "accept-encoding": "gzip" } },
  { path: "/json", method: "POST", headers: json, body: '{"a":1}' },
  { path: "/upload", method: "POST", headers: uploadHeaders, body: upload },
  { path: "/proxy/a", needsSocket: true },
  { path: "/stream", leaves: true, needsSocket: true },
  { path: "/limited" },
  ...[
    "/crash",
    "/reject",
    "/nested/deep/crash",
    "/nope",
    "/static/nope",
    "/stream-fails-first",
  ].map((path) => ({ path, fails: true })),
  ...cachePolicies.map((_, index) => ({ path: `/cached/${index}`, fails: true })),
  { path: "/crash", method: "HEAD", fails: true },
  { path: "/json", method: "POST", headers: json, body: "{", fails: true },
  { path: "/stream-fails-later", late: true, needsSocket: true },
  {
    path: "/stream-fails-later",
    headers: { "accept-encoding": "gzip" },
    late: true,
    needsSocket: true,
  },
  { path: "/throws-after-reply", late: true },
];

/** What differs from one run to the next. */
const varying = /^(date|x-request-id|(x-)?ratelimit-reset|retry-after)$/;

function stable({ headers = {}, ...reply }) {
  const kept = Object.entries(headers).filter(([name]) => !varying.test(name));
  const cookiesByName = ([name, value]) =>
    name === "set-cookie"
      ? [name, [value].flat().map((each) => each.split("=")[0])]
      : [name, value];
  return { ...reply, headers: Object.fromEntries(kept.map(cookiesByName)) };
}

/** For how many seconds a shared and a private cache may each keep a reply; -1 if not at all. */
function lifetimes({ status, headers }) {
  return [true, false].map((shared) => {
    const policy = new CachePolicy(
      { url: "/", method: "GET", headers: {} },
      { status, headers },
      { shared },
    );
    return policy.storable() ? policy.maxAge() : -1;
  });
}

/** A server for the apps' proxies to call. */
async function startUpstream() {
  const server = createServer((_req, res) => res.writeHead(418).end("upstream"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return clientOf(server).url;
}

/**
 * Builds an app with and without errpack, sends both every request, and compares the replies.
 * `build.lacks` tells the requests for which its host has no counterpart.
 */
export async function compare(build, transport, moreRequests = []) {
  const upstream = await startUpstream();
  const start = async (hasErrpack) => {
    const [own, reported, alerts] = [[], [], []];
    const logger = pino({}, { write: (line) => reported.push(line) });
    const packer = hasErrpack && createPacker(shape, { logger, onError: (f) => alerts.push(f) });
    const app = await build({ packer, upstream, own, options: transport.options });
    return { own, reported, alerts, send: await transport.open(app) };
  };
  const [stock, ours] = [await start(false), await start(true)];
  onTestFinished(settle);

  for (const { fails, late, needsSocket, ...given } of [...requests, ...moreRequests]) {
    if ((needsSocket && !transport.hasSocket) || build.lacks?.(given)) continue;
    const headers = { host: "api.test", origin: "https://app.test", ...given.headers };
    const request = { method: "GET", ...given, headers };
    const label = `${request.method} ${request.path}`;
    const usual = await stock.send(request);
    const got = await ours.send(request);
    const told = [ours.reported.length, ours.alerts.length];
    await (request.leaves || late ? settle() : new Promise(setImmediate));
    const [reported, alerts] = [ours.reported.splice(0), ours.alerts.splice(0)];
    const [ownLines, usualLines] = [ours.own.splice(0), stock.own.splice(0)];

    if (late) {
      const isWhole = !got.cut && got.status === 200;
      // Half a body never looks whole, even where the stock app lets it.
      expect(isWhole, label).toBe(request.path === "/throws-after-reply");
    } else if (fails) {
      expect([got.cut, got.status], label).toEqual([undefined, usual.status]);
      if (request.method !== "HEAD") {
        const isZipped = got.headers["content-encoding"] === "gzip";
        const text = String(isZipped ? gunzipSync(Buffer.from(got.body, "latin1")) : got.body);
        expect(shape.strict().parse(JSON.parse(text)).id, label).toBe(got.headers["x-request-id"]);
        expect(text, label).not.toContain(secret);
      }
      const allowed = lifetimes(usual);
      expect(
        lifetimes(got).map((seconds, index) => seconds <= allowed[index]),
        label,
      ).toEqual([true, true]);
      // What the app's plugins add to a failure stays.
      const ofPlugins = Object.keys(usual.headers).filter((name) =>
        /^(access-|strict-|set-cookie|x-rate)/.test(name),
      );
      expect(Object.keys(got.headers), label).toEqual(expect.arrayContaining(ofPlugins));
      expect([reported.length, alerts.length], label).toEqual([1, 1]);
      if (transport.isServerless) expect(told, label).toEqual([1, 1]);
    } else {
      expect(usual.status ?? 0, label).toBeLessThan(500);
      expect(stable(got), label).toEqual(stable(usual));
      expect(alerts, label).toEqual([]);
      if (!request.leaves) expect([ownLines, reported], label).toEqual([usualLines, []]);
    }
  }
}

/** A pino destination that keeps each line in `lines`, without what differs from run to run. */
export const keepingIn = (lines) => ({
  write(text) {
    const { level, msg, req, res, audit, token } = JSON.parse(text);
    const isListening = msg?.startsWith("Server listening");
    if (!isListening)
      lines.push({ level, msg, url: req?.url, status: res?.statusCode, audit, token });
  },
});
