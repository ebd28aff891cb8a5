// A NestJS app as its users build one: compiled by tsc, on the installed package.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { install, run, tarball } from "../support/install.ts";

const nest = (version, ...names) => names.map((name) => `@nestjs/${name}@${version}`);
const onBothPlatforms = (version) =>
  nest(version, "common", "core", "platform-express", "platform-fastify");
const common = [
  "zod@4.6.7",
  "rxjs@7.8.2",
  "reflect-metadata@0.2.2",
  "typescript@5.9.3",
  "@types/node@20",
];

/** A project with one of the fixture's programs. */
function projectOf(program, packages) {
  const name = `${program}-${packages[0].replace(/\W/g, "")}`;
  const folder = install(name, "--prefer-offline", tarball(), ...common, ...packages);
  cpSync(join(import.meta.dirname, "fixtures/nest"), folder, { recursive: true });
  rmSync(join(folder, program === "http" ? "contexts.ts" : "http.ts"));
  return folder;
}

/** What the program prints. */
function buildAndRun(folder, program, type) {
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
  run(folder, "node_modules/.bin/tsc");
  return JSON.parse(run(folder, "node", `${program}.js`));
}

describe.each([
  ["10.4.22", ["fastify@4.28.1"]],
  ["12.6.3", []],
])("NestJS %s", (version, more) => {
  let folder = "";
  beforeAll(() => {
    folder = projectOf("http", [...onBothPlatforms(version), ...more]);
  });

  test.each(["commonjs", "module"])("as %s answers in the envelope on both platforms", (type) => {
    const replies = [
      [200, { code: 2000, data: { name: "Tom" } }],
      [404, { code: 7 }],
      [404, { code: 4005 }],
    ];
    expect(buildAndRun(folder, "http", type)).toEqual([replies, replies]);
  });
});

test("GraphQL and WebSockets are left to Nest, and nestjs-zod names the field", () => {
  const packages = [
    ...nest("11.2.6", "common", "core", "platform-express", "platform-ws", "websockets"),
    ...nest("13.4.4", "graphql", "apollo"),
    ...[
      "@apollo/server@5.5.4",
      "@as-integrations/express5@1.1.2",
      "graphql@16.15.0",
      "nestjs-zod@5.5.0",
      "@types/ws@8",
    ],
  ];
  expect(buildAndRun(projectOf("contexts", packages), "contexts", "commonjs")).toMatchObject({
    websocket: { event: "pong", data: 1 },
    graphql: [200, { data: { cat: "Tom", dog: null }, errors: [{ message: "No dogs" }] }],
    zod: [400, { code: 4004, issues: [{ path: "name" }] }],
  });
});
