import { closest, type Wording, type Wordings } from "../errors/message.ts";
import { limits } from "../limits.ts";
import { type Notes, note } from "../notes.ts";

/** The wording that an `Accept-Language` value prefers; the default one if it accepts none. */
export function chooseWording(wordings: Wordings, accepted: unknown, notes: Notes): Wording {
  if (wordings.length === 1 || typeof accepted !== "string") return wordings[0];
  const ranges = parseRanges(accepted, notes);
  const refused = ranges.filter(({ quality }) => quality === 0).map(({ tag }) => tag);
  const offers = refused.length === 0 ? wordings : wordings.filter((w) => !isCovered(w, refused));

  for (const { tag, quality } of ranges) {
    if (quality === 0) break;
    // A language that is asked for by name is not refused by a wider range.
    const named = wordings.find(({ language }) => language?.toLowerCase() === tag);
    const found = named ?? (tag === "*" ? offers[0] : closest(offers, tag, (w) => w.language));
    if (found) return found;
  }
  return offers[0] ?? wordings[0];
}

function isCovered({ language = "" }: Wording, ranges: readonly string[]): boolean {
  return ranges.some((range) => `${language.toLowerCase()}-`.startsWith(`${range}-`));
}

/** The ranges of a header, the most wanted first. A malformed weight drops its range. */
function parseRanges(header: string, notes: Notes): { tag: string; quality: number }[] {
  const items = header.slice(0, limits.acceptLanguageLength).toLowerCase().split(",");
  if (header.length > limits.acceptLanguageLength) {
    note(notes, `cut Accept-Language to ${limits.acceptLanguageLength} characters`);
    items.pop();
  }
  return items
    .map((item) => {
      const [tag = "", weight] = item.split(/;\s*q\s*=/);
      return { tag: tag.trim(), quality: weight === undefined ? 1 : Number.parseFloat(weight) };
    })
    .filter(({ tag, quality }) => tag !== "" && quality >= 0)
    .sort((a, b) => b.quality - a.quality);
}
