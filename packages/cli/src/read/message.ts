import { isLanguageTag, isRecord } from "@errpack/core/internal-catalog";
import { jsonIn } from "../cell.ts";
import type { Report } from "../report.ts";
import { readSlots } from "../slots.ts";
import { canonicalTag, languageOf } from "./languages.ts";
import { isBlank, type Node, type Pair, repeated, scalar, textOf, toData } from "./tree.ts";

/** Joins an entry's `msg` and `msg.LANGUAGE` fields. What is faulty is kept, for core to name. */
export function readMessage(fields: ReadonlyMap<string, Pair>, report: Report): unknown {
  const texts = new Map<string, unknown>();
  const add = (name: string, node: Node): void => {
    const language = tagFor(name);
    if (texts.has(language)) report.add("error", repeated(language), node.line);
    if (!isBlank(node)) texts.set(language, readText(node, report));
  };
  for (const field of fields.keys()) {
    const { value } = fields.get(field) as Pair;
    if (field.startsWith("msg.")) add(field.slice(4), value);
    if (field !== "msg") continue;
    const translations = translationsIn(value);
    if (!translations) return readText(value, report);
    for (const pair of translations) add(pair.key.text, pair.value);
  }
  return texts.size > 0 ? Object.fromEntries(texts) : undefined;
}

// Every entry names the same few languages.
const tags = new Map<string, string>();

function tagFor(name: string): string {
  const tag =
    tags.get(name) ?? languageOf(name) ?? (isLanguageTag(name) ? canonicalTag(name) : name);
  tags.set(name, tag);
  return tag;
}

/** The texts of a message that is a map of languages, also when a cell holds that as JSON. */
export function translationsIn(node: Node): Pair[] | undefined {
  if (node.kind === "mapping") return node.pairs;
  const data = node.kind === "scalar" && node.form === "cell" ? jsonIn(node.text) : undefined;
  const texts = isRecord(data) ? Object.entries(data) : [];
  const isSound = texts.every(([tag, text]) => isLanguageTag(tag) && typeof text === "string");
  if (!isSound || !texts.some(([tag]) => languageOf(tag))) return undefined;
  return texts.map(([tag, text]) => ({
    key: scalar(tag, node.line, "quoted"),
    value: scalar(text as string, node.line, "quoted"),
  }));
}

function readText(node: Node, report: Report): unknown {
  if (node.kind === "scalar") return readSlots(node.text);
  if (node.kind === "mapping") return toData(node, report);
  const odd = node.items.find((item) => item.kind !== "scalar");
  if (odd) report.add("error", "This line of a message is not text. Quote it.", odd.line);
  return node.items.length > 0 ? readSlots(node.items.map(textOf).join("\n")) : undefined;
}
