// The recipes of docs/reference/logging.md, run as they are printed, with the real SDKs.
import { fork } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { send } from "../support/http.ts";
import { installCopyOf } from "../support/pinned.ts";
import { root, samplesIn } from "../support/project.ts";

let folder = "";
beforeAll(() => {
  folder = installCopyOf(join(import.meta.dirname, "monitoring"));
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true }));

const sample = (name) =>
  samplesIn("docs/reference/logging.md", "js").find((code) => code.startsWith(`// ${name}`));

/** The routes that send a 5xx, with the message that the service should get. */
const failures = [
  ["bug", "a bug"],
  ["bug", "a bug"],
  ["later", "later"],
  ["later", "later"],
  ["upstream", "upstream"],
  ["text", "unknown error"],
  ["declared", "Down"],
  ["uncalled", "Down"],
  ["packed", "Down"],
];
const others = ["missing", "mapped", "fine", "no-such-route"];

/** Starts the app in a process of its own, and calls every route at once. */
async function run(setUp, recipe, [framework, statuses]) {
  writeFileSync(join(folder, "set-up.js"), setUp);
  writeFileSync(join(folder, "recipe.js"), recipe);
  // As CommonJS, which the SDKs instrument with no loader hook.
  buildSync({
    entryPoints: ["set-up.js", "app.mjs"],
    absWorkingDir: folder,
    outdir: "built",
    bundle: true,
    platform: "node",
    tsconfig: join(root, "tsconfig.json"),
    external: ["express", "fastify", "zod", "@sentry/*", "@opentelemetry/*"],
  });
  const child = fork("built/app.js", [framework, statuses], {
    cwd: folder,
    execArgv: ["--import", "./built/set-up.js"],
    // The transport is in memory, so nothing is sent here.
    env: { ...process.env, SENTRY_DSN: "http://key@127.0.0.1/1" },
  });
  onTestFinished(() => void child.kill());
  const [port] = await once(child, "message");
  const post = (name) =>
    send(port, `/${name}`, {
      method: "POST",
      headers: { "content-type": "application/json", "x-request-id": `id-${name}` },
      body: "{}",
    });
  const replies = await Promise.all([...failures.map(([name]) => name), ...others].map(post));
  const sent = replies.filter(({ status }) => status >= 500);
  expect(sent).toHaveLength(statuses === "always 200" ? 0 : failures.length);
  return async () => {
    child.send("report");
    return (await once(child, "message"))[0];
  };
}

const inMemory = (code) =>
  `import { transport } from "./sentry-transport.mjs";
  ${code.replace("Sentry.init({", "Sentry.init({ transport,")}`;
const pathOf = ({ request }) => new URL(request.url).pathname;

describe.each([
  ["Express", "real statuses"],
  ["Express", "always 200"],
  ["Fastify", "real statuses"],
  ["Fastify", "always 200"],
])("%s, %s", (...app) => {
  test("Sentry gets one event for each 5xx, with its own request", async () => {
    const report = await run(inMemory(sample("instrument")), sample("report-to-sentry"), app);
    const events = (await report()).map((event) => [
      pathOf(event),
      event.tags?.request_id,
      event.exception.values.at(-1).value,
    ]);
    const expected = failures.map(([name, message]) => [`/${name}`, `id-${name}`, message]);
    expect(events.sort()).toEqual(expected.sort());
  });

  test("OpenTelemetry records one exception for each 5xx, on its request's span", async () => {
    const report = await run('import "./tracing.mjs";', sample("record-on-span"), app);
    await vi.waitFor(
      async () => expect(await report()).toHaveLength(failures.length + others.length),
      10_000,
    );
    const spans = (await report()).map(({ attributes, events, status }) => [
      attributes["url.path"] ?? attributes["http.target"],
      status.code,
      ...events.map((event) => event.attributes["exception.message"]),
    ]);
    const [unset, error] = [0, 2];
    const expected = [
      ...failures.map(([name, message]) => [`/${name}`, error, message]),
      ...others.map((name) => [`/${name}`, unset]),
    ];
    expect(spans.sort()).toEqual(expected.sort());
  });
});

test.each(["Express", "Fastify"])("Sentry's own capture guesses wrong in %s", async (name) => {
  const usual = `import * as Sentry from "@sentry/node";
    Sentry.init({ dsn: process.env.SENTRY_DSN });`;
  const report = await run(inMemory(usual), "export function onError() {}", [name, ""]);
  const paths = (await report()).map(pathOf);
  expect(paths).toContain("/mapped");
  expect(paths).not.toContain("/upstream");
});
