// What differs from one run of an app to the next is compared by its form: `<uuid>`, `<seconds>`.

const timestamp =
  /\b\d{4}([-/])\d\d?\1\d\d?([T ])\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(Z|[+-]\d\d:?\d\d)?/g;

const generated: Readonly<Record<string, RegExp>> = {
  "HTTP date": /\b\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT/g,
  uuid: /(?<![\da-z])[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/gi,
  jwt: /(?<![\w-])eyJ[\w-]+\.[\w-]+\.[\w-]*/g,
  ulid: /(?<![\da-zA-Z])[0-7][\dA-HJKMNP-TV-Z]{25}\b/g,
  hex: /(?<![\da-z])(?!\d{16,23}\b)[\da-f]{16,128}\b/gi,
};

// These are tried on a key's words, so that `createdAt` and `created_at` are alike.
const timeKey =
  /(^| )(at|time|timestamp|ts|t|date|now|created|updated|modified|expires|exp|iat)( ms)?$/;
const requestIdKey = /(^| )(request|req|trace|span|correlation) ?id$/;
const idKey = /(^| )(ids?|uu?id|guid|token|nonce|cursor|ref|reference|instance)$/;

/** A key's words in lower case: "request id" for `requestId` and for `X-Request-ID`. */
export function wordsOf(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replace(/[_\-.\s]+/g, " ")
    .toLowerCase();
}

/** Text with each timestamp and generated id replaced by the name of its form. */
export function formOfText(text: string): string {
  return Object.entries(generated).reduce(
    (rest, [name, pattern]) => rest.replace(pattern, `<${name}>`),
    text.replace(
      timestamp,
      (_, dash, gap, zone = "") => `<time${dash}${gap}${zone.replace(/[+-].*/, "+")}>`,
    ),
  );
}

/** The form of the text or number under a key. Two values with one form count as the same. */
export function formOf(value: string | number, key: string): string {
  const [words, text] = [wordsOf(key), String(value)];
  // Error codes come in every form, and ten digits are common.
  if (/(^| )code$/.test(words)) return text;
  const form = formOfText(text);
  if (typeof value === "string" && form !== text) return form;
  if (timeKey.test(words) && /^[1-3]\d{9}(\.\d+)?$/.test(text)) return "<seconds>";
  if (timeKey.test(words) && /^[1-3]\d{12}(\.\d+)?$/.test(text)) return "<milliseconds>";
  if (requestIdKey.test(words) && text !== "") return "<request id>";
  return idKey.test(words) && looksRandom(text) ? "<random id>" : text;
}

/** Whether a word looks drawn by lot, as a Nano ID does and a slug does not. */
export function looksRandom(word: string): boolean {
  if (!/^[\w+/=.:-]{15,}$/.test(word)) return false;
  if (word.split(/[\W_]/).some((run) => run.length >= 10 && /\d/.test(run))) return true;
  // Of a name such as `NoSuchUser`, nothing but separators is left.
  return /[a-z]/.test(word) && /[A-Z]/.test(word.replace(/[A-Z]?[a-z]{2,}/g, ""));
}

/** Whether two values may be the ids that two runs gave one new row: counted, or drawn by lot. */
export function areNewIds(key: string, ...values: readonly unknown[]): boolean {
  const all = (pattern: RegExp): boolean => values.every((each) => pattern.test(String(each)));
  return /^_?id$/.test(key) && (all(/^\d+$/) || all(/^[\w-]{7,}$/));
}
