// A change to a snapshot here is a change to the public API. It may only add.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../support/project.ts";

const dist = join(root, "dist");
const entries = [
  "index",
  "contract",
  "express",
  "nest",
  "fastify",
  "hono",
  "web",
  "client",
  "openapi",
];
const fileOf = (entry) => join(dist, `${entry}.d.mts`);
const program = ts.createProgram(entries.map(fileOf), {
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

/** The top-level statements of ours that declare a symbol. */
function statementsOf(symbol) {
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target?.declarations ?? [])
    .filter((node) => node.getSourceFile().fileName.startsWith(dist) && !ts.isSourceFile(node))
    .map((node) => ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)));
}

/** An entry's exports and augmentations, and every declaration that they reach. */
function surfaceOf(entry) {
  const source = program.getSourceFile(fileOf(entry));
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
  const reached = new Set([
    ...exported.flatMap(statementsOf),
    ...source.statements.filter(ts.isModuleDeclaration),
  ]);
  const visit = (node) => {
    const found = ts.isIdentifier(node) ? statementsOf(checker.getSymbolAtLocation(node)) : [];
    for (const statement of found) reached.add(statement);
    ts.forEachChild(node, visit);
  };
  for (const statement of reached) visit(statement);
  const texts = [...reached].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  );
  return { names: exported.map(({ name }) => name).sort(), texts: texts.sort() };
}

test.each(entries)("the API of %s is as recorded", async (entry) => {
  const { names, texts } = surfaceOf(entry);
  const ofCore = entry === "index" ? [] : surfaceOf("index").texts;
  const own = texts.filter((text) => !ofCore.includes(text));
  await expect(`exports: ${names.join(", ")}\n\n${own.join("\n")}\n`).toMatchFileSnapshot(
    `api/${entry}.txt`,
  );
});

test("the commands and flags of the CLI are as recorded", async () => {
  const help = (...args) =>
    String(execFileSync(process.execPath, [join(dist, "bin.mjs"), ...args, "--help"]));
  const commands = [...help().matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  const lines = commands.map((name) => {
    const text = help(name);
    return [text.split("\n")[0], ...text.match(/^ {2}(-\w, )?--[\w-]+( <\w+>)?/gm)].join("\n");
  });
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("api/cli.txt");
});
