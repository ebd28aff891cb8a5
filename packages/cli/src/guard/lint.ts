import {
  carriesDetails,
  closest,
  detailsFix,
  type Entry,
  entryOf,
  slotsOf,
} from "@errpack/core/internal-catalog";
import { type Item, type LoadedCatalog, languagesOf, textsOf } from "../catalog.ts";
import { splitCode } from "../code-parts.ts";
import type { Report } from "../report.ts";
import { counted, listed } from "../text.ts";
import { contractIn, packersIn } from "./exported-packers.ts";

/** Warns of what works but is probably a slip. What cannot work is refused on reading. */
export function lint(catalog: LoadedCatalog, report: Report): void {
  const languages = languagesOf(catalog);
  for (const item of catalog.items) {
    const { entry, line } = item;
    const faults = [
      ...missingTranslations(entry, languages),
      ...differingSlots(entry),
      ...foreignSlots(entry),
      ...styleFaults(entry),
      ...statusAgainstCode(item),
    ];
    for (const fault of faults) report.add("warning", `${entry.name} ${fault}.`, line);
  }
  const lost = lostDetails(catalog);
  if (lost.length > 0)
    report.add("warning", `The details of ${listed(lost)} are never sent. ${detailsFix}.`);
}

/** The entries that declare details, and that a packer or a route sends in a shape with no place for them. */
function lostDetails({ module }: LoadedCatalog): string[] {
  const contracts = [...packersIn(module?.exports ?? {}).values()].flatMap(
    (packer) => contractIn(packer) ?? [],
  );
  const names = contracts.flatMap(({ plan, route, options }) => {
    const factories = options.errors ? Object.values(options.errors) : (module?.factories ?? []);
    const entries = route?.errors ?? factories.flatMap((factory) => entryOf(factory) ?? []);
    const lost = entries.filter((entry) => entry.details && !carriesDetails(plan, entry));
    return lost.map(({ name }) => name);
  });
  return [...new Set(names)];
}

/** Says how many entries are sent as 500 only because nothing gives them a status. */
export function noteDefaultStatuses({ items, options }: LoadedCatalog, report: Report): void {
  if (options.status !== undefined) return;
  const { length } = items.filter(
    ({ spec, scheme }) => spec.status === undefined && !scheme?.parts.some((part) => part.status),
  );
  if (length === 0) return;
  const count = counted(length, "entry has", "entries have");
  report.add("note", `${count} no status and will be sent as 500. Set status to change that.`);
}

function missingTranslations(entry: Entry, languages: readonly string[]): string[] {
  const own = textsOf(entry).map(([language]) => language);
  const locale = entry.catalog?.locale;
  if (own[0] === undefined) {
    // Plain text is in the catalog's own language.
    own.push(locale ? closest(languages, locale, (tag) => tag) : undefined);
    if (!locale && languages.length === 1) return [];
  }
  const missing = languages.filter((language) => !own.includes(language));
  return missing.length > 0 ? [`has no ${listed(missing)} translation. Add it under msg`] : [];
}

function differingSlots(entry: Entry): string[] {
  const [first, ...others] = textsOf(entry).map(([language, text]) => {
    const slots = slotsOf(text).sort();
    return { language, slots: slots.map((slot) => `{${slot}}`).join(" ") || "no slots" };
  });
  return others
    .filter(({ slots }) => slots !== first?.slots)
    .map(
      ({ language, slots }) =>
        `has ${first?.slots} in ${first?.language} but ${slots} in ${language}. Use the same slots in each language`,
    );
}

/** Other libraries' slots, which would reach the client as written or with stray marks. */
function foreignSlots(entry: Entry): string[] {
  const found = textsOf(entry).flatMap(
    ([, text]) => /\{\{\s*\.?\w+\s*\}\}|%\{\w+\}|\{0\}/.exec(text)?.[0] ?? [],
  );
  return found.slice(0, 1).map((slot) => `has ${slot} in its message. Write a slot as {name}`);
}

function styleFaults(entry: Entry): string[] {
  // A success's message is a word such as "ok", which clients may compare.
  if (entry.status < 300) return [];
  return textsOf(entry).flatMap(([language, written]) => {
    const text = written.trim();
    const message = `has a message${language ? ` in ${language}` : ""} that`;
    // Georgian letters count as lower case, yet its sentences start with no capital.
    const startsLow = /^(?!\p{Script=Georgian})\p{Ll}/u.test(text);
    return [
      ...(startsLow ? [`${message} starts in lower case. Start it with a capital`] : []),
      ...(/(?<![.。])[.。．]$/.test(text) ? [`${message} ends with a full stop. Remove it`] : []),
    ];
  });
}

function statusAgainstCode({ entry, scheme }: Item): string[] {
  const said = splitCode(scheme, entry.code).find(({ part }) => part.status === true)?.digits;
  if (said === undefined || Number(said) === entry.status) return [];
  return [`has status ${entry.status}, but its code ${entry.code} says ${said}. Make them agree`];
}
