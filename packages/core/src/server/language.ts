import { closest, covers } from "../catalog/language-tag.ts";
import type { Wording, Wordings } from "../catalog/message.ts";
import { limits } from "../limits.ts";
import { type Notes, note } from "./notes.ts";

/** One item of `Accept-Language`. */
interface Range {
  readonly tag: string;
  readonly quality: number;
}

const languageOf = (wording: Wording): string => wording.language ?? "";

/** The wording that an `Accept-Language` value prefers; the default one if it accepts none. */
export function chooseWording(wordings: Wordings, accepted: unknown, notes: Notes): Wording {
  if (wordings.length === 1 || typeof accepted !== "string") return wordings[0];
  const ranges = parseRanges(accepted, notes);
  const wanted = ranges.filter(({ quality }) => quality > 0);
  const weighers = new Map(wordings.map((each) => [each, weigherOf(languageOf(each), ranges)]));
  const allowed = wordings.filter((each) => weighers.get(each)?.quality !== 0);
  const nearest = (offers: readonly Wording[], among: readonly Range[]): Wording | undefined =>
    among.map(({ tag }) => closest(offers, tag, languageOf)).find(Boolean) ?? offers[0];

  for (const range of wanted) {
    if (range.tag === "*") {
      const unlisted = wordings.filter((each) => !weighers.get(each));
      if (unlisted.length > 0) return nearest(unlisted, wanted) as Wording;
    } else if (allowed.some((each) => matches(range, languageOf(each), weighers.get(each)))) {
      // What a narrower range weighs lower waits for that range.
      const open = allowed.filter((each) => !isNarrowed(range, weighers.get(each)));
      // In `zh-HK, zh`, the first range says which Chinese the second means.
      const narrower = wanted.filter(({ tag }) => covers(range.tag, tag));
      return nearest(open, narrower) as Wording;
    }
  }
  // Another region's wording is the last resort, after every language that is listed.
  return nearest(allowed, wanted) ?? wordings[0];
}

/** The range that gives a language its weight: the narrowest that covers it (RFC 9110). */
function weigherOf(language: string, ranges: readonly Range[]): Range | undefined {
  const covering = ranges.filter(({ tag }) => covers(tag, language));
  const depth = ({ tag }: Range): number => tag.split(/[-_]/).length;
  const named = covering.find(({ tag }) => tag === language.toLowerCase());
  return named ?? covering.sort((a, b) => depth(b) - depth(a))[0];
}

/** Whether a range finds a language: by filtering, or by lookup's truncation (RFC 4647). */
function matches(range: Range, language: string, weigher: Range | undefined): boolean {
  return weigher === range || (covers(language, range.tag) && !isNarrowed(range, weigher));
}

function isNarrowed(range: Range, weigher: Range | undefined): boolean {
  return weigher !== undefined && weigher.quality < range.quality && covers(range.tag, weigher.tag);
}

/** The ranges of a header, the most wanted first. A malformed weight drops its range. */
function parseRanges(header: string, notes: Notes): Range[] {
  const items = header.slice(0, limits.acceptLanguageLength).toLowerCase().split(",");
  if (header.length > limits.acceptLanguageLength) {
    note(notes, `cut Accept-Language to ${limits.acceptLanguageLength} characters`);
    items.pop();
  }
  return items
    .map((item) => {
      const [tag = "", weight = "1"] = item.split(/;\s*q\s*=/);
      return { tag: tag.trim(), quality: Math.min(Number.parseFloat(weight), 1) };
    })
    .filter(({ tag, quality }) => tag !== "" && quality >= 0)
    .sort((a, b) => b.quality - a.quality || Number(a.tag === "*") - Number(b.tag === "*"));
}
