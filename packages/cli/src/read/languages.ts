// Any short word has the form of a language tag ("url", "id", "err_no"), so a bare column name
// counts only if it is on this list. `msg.LANGUAGE` takes any tag.
const common =
  "af am ar az bg bn bs ca cs cy da de el en es et eu fa fi fil fr ga gl gu he hi hr hu hy it ja ka kk " +
  "km kn ko lo lt lv mk ml mn mr ms my nb ne nl nn pa pl pt ro ru si sk sl sq sr sv sw ta te th tl tr " +
  "uk ur uz vi zh";
const tag = new RegExp(
  `^(?:(?:${common.replaceAll(" ", "|")})(?:-(?:han[st]|latn|cyrl))?(?:-(?:[a-z]{2}|\\d{3}))?|id-id|no-no)$`,
  "i",
);

const words = new Map(
  Object.entries({
    en: "english 英文 英语",
    zh: "chinese 中文",
    "zh-CN": "cn 简体 简体中文",
    "zh-TW": "繁体 繁體 繁体中文 繁體中文",
    ja: "japanese jp 日文 日语 日本語",
    ko: "korean 韩文 韩语",
    de: "german",
    es: "spanish",
    fr: "french",
    pt: "portuguese",
    ru: "russian",
  }).flatMap(([language, names]) => names.split(" ").map((name) => [name, language])),
);

/** The language that a column's name stands for: `zh_CN`, `English`, `中文`. */
export function languageOf(name: string): string | undefined {
  const dashed = name.replace(/[\s_]+/g, "-");
  return tag.test(dashed) ? canonicalTag(dashed) : words.get(name.toLowerCase());
}

/** A language tag in its usual spelling: `zh_cn` becomes `zh-CN`. */
export function canonicalTag(text: string): string {
  return text
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/-[a-z]{2}\b|-[a-z](?=[a-z]{3}\b)/g, (part) => part.toUpperCase());
}
