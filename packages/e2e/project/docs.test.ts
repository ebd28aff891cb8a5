import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { root, samplesIn } from "../support/project.ts";
import { typeErrorsIn } from "../support/typescript.ts";

const manual = ["docs/guide", "docs/reference"].flatMap((part) =>
  readdirSync(join(root, part)).map((name) => `${part}/${name}`),
);
const pages = ["README.md", "examples/README.md", ...manual];

// Inside this package, so that the samples find their imports. A sample whose first line is
// `// name.ts` can be imported by the others.
const folder = mkdtempSync(join(import.meta.dirname, ".samples-"));
afterAll(() => rmSync(folder, { recursive: true }));
const samples = pages.flatMap((page) =>
  samplesIn(page, "ts").map((code, index) => {
    const name = /^\/\/ (\w+\.ts)\n/.exec(code)?.[1] ?? `${page.replace(/\W/g, "-")}-${index}.ts`;
    writeFileSync(join(folder, name), code);
    return { name, code };
  }),
);

test("every TypeScript sample compiles against the built package", () => {
  expect(samples.length).toBeGreaterThan(10);
  const files = samples.map(({ name }) => join(folder, name));
  expect(
    typeErrorsIn(files, {
      types: ["node"],
      allowImportingTsExtensions: true,
      experimentalDecorators: true,
    }),
  ).toEqual([]);
});

test.each(samples.filter(({ code }) => code.includes("// =>")))(
  "$name gives the results that it shows",
  async ({ name, code }) => {
    const shown = /^(\S.*);\n\/\/ => (.*(?:\n\/\/ {4}.*)*)/gm;
    const checked = code.replace(
      shown,
      (_, value, result) => `expect(${value}).toEqual(${result.replaceAll("\n//", "")});`,
    );
    expect.assertions(code.split("// =>").length - 1);
    writeFileSync(join(folder, `run-${name}`), `import { expect } from "vitest";\n${checked}`);
    await import(join(folder, `run-${name}`));
  },
);

test("no two samples have one name", () => {
  const names = samples.map(({ name }) => name);
  expect(names).toEqual([...new Set(names)]);
});

const proseOf = (file) => readFileSync(file, "utf8").replace(/^```[\s\S]*?^```/gm, "");

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(file) {
  return [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function linksOf(page) {
  const links = proseOf(join(root, page)).matchAll(/\]\((?!https?:)(([^)#]*)(?:#([^)]*))?)\)/g);
  return [...links].map(([, written, path, anchor]) => ({
    written,
    file: path ? join(root, dirname(page), path) : join(root, page),
    anchor,
  }));
}

test.each(pages)("the links of %s lead to their files and anchors", (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ written }) => written)).toEqual([]);
});

test("the README links to every page of the manual", () => {
  const linked = linksOf("README.md").map(({ file }) => file);
  expect(manual.filter((page) => !linked.includes(join(root, page)))).toEqual([]);
});
