import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const settings = { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true, types: [] };
const use = `import { Errors } from "./errors.js";
export const error = Errors.Failure1999({ params: { user: "ann", item49: 1 } });
`;

/** Milliseconds that `tsc`, and an editor after a keystroke, spend on the folder's errors.ts. */
export function measureChecker(folder) {
  const file = join(folder, "use.ts");
  writeFileSync(file, use);
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: settings }));
  // A type error makes tsc exit with a failure, which ends the benchmark.
  const report = execFileSync(process.execPath, [tsc, "-p", folder, "--extendedDiagnostics"]);
  const reported = (label) => Number(new RegExp(`${label}: +([\\d.]+)`).exec(report)[1]) * 1000;

  let edits = 0;
  const read = (name) => (name === file ? use + " ".repeat(edits) : ts.sys.readFile(name));
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ts.convertCompilerOptionsFromJson(settings, folder).options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? edits : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
  });
  const afterKeystroke = (ask) => {
    edits++;
    const start = performance.now();
    if (!ask()) throw new Error("The language service gave a wrong answer.");
    return performance.now() - start;
  };
  const at = use.indexOf("Failure1999");
  editor.getSemanticDiagnostics(file);
  return {
    "tsc, checking": reported("Check time"),
    "tsc, in all": reported("Total time"),
    "editor, errors": afterKeystroke(() => editor.getSemanticDiagnostics(file).length === 0),
    "editor, completion": afterKeystroke(
      () => editor.getCompletionsAtPosition(file, at, {})?.entries.length === 2000,
    ),
    "editor, hover": afterKeystroke(() => editor.getQuickInfoAtPosition(file, at)),
  };
}
