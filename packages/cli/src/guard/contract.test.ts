import { fileURLToPath } from "node:url";
import { beforeEach, expect, test } from "vitest";
import { errpack, installErrpack, useEmptyProject, write } from "../testing/project.ts";

useEmptyProject();
beforeEach(installErrpack);

const contract = fileURLToPath(new URL("../../../core/src/contract.ts", import.meta.url));

const moduleWith = (route: string): string => `
  import { codeMsgData, defineErrors } from ${JSON.stringify(contract)};
  export const Errors = defineErrors({ NoUser: { code: 1, status: 404, msg: "No user" } });
  export const getUser = codeMsgData({ errors: Errors }).route(${route});`;

test.each([
  "check",
  "lock --out errors.lock.json",
  "docs --out errors.md",
  "generate --out errors.py",
  "openapi",
  "openapi --preset problem",
])("%s takes a module of errpack/contract, and makes its start-up checks", async (line) => {
  const [command = "", ...flags] = line.split(" ");
  const sound = write("sound.ts", moduleWith('{ method: "GET", path: "/user" }'));
  expect(await errpack(command, sound, ...flags)).toMatchObject({ exit: 0 });
  const faulty = write("faulty.ts", moduleWith('{ method: "GET" }'));
  expect(await errpack(command, faulty, ...flags)).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining("In getUser: a route has no path"),
  });
});

test.each(["check", "docs --out errors.md"])("%s takes no proxy for a packer", async (line) => {
  const [command = "", ...flags] = line.split(" ");
  const client = "const rpc = () => new Proxy(() => {}, { get: rpc });";
  const source = `${moduleWith("{}")} ${client} export const clients = { users: rpc() };`;
  expect(await errpack(command, write("errors.ts", source), ...flags)).toMatchObject({ exit: 0 });
});
