// What a new user does: install outside the checkout, and run the README's first example.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { workbook } from "../../cli/src/testing/workbook.ts";
import { send } from "../support/http.ts";
import { install, parts, run, tarball, usePackedPackage } from "../support/install.ts";
import { root, samplesIn } from "../support/project.ts";
import { typeErrorsIn } from "../support/typescript.ts";

const minutes = 60_000;
const tool = (name, ...args) =>
  run(root, join(root, "packages/e2e/node_modules/.bin", name), ...args);

usePackedPackage();

test.each(["", ...parts])("publint and are-the-types-wrong accept the tarball %j", (part) => {
  expect(tool("publint", "--strict", tarball(part))).toContain("All good");
  if (part !== "cli") expect(tool("attw", tarball(part))).toContain("No problems found");
});

const [firstExample] = samplesIn("README.md", "js");
const fastifyExample = `${firstExample.slice(0, firstExample.indexOf("const { middleware"))}
const app = Fastify(serverOptions({ packer }));
app.register(errpack, { packer });
app.get("/users/7", (_request, reply) => reply.pack(Errors.UserNotFound({ params: { id: 7 } })));
app.listen({ port: 3000 });`
  .replace('express from "express"', 'Fastify from "fastify"')
  .replace(
    '{ errpack } from "errpack/express"',
    '{ errpack, serverOptions } from "errpack/fastify"',
  );

const scoped = (code) =>
  code.replace('"errpack"', '"@errpack/core"').replace('"errpack/', '"@errpack/');
const asCommonJs = (code) =>
  code.replace(/^import (?:\* as )?(.*) from (".*");$/gm, "const $1 = require($2);");

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

describe.each([
  ["git", [`git+${pathToFileURL(root)}`, "express", "@types/express"], firstExample],
  ["root", [tarball(""), "express", "@types/express"], firstExample],
  ["root-fastify", [tarball(""), "fastify"], fastifyExample],
  [
    "express4",
    [tarball("core"), tarball("express"), "express@4", "@types/express@4"],
    scoped(firstExample),
  ],
  ["fastify", [tarball("core"), tarball("fastify"), "fastify"], scoped(fastifyExample)],
])("installed as %s", (name, packages, code) => {
  let folder = "";
  beforeAll(() => {
    folder = install(name, "zod", "@types/node@20", ...packages);
  }, 10 * minutes);

  test.each([
    ["import", "app.mjs", code],
    ["require", "app.cjs", asCommonJs(code)],
  ])("the first example runs by %s", async (_, file, source) => {
    const port = await freePort();
    writeFileSync(join(folder, file), source.replace(/(listen\(.*)3000/, `$1${port}`));
    const child = spawn(process.execPath, [file], { cwd: folder, stdio: "ignore" });
    onTestFinished(() => void child.kill());
    expect(await vi.waitFor(() => send(port, "/users/7"), 10_000)).toMatchObject({
      status: 404,
      text: '{"seq":-1,"code":20101,"msg":"User 7 not found"}',
    });
  });

  test("it has types in both module formats", () => {
    const files = ["app.mts", "app.cts"].map((file) => join(folder, file));
    for (const file of files)
      writeFileSync(file, `${code}\n// @ts-expect-error\nErrors.UserNotFound();`);
    expect(
      typeErrorsIn(files, { types: ["node"], typeRoots: [join(folder, "node_modules/@types")] }),
    ).toEqual([]);
  });
});

test.each([
  ["tools-root", [tarball("")], (code) => code],
  [
    "tools",
    ["core", "client", "openapi", "cli"].map(tarball),
    (code) => code.replace('"errpack"', '"@errpack/core"').replaceAll('"errpack/', '"@errpack/'),
  ],
])(
  "the command, the client and OpenAPI work when installed as %s",
  (name, packages, rename) => {
    const folder = install(name, "zod", "@types/node@20", ...packages);
    writeFileSync(
      join(folder, "errors.yaml"),
      "errors:\n  Gone: { code: 7, status: 410, msg: Gone }\n",
    );
    const errpack = (...args) => run(folder, join(folder, "node_modules/.bin/errpack"), ...args);
    errpack("generate", "errors.yaml", "--out", "errors.mjs");
    expect(JSON.parse(errpack("openapi", "errors.yaml")).components.responses).toHaveProperty(
      "Gone",
    );
    const use = `
      import { problem } from "errpack";
      import { unpack } from "errpack/client";
      import { errorResponses } from "errpack/openapi";
      import { Errors } from "./errors.mjs";
      const packer = problem({ errors: Errors });
      console.log(Errors.Gone.is(unpack(packer, packer.pack(Errors.Gone))), Object.keys(errorResponses(packer, Errors)).join());`;
    expect(run(folder, process.execPath, "--input-type=module", "-e", rename(use))).toBe(
      "true 400,410,500\n",
    );
  },
  5 * minutes,
);

describe("the root package, which bundles the command's libraries", () => {
  let folder = "";
  beforeAll(() => {
    folder = install("bundled", tarball(), "zod");
  }, 5 * minutes);

  test("brings two packages besides Zod, and the licences of the rest", () => {
    const installed = readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== ".");
    expect(installed).toEqual(["errpack", "fastify-plugin", "jiti", "zod"]);
    const notices = join(folder, "node_modules/errpack/dist/THIRD-PARTY-LICENSES.txt");
    expect(readFileSync(notices, "utf8")).toMatch(/==== commander .*Permission is hereby/s);
  });

  const rows = [
    ["Code", "Message"],
    [1001, "Déjà vu"],
  ];
  const html = rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`);
  test.each([
    ["e.yaml", "Seen: { code: 1001, msg: Déjà vu }"],
    ["e.json", '{ "Seen": { "code": 1001, "msg": "Déjà vu" } } // A comment'],
    ["e.csv", Buffer.from(rows.join("\n"), "latin1"), "--encoding", "windows-1252"],
    ["e.md", `<table>${html.join("").replace("é", "&eacute;")}</table>`],
    ["e.properties", "1001=D\\u00e9jà vu"],
    ["e.ts", "export enum E {\n  Seen = 1001, // Déjà vu\n}"],
    ["e.xlsx", workbook({ name: "Errors", rows })],
  ])("reads %s", (file, content, ...flags) => {
    writeFileSync(join(folder, file), content);
    const convert = (to) =>
      run(folder, "node_modules/.bin/errpack", "convert", file, "--to", to, ...flags);
    for (const to of ["csv", "yaml"]) expect(convert(to)).toMatch(/1001.*Déjà vu/s);
  });
});
