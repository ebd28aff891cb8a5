import { expect, test } from "vitest";
import {
  errpack,
  installErrpack,
  read,
  useEmptyProject,
  write,
} from "../../cli/src/testing/project.ts";
import { samplesIn } from "../support/project.ts";

useEmptyProject();
const pages = ["docs/guide/4-guard.md", "docs/reference/cli.md"];
const samples = (language) => pages.flatMap((page) => samplesIn(page, language));
const run = (line) => errpack(...line.replace(/^.*?npx errpack | > .*/g, "").split(" "));

test("the command's pages show calls that succeed, and what they really give", async () => {
  installErrpack();
  write("errors.yaml", samples("yaml")[0]);
  write("shop.ts", samples("ts")[0]);
  for (const line of samples("sh").join("").trim().split("\n")) {
    const { exit, stderr } = await run(line);
    expect(exit, `${line}\n${stderr}`).toBe(0);
  }
  expect(JSON.parse(read("shop.lock.json")).endpoints).toEqual([JSON.parse(samples("json")[0])]);

  write("shop.ts", read("shop.ts").replace("msg: ep.msg()", "message: ep.msg()"));
  for (const session of samples("text")) {
    const [line, ...shown] = session.split("\n");
    const { stdout, stderr } = await run(line);
    expect(stderr.replace(/^.*: note: .*\n/gm, "") + stdout).toBe(shown.join("\n"));
  }
}, 180_000);
