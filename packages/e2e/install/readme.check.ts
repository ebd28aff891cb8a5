// What a new user does: the README's install lines in an empty project, and then the rest of it.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { workbook } from "../../cli/src/testing/workbook.ts";
import { exampleTypeErrors, firstExample, startExample } from "../support/first-example.ts";
import {
  add,
  emptyProject,
  filesIn,
  inScratch,
  manifestIn,
  run,
  unpacked,
} from "../support/install.ts";
import { root, samplesIn } from "../support/project.ts";

const manifest = manifestIn(root);
const clone = inScratch("clone");

/** A new project, after the block of the README that has these words. */
function follow(words, name) {
  const folder = emptyProject(name);
  const lines = samplesIn("README.md", "sh")
    .find((block) => block.includes(words))
    .replaceAll("/path/to/errpack", clone)
    .replaceAll("/path/to/app", folder);
  run(folder, "env", "npm_config_audit=false", "sh", "-ec", lines);
  return folder;
}

function hashesIn(folder) {
  const hashOf = (file) =>
    createHash("sha256")
      .update(readFileSync(join(folder, file)))
      .digest("hex");
  return Object.fromEntries(filesIn(folder).map((file) => [file, hashOf(file)]));
}

let app = "";
let packed = {};
const write = (file, content) => writeFileSync(join(app, file), content);
const errpack = (...args) => run(app, "node_modules/.bin/errpack", ...args);
const node = (code) => run(app, process.execPath, "--input-type=module", "-e", code);

beforeAll(() => {
  // The checkout as it stands, so that an edit is tried before it is committed.
  const files = run(root, "git", "ls-files", "-coz", "--exclude-standard").split("\0");
  for (const file of files.filter((each) => each && existsSync(join(root, each)))) {
    cpSync(join(root, file), join(clone, file));
  }
  const git = (...args) =>
    run(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  git("init");
  git("add", "--all");
  git("commit", "--no-gpg-sign", "--no-verify", "--message=Snapshot");

  app = follow("git+file:", "from-git");
  packed = hashesIn(unpacked("", "packed"));
});

test("the git install holds the files of the tarball, byte for byte", () => {
  expect(packed).toHaveProperty(["./dist/bin.mjs"]);
  expect(hashesIn(join(app, "node_modules/errpack"))).toEqual(packed);
});

test("the way with no install script gives those files too, and runs the first example", async () => {
  const folder = follow("--ignore-scripts", "from-pack");
  expect(hashesIn(join(folder, "node_modules/errpack"))).toEqual(packed);
  await startExample(folder, "app.mjs", firstExample);
});

test("it brings two packages, and the licences of those that it bundles", () => {
  const { packages } = JSON.parse(readFileSync(join(app, "package-lock.json"), "utf8"));
  const brought = Object.keys(packages["node_modules/errpack"].dependencies);
  expect(brought).toEqual(["fastify-plugin", "jiti"]);
  expect(brought.flatMap((name) => packages[`node_modules/${name}`].dependencies ?? [])).toEqual(
    [],
  );
  expect(readdirSync(join(app, "node_modules"))).not.toContain("fastify");
  const notices = join(app, "node_modules/errpack/dist/THIRD-PARTY-LICENSES.txt");
  expect(readFileSync(notices, "utf8")).toMatch(/==== commander .*Permission is hereby/s);
});

test.each(["app.mjs", "app.cjs"])("the first example runs as %s", async (file) => {
  await startExample(app, file, firstExample);
});

describe("the command", () => {
  beforeAll(() => write("errors.yaml", "errors:\n  Gone: { code: 7, status: 410, msg: Gone }\n"));
  const written = (command, out) => {
    errpack(command, "errors.yaml", "--out", out);
    return readFileSync(join(app, out), "utf8");
  };

  const calls = {
    generate() {
      written("generate", "errors.mjs");
      return node('console.log((await import("./errors.mjs")).Errors.Gone().message)');
    },
    convert: () => errpack("convert", "errors.yaml", "--to", "csv"),
    check() {
      written("lock", "checked.json");
      return errpack("check", "errors.yaml", "--lock", "checked.json");
    },
    lock: () => written("lock", "errors.lock.json"),
    docs: () => written("docs", "errors.html"),
    openapi: () => errpack("openapi", "errors.yaml"),
    explain: () => errpack("explain", "errors.yaml", "7"),
    async compare() {
      const url = `http://127.0.0.1:${await startExample(app, "app.mjs", firstExample)}`;
      errpack("compare", "--url", url, "--save", "before.har");
      return errpack("compare", "before.har", "--url", url);
    },
  };
  const expected = { check: "no breaking change", compare: "none differs" };

  test("has no subcommand that is not run here", () => {
    const help = run(app, "npx", "--no", "--", "errpack", "--help");
    const names = help.match(/(?<=^ {2})[a-z]+(?= [[<])/gm).filter((name) => name !== "help");
    expect(names.sort()).toEqual(Object.keys(calls).sort());
  });

  test.each(Object.keys(calls))("runs %s", async (name) => {
    expect(await calls[name]()).toContain(expected[name] ?? "Gone");
  });

  const rows = [
    ["Code", "Message"],
    [1001, "Déjà vu"],
  ];
  const html = rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`);
  const catalog = 'defineErrors({ Seen: { code: 1001, status: 400, msg: "Déjà vu" } })';
  test.each([
    ["e.yaml", "Seen: { code: 1001, msg: Déjà vu }"],
    ["e.json", '{ "Seen": { "code": 1001, "msg": "Déjà vu" } } // A comment'],
    ["e.csv", Buffer.from(rows.join("\n"), "latin1"), "--encoding", "windows-1252"],
    ["e.tsv", rows.map((cells) => cells.join("\t")).join("\n")],
    ["e.md", "| Code | Message |\n| --- | --- |\n| 1001 | Déjà vu |"],
    ["e.html", `<table>${html.join("").replace("é", "&eacute;")}</table>`],
    ["e.properties", "1001=D\\u00e9jà vu"],
    ["e.ts", "export enum E {\n  Seen = 1001, // Déjà vu\n}"],
    ["e.mjs", `import { defineErrors } from "errpack";\nexport const Errors = ${catalog};`],
    ["e.xlsx", workbook({ name: "Errors", rows })],
  ])("reads %s", (file, content, ...flags) => {
    write(file, content);
    expect(errpack("convert", file, "--to", "yaml", ...flags)).toMatch(/1001.*Déjà vu/s);
  });
});

// Last, so that nothing above finds a package that the README did not install.
describe("with every optional peer", () => {
  const samples = samplesIn("README.md", "ts").map((code, index) => ({
    file: /^\/\/ (\w+\.ts)\b/.exec(code)?.[1] ?? `sample-${index}.ts`,
    code,
  }));

  beforeAll(() => {
    const names = [...Object.keys(manifest.peerDependencies), "reflect-metadata", "@types/node"];
    const missing = names.filter((name) => !existsSync(join(app, "node_modules", name)));
    add(
      app,
      "--prefer-offline",
      ...missing.map((name) => `${name}@${manifest.devDependencies[name] ?? "latest"}`),
    );
    write("package.json", JSON.stringify({ ...manifestIn(app), type: "module" }));
    for (const { file, code } of samples) write(file, code.replace(/(listen\(.*)3000/, "$1 0"));
  });

  const entryPoints = Object.keys(manifest.exports)
    .filter((path) => path !== "./package.json")
    .map((path) => `errpack${path.slice(1)}`);

  test.each(entryPoints)("%s gives the same names by import and by require", (name) => {
    const [imported, required] = JSON.parse(
      node(`import { createRequire } from "node:module";
        const both = [await import("${name}"), createRequire(process.cwd() + "/")("${name}")];
        console.log(JSON.stringify(both.map((each) => Object.keys(each).sort())));`),
    );
    expect(imported).not.toEqual([]);
    expect(required).toEqual(imported);
  });

  test("the README's samples compile", () => {
    expect(samples).not.toEqual([]);
    expect(
      exampleTypeErrors(
        app,
        firstExample,
        samples.map(({ file }) => join(app, file)),
      ),
    ).toEqual([]);
  });

  test.each(samples)("the README's $file runs", ({ file }) => {
    const outfile = `${file}.mjs`;
    buildSync({
      absWorkingDir: app,
      entryPoints: [file],
      outfile,
      bundle: true,
      format: "esm",
      packages: "external",
    });
    // A sample's client calls a server that is not there, and a sample's server never ends.
    const printed = node(`globalThis.fetch = () => Promise.reject(new TypeError("fetch failed"));
      await import("./${outfile}");
      process.stdout.write("ran", () => process.exit());`);
    expect(printed).toMatch(/ran$/);
  });
});
