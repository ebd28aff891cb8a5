import { without } from "../../../../lists.ts";
import { isDigits } from "../../../../names.ts";
import { chooseOnly } from "../../../only.ts";
import type { Contents, Node, Pair } from "../../../tree.ts";
import { canJoin, gathered, type Part, readParts } from "../../2-join/parts.ts";
import { isIdentifier, kindOf, most } from "../../clues/kinds.ts";
import { describesFile } from "../../clues/words.ts";
import { type Reading, refuseOnly } from "../../reading.ts";
import { openBodies } from "./bodies.ts";
import { Layout } from "./layout.ts";
import { Recogniser } from "./recogniser.ts";

/** Reads a YAML or JSON document. Top-level maps that share their keys are joined. */
export function readDocument(root: Node | undefined, reading: Reading): Contents {
  if (!root) return { settings: [], sheets: [], source: "" };
  openBodies(root);
  const layout = new Layout(reading, true);
  if (root.kind !== "mapping") {
    refuseOnly(reading);
    return layout.read(root);
  }
  const is = new Recogniser(reading.map);
  const settings = root.pairs.filter((pair) => is.isSetting(pair));
  const pairs = chooseOnly(without(root.pairs, settings), ({ key }) => key.text, reading);
  const maps = pairs.filter(
    ({ key, value }) =>
      value.kind !== "scalar" && !isDigits(key.text) && !is.isEntry(value) && !is.hasStatus(value),
  );
  const others = without(pairs, maps);
  const constants = others.filter(
    ({ key, value }) =>
      isIdentifier(kindOf(value)) && !describesFile(key.text) && !isDigits(key.text),
  );
  const parts = [
    ...maps.map((pair): Part => ({ ...pair, isMain: pair.key.text === "errors" })),
    ...gathered("the constants", constants),
  ];
  const mayJoin =
    parts.length > 1 && parts.some(mapsToCodes) && !others.some(({ value }) => is.isEntry(value));
  if (!mayJoin || !canJoin(parts, reading)) {
    return layout.read({ ...root, pairs: [...settings, ...pairs] });
  }
  layout.leaveOut(without(others, constants), true);
  return { ...readParts(parts, reading), settings };
}

/** Whether a key holds bare codes or statuses, whose messages may be under another key. */
function mapsToCodes({ value }: Pair): boolean {
  return value.kind === "mapping" && most(value.pairs, (pair) => isIdentifier(kindOf(pair.value)));
}
