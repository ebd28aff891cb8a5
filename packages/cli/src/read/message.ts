import { isLanguageTag, isRecord } from "@errpack/core/internal-catalog";
import { jsonIn } from "../cell.ts";
import { Refusal, type Report } from "../report.ts";
import { readSlots } from "../slots.ts";
import { canonicalTag, languageOf } from "./import/clues/languages.ts";
import { isBlank, type Node, type Pair, repeated, scalar, textOf, toData } from "./tree.ts";

/** Joins a row's `msg` and `msg.LANGUAGE` fields. What is faulty is kept, for core to name. */
export function readMessage(
  fields: ReadonlyMap<string, Pair>,
  locale: string | undefined,
  report: Report,
): unknown {
  const texts = new Map<string, unknown>();
  const add = (name: string, node: Node): void => {
    const language = languageOf(name) ?? (isLanguageTag(name) ? canonicalTag(name) : name);
    if (texts.has(language)) report.add("error", repeated(language), node.line);
    if (!isBlank(node)) texts.set(language, readText(node, report));
  };
  for (const [field, { key, value }] of fields) {
    if (field.startsWith("msg.")) add(field.slice(4), value);
    if (field !== "msg") continue;
    const translations = translationsIn(value);
    if (translations) for (const pair of translations) add(pair.key.text, pair.value);
    else if (![...fields.keys()].some((other) => other.startsWith("msg."))) {
      return readText(value, report);
    } else if (!isBlank(value))
      add(locale ?? untoldLanguage({ key, value }, fields, report), value);
  }
  return texts.size > 0 ? Object.fromEntries(texts) : undefined;
}

/** The language of a plain message beside translations: English or Chinese, if they lack it. */
function untoldLanguage(
  { key, value }: Pair,
  fields: ReadonlyMap<string, Pair>,
  report: Report,
): string {
  const letters = `${key.text}${textOf(value)}`.replace(/\P{L}/gu, "");
  const isChinese = /^[a-z\p{sc=Han}]+$/iu.test(letters);
  const language = /^[a-z]+$/i.test(letters) ? "en" : isChinese ? "zh-CN" : undefined;
  const rivals = [...fields.keys()].map((field) => languageOf(field.slice("msg.".length)));
  const flag = `--map "msg.LANGUAGE=${key.text}"`;
  if (!language || rivals.some((rival) => rival === language || language.startsWith(`${rival}-`))) {
    const fault = `"${key.text}" stands beside translations, but its language is unknown`;
    throw new Refusal(`${fault}. Name it with ${flag}.`, key.line);
  }
  report.note(`Read "${key.text}" as ${language}. ${flag} overrides that.`);
  return language;
}

/** The texts of a message that is a map of languages, also when a cell holds that as JSON. */
function translationsIn(node: Node): Pair[] | undefined {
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
