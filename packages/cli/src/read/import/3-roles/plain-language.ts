import { languageOf } from "../../languages.ts";
import { translationsIn } from "../../message.ts";
import { type Pair, textOf } from "../../tree.ts";
import type { Votes } from "../4-account/votes.ts";
import { languageIn } from "../clues/scripts.ts";
import { asField, Doubt } from "../flags.ts";

type Known = ReadonlyMap<string, Pair>;

/** Gives a plain message beside translations its language: `locale`, else English or Chinese. */
export function withPlainLanguage(fields: Known, locale: string | undefined, votes: Votes): Known {
  const plain = fields.get("msg");
  const others = [...fields.keys()].filter((field) => field.startsWith("msg."));
  if (!plain || others.length === 0 || translationsIn(plain.value)) return fields;
  const field = `msg.${locale ?? guess(plain, others, votes)}`;
  if (fields.has(field))
    throw new Doubt(
      `"${plain.key.text}" is in ${locale}, as another message is`,
      [asField("meta", plain.key.text)],
      plain.key.line,
      "Remove one",
    );
  return new Map([...fields].map(([name, pair]) => [name === "msg" ? field : name, pair]));
}

function guess({ key, value }: Pair, others: readonly string[], votes: Votes): string {
  const rivals = others.map((field) => languageOf(field.slice("msg.".length)));
  const isFree = (tag: string): boolean =>
    !rivals.some((rival) => rival === tag || tag.startsWith(`${rival}-`));
  const letters = `${key.text}${textOf(value)}`.replace(/\P{L}/gu, "");
  const isChinese = /^[a-z\p{sc=Han}]+$/iu.test(letters);
  const language = /^[a-z]+$/i.test(letters) ? "en" : isChinese ? "zh-CN" : undefined;
  if (language && isFree(language)) {
    votes.onColumn({ name: key.text, line: key.line }, `msg.${language}`);
    return language;
  }
  const example = [languageIn([textOf(value)]) ?? "de", "de", "fr", "es"].find(isFree) ?? "it";
  throw new Doubt(
    `"${key.text}" stands beside translations, but its language is unknown. If it is not ${example}, change that tag in the flag`,
    [asField(`msg.${example}`, key.text)],
    key.line,
  );
}
