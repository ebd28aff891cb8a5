const languageTag = /^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i;

/** Whether text has the form of a language tag; `zh_CN` is read as `zh-CN`. */
export function isLanguageTag(text: unknown): text is string {
  return typeof text === "string" && languageTag.test(text);
}

/** Whether a tag is a range or narrows it, as `zh-TW` narrows `zh` and, by its script, `zh-Hant`. */
export function covers(range: string, tag: string): boolean {
  if (!isSameLanguage(range, tag)) return false;
  return isPrefix(subtagsOf(range), subtagsOf(tag)) || isPrefix(inFull(range), inFull(tag));
}

/** The offer nearest to a tag, among those in its language. Of equals, the first. */
export function closest<Offer>(
  offers: readonly Offer[],
  wanted: string,
  tagOf: (offer: Offer) => string | undefined,
): Offer | undefined {
  const related = offers.filter((offer) => isSameLanguage(wanted, tagOf(offer) ?? ""));
  if (related.length < 2) return related[0];
  const scores = related.map((offer) => nearness(wanted, tagOf(offer) ?? ""));
  return related[scores.indexOf(Math.max(...scores))];
}

/** The script counts first, then the region; a wider tag is nearer than another region's. */
function nearness(wanted: string, offer: string): number {
  if (subtagsOf(wanted).join() === subtagsOf(offer).join()) return Infinity;
  const other = inFull(offer);
  // No tag has the subtag "-", so there is always a first difference.
  const shared = [...inFull(wanted), "-"].findIndex((subtag, index) => subtag !== other[index]);
  return shared * 2 + Number(covers(offer, wanted));
}

const subtagsOf = (tag: string): string[] => tag.toLowerCase().split(/[-_]/, 8);

const isSameLanguage = (a: string, b: string): boolean => subtagsOf(a)[0] === subtagsOf(b)[0];

const isPrefix = (start: readonly string[], whole: readonly string[]): boolean =>
  start.every((subtag, index) => subtag === whole[index]);

/** A tag's subtags, with the script that it implies: `zh-TW` is `zh-Hant-TW`. */
function inFull(tag: string): string[] {
  const [language = "", ...rest] = subtagsOf(tag);
  const [next = ""] = rest;
  if (/^[a-z]{4}$/.test(next)) return [language, ...rest];
  const isRegion = /^([a-z]{2}|\d{3})$/.test(next);
  return [language, usualScript(isRegion ? `${language}-${next}` : language), ...rest];
}

const scripts = new Map<string, string>();

function usualScript(tag: string): string {
  let script = scripts.get(tag);
  if (script !== undefined) return script;
  try {
    script = new Intl.Locale(tag).maximize().script?.toLowerCase();
  } catch {
    // React Native has no Intl.Locale, and a client may send any text.
  }
  script ??= "";
  // Clients choose the keys, so their number is bounded.
  if (scripts.size < 1000) scripts.set(tag, script);
  return script;
}
