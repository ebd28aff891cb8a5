import { printParseErrorCode, visit } from "jsonc-parser";
import { Refusal } from "../../report.ts";
import { limits, tooDeep } from "../limits.ts";
import { type List, type Mapping, type Node, scalar } from "../tree.ts";

/** Parses JSON into a tree. Comments and trailing commas are allowed. */
export function parseJson(source: string): Node | undefined {
  const document: List = { kind: "list", line: 1, items: [] };
  const open: (List | Mapping)[] = [document];
  let key = scalar("", 1, "cell");

  const add = (value: Node): void => {
    const parent = open.at(-1) as List | Mapping;
    if (open.length - 1 > limits.depth) throw tooDeep(value.line);
    if (parent.kind === "list") parent.items.push(value);
    else parent.pairs.push({ key, value });
  };
  const begin = (node: List | Mapping): void => {
    add(node);
    open.push(node);
  };

  visit(
    source,
    {
      onObjectBegin: (_at, _length, row) => begin({ kind: "mapping", line: row + 1, pairs: [] }),
      onArrayBegin: (_at, _length, row) => begin({ kind: "list", line: row + 1, items: [] }),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(text, _at, _length, row) {
        // JSON quotes every key, so its quotes say nothing about the type of a code.
        key = scalar(text, row + 1, "cell");
      },
      onLiteralValue(value: unknown, at, length, row) {
        if (typeof value === "string") add(scalar(value, row + 1, "quoted"));
        else add(scalar(source.slice(at, at + length), row + 1, "plain"));
      },
      onComment(at, length, row) {
        const parent = open.at(-1);
        const last = parent?.kind === "mapping" ? parent.pairs.at(-1) : undefined;
        if (last?.value.kind !== "scalar" || last.value.line !== row + 1) return;
        const trailingComment = source.slice(at, at + length);
        (parent as Mapping).pairs.splice(-1, 1, { ...last, trailingComment });
      },
      onError(code, _at, _length, row, column) {
        const reason = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
        const fix = `Mend it at column ${column + 1}`;
        throw new Refusal(`This is not valid JSON: ${reason.toLowerCase()}. ${fix}.`, row + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return document.items[0];
}
