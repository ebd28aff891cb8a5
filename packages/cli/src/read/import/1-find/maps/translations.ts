import { languageOf } from "../../../languages.ts";
import { field, type Mapping, type Pair, type Row, type Sheet } from "../../../tree.ts";

/** Whether some keys are languages, each with its texts. */
export function areLanguages(wrappers: readonly Pair[]): boolean {
  return wrappers.every(({ key, value }) => languageOf(key.text) && value.kind === "mapping");
}

/** Turns `{ en: { 1: … }, de: { 1: … } }` into one row for each key. */
export function joinLanguages(wrappers: readonly Pair[]): Sheet {
  const rows = new Map<string, Row & { pairs: Pair[] }>();
  for (const { key: language, value: texts } of wrappers) {
    for (const { key, value } of leavesOf(unwrapped(texts as Mapping))) {
      const row = rows.get(key.text) ?? { line: key.line, key, pairs: [] };
      row.pairs.push(field(language.text, value));
      rows.set(key.text, row);
    }
  }
  return [...rows.values()];
}

/** The members of a group, each under its dotted name. */
export function dotted({ key, value }: Pair): Pair[] {
  return (value as Mapping).pairs.map((pair) => ({
    ...pair,
    key: { ...pair.key, text: `${key.text}.${pair.key.text}` },
  }));
}

/** Translation files wrap their texts, as in `en: { errors: { … } }`. */
function unwrapped({ pairs }: Mapping): readonly Pair[] {
  const inner = pairs.length === 1 ? pairs[0]?.value : undefined;
  return inner?.kind === "mapping" ? unwrapped(inner) : pairs;
}

function leavesOf(pairs: readonly Pair[]): Pair[] {
  return pairs.flatMap((pair) => (pair.value.kind === "mapping" ? leavesOf(dotted(pair)) : pair));
}
