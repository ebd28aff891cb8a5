import { closest, isLanguageTag } from "./language-tag.ts";
import { parseTemplate, type Template } from "./template.ts";

/** A public message: one text, or one per language tag. */
export type Message = string | Readonly<Record<string, string>>;

/** A message in one language. `language` is absent when the message names none. */
export interface Wording {
  readonly language: string | undefined;
  readonly template: Template;
}

/** Every wording of a message, the default one first. */
export type Wordings = readonly [Wording, ...Wording[]];

/** What is wrong with a message and how to mend it, if anything is. */
export function messageFault(msg: unknown): string | undefined {
  if (typeof msg === "string") return undefined;
  const texts = Object.entries(Object(msg));
  if (texts.length === 0) return 'has no message. Set msg to text, or to { en: "...", ... }';
  for (const [language, text] of texts) {
    if (!isLanguageTag(language)) {
      return `has a message under ${JSON.stringify(language)}. Use a language tag such as "zh-CN"`;
    }
    if (typeof text !== "string") return `has a ${language} message that is not text. Quote it`;
  }
  return undefined;
}

/** Parses a message, or throws and names its `owner`. The wording closest to `locale` comes first. */
export function compileMessage(owner: string, msg: Message, locale?: string): Wordings {
  if (typeof msg === "string") return [{ language: undefined, template: parseTemplate(msg) }];
  const fault = messageFault(msg);
  if (fault) throw new TypeError(`errpack: ${owner} ${fault}.`);
  const all = Object.entries(msg).map(([language, text]) => ({
    language: language.replaceAll("_", "-"),
    template: parseTemplate(text),
  }));
  const first = (locale && closest(all, locale, (each) => each.language)) || (all[0] as Wording);
  return [first, ...all.filter((wording) => wording !== first)];
}
