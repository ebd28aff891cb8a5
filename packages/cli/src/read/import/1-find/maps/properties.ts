import { parseLines } from "dot-properties";
import { lineCounter } from "../../../syntax/lines.ts";
import { type Contents, type Mapping, type Pair, scalar, textOf } from "../../../tree.ts";
import { roleOf } from "../../clues/column-names.ts";
import { type Reading, refuseOnly } from "../../reading.ts";
import { Layout } from "./layout.ts";

/** Reads a Java `.properties` file, in which every key is an entry or a field of one. */
export function readProperties(source: string, reading: Reading): Contents {
  refuseOnly(reading);
  const lineAt = lineCounter(source);
  const written = parseLines(source, true).flatMap((node): Pair[] => {
    if (node.type !== "PAIR") return [];
    const { key, value } = node as typeof node & { key: string; value: string };
    const line = lineAt(node.range[0]);
    return [
      { key: scalar(key, line, "cell"), value: scalar(withoutFormats(value.trim()), line, "cell") },
    ];
  });
  // Java keeps quotes, so they are dropped only where every value has them.
  const isQuoted = written.every(({ value }) => /^".*"$/s.test(textOf(value)));
  const pairs = written.map(({ key, value }) => ({
    key,
    value: isQuoted ? scalar(textOf(value).slice(1, -1), value.line, "cell") : value,
  }));
  const sheets = new Layout(reading).keyed(byEntry(pairs, reading) ?? pairs);
  return { settings: [], sheets, source: "the keys" };
}

/** Gathers `user.code` and `user.message` under `user`, if the file is written so. */
function byEntry(pairs: readonly Pair[], { map }: Reading): Pair[] | undefined {
  const entries = new Map<string, Pair & { value: Mapping }>();
  const fields = new Set<string | undefined>();
  for (const { key, value } of pairs) {
    const [, name, last = ""] = /^(.+)\.([^.]+)$/.exec(key.text) ?? [];
    if (name === undefined) return undefined;
    const entry = entries.get(name) ?? {
      key: { ...key, text: name },
      value: { kind: "mapping", line: key.line, pairs: [] },
    };
    entry.value.pairs.push({ key: { ...key, text: last }, value });
    entries.set(name, entry);
  }
  for (const { value } of entries.values()) {
    const roles = value.pairs.map(({ key }) => roleOf(key.text, map)?.field);
    if (!roles.some((role) => role?.startsWith("msg"))) return undefined;
    for (const role of roles) if (role) fields.add(role);
  }
  return fields.size > 1 ? [...entries.values()] : undefined;
}

/** A message with arguments goes through MessageFormat, where `''` is one quote. */
function withoutFormats(text: string): string {
  if (!/\{\d\d?[,}]/.test(text)) return text;
  return text
    .replace(/\{(\d\d?),\s*(?:number|date|time)\b[^{}]{0,40}\}/g, "{$1}")
    .replaceAll("''", "'");
}
