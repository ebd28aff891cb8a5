import ts from "typescript";

/** The strict checker's complaints about some files. */
export function typeErrorsIn(files, options = {}) {
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    ...options,
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}

/** What a built file or its declarations import, in any way. A bundle may rename `require`. */
export function importsIn(name, code) {
  const found = [];
  const visit = (node) => {
    const isCall =
      ts.isCallExpression(node) &&
      /^(import|_*require(\$\d+)?)$/.test(node.expression.getText(file));
    const target = isCall ? node.arguments[0] : (node.moduleSpecifier ?? node.argument?.literal);
    if (target && ts.isStringLiteralLike(target)) found.push(target.text);
    ts.forEachChild(node, visit);
  };
  const file = ts.createSourceFile(name, code, ts.ScriptTarget.Latest);
  visit(file);
  return found;
}
