// A NestJS app as its users build one: compiled by tsc, on the installed package.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { install, run, tarball, usePackedPackage } from "../support/install.ts";

usePackedPackage();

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

/** What one of the fixture's programs prints. */
function buildAndRun(program, type, packages) {
  const folder = install(
    `${program}-${type}-${packages[0].replace(/\W/g, "")}`,
    tarball(),
    ...common,
    ...packages,
  );
  cpSync(join(import.meta.dirname, "fixtures/nest"), folder, { recursive: true });
  rmSync(join(folder, program === "http" ? "contexts.ts" : "http.ts"));
  run(folder, "npm", "pkg", "set", `type=${type}`);
  run(folder, "npx", "tsc");
  return JSON.parse(run(folder, "node", `${program}.js`));
}

test.each([
  ["10.4.22", "commonjs", ["fastify@4.28.1"]],
  ["10.4.22", "module", []],
  ["12.6.3", "commonjs", []],
  ["12.6.3", "module", []],
])(
  "NestJS %s as %s answers in the envelope on both platforms",
  { timeout: 600_000 },
  (version, type, more) => {
    const replies = [
      [200, { code: 2000, data: { name: "Tom" } }],
      [404, { code: 7 }],
      [404, { code: 4005 }],
    ];
    expect(buildAndRun("http", type, [...onBothPlatforms(version), ...more])).toEqual([
      replies,
      replies,
    ]);
  },
);

test("GraphQL and WebSockets are left to Nest, and nestjs-zod names the field", {
  timeout: 600_000,
}, () => {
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
  expect(buildAndRun("contexts", "commonjs", packages)).toMatchObject({
    websocket: { event: "pong", data: 1 },
    graphql: [200, { data: { cat: "Tom", dog: null }, errors: [{ message: "No dogs" }] }],
    zod: [400, { code: 4004, issues: [{ path: "name" }] }],
  });
});
