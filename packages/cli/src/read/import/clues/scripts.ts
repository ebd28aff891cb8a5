const scripts = Object.entries({
  ja: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  ko: /\p{sc=Hangul}/u,
  "zh-CN": /\p{sc=Han}/u,
  th: /\p{sc=Thai}/u,
  el: /\p{sc=Greek}/u,
  he: /\p{sc=Hebrew}/u,
});

// Letters that English lacks, and common words of other languages that need no such letter.
const notEnglish =
  /(?![a-z])\p{L}|\b(?:nicht|keine?|ist|fehler|introuvable|aucune?|erreur|usuario|encontrado|existe|trovato|niet|geen|tidak)\b/iu;

/** The language of some messages, if their script tells it. Plain Latin letters are English. */
export function languageIn(texts: readonly string[]): string | undefined {
  const isCommon = (pattern: RegExp): boolean =>
    texts.filter((text) => pattern.test(text)).length * 3 > texts.length;
  const language = scripts.find(([, script]) => isCommon(script))?.[0];
  return language ?? (isCommon(notEnglish) ? undefined : "en");
}
