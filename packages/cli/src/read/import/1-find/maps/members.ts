import { without } from "../../../../lists.ts";
import { isDigits } from "../../../../names.ts";
import { languageOf } from "../../../languages.ts";
import { type Mapping, type Pair, textOf } from "../../../tree.ts";
import { kindOf, kindOfText, most } from "../../clues/kinds.ts";
import { describesFile, namesContainer, namesFailure } from "../../clues/words.ts";
import type { Recogniser } from "./recogniser.ts";

// Sorts the keys of a map: wrappers hold entries, labels describe the file, and groups nest names.

/** The top-level keys that hold the entries. None, if the top level is itself their map. */
export function topWrappers(pairs: readonly Pair[], is: Recogniser): readonly Pair[] {
  if (pairs.some(({ key }) => isDigits(key.text))) return [];
  const named = pairs.filter(({ key }) => key.text === "errors" || key.text === "errx");
  if (named.length > 0) return named;
  if (pairs.some(({ value }) => is.has(value, /^code$/))) return [];
  const maps = pairs.filter(({ value }) => value.kind === "mapping");
  const containers = maps.filter(
    ({ key, value }) => namesContainer(key.text) && !is.isEntry(value),
  );
  const holders = pairs.filter(({ value }) => is.holdsEntries(value));
  if (holders.some(({ key }) => namesContainer(key.text))) return holders;
  if (maps.length > 1 && maps.every(({ key }) => languageOf(key.text))) return maps;
  if (holders.length > 0 && !isTreeOfTexts(pairs, is)) return holders;
  const hasOwnErrors = pairs.some(
    ({ key, value }) => namesFailure(key.text) && kindOf(value) === "text",
  );
  if (containers.length === 1 && !hasOwnErrors) return containers;
  const [only, other] = pairs.filter((pair) =>
    pair.value.kind === "mapping" ? !isAboutFile(pair, is) : is.looksLikeEntries(pair),
  );
  return only?.value.kind === "mapping" && !other && !is.isEntry(only.value) ? [only] : [];
}

/** The keys among the top-level entries that describe the file, as `version: 2` does. */
export function topLabels(pairs: readonly Pair[], is: Recogniser): Pair[] {
  const sure = pairs.filter(({ key, value }) => is.isEntry(value) || /\d/.test(key.text));
  const areSure = sure.length * 2 >= pairs.length;
  const areLowerCase = most(pairs, isLowerCase);
  const areTexts = most(pairs, ({ value }) => value.kind === "mapping" || kindOf(value) === "text");
  return without(pairs, sure).filter((pair) => {
    const { key, value } = pair;
    if (value.kind === "mapping") return isAboutFile(pair, is);
    const isFailure = namesFailure(key.text) || /^(?:default|fallback|timeout)$/.test(key.text);
    if (areSure && isLowerCase(pair)) return !isFailure || kindOf(value) !== "text";
    if (!describesFile(key.text) || /^[A-Z]/.test(key.text)) return false;
    return (
      !areLowerCase || /^\W|^_/.test(key.text) || (areTexts && /^[\d.v-]+$/.test(textOf(value)))
    );
  });
}

/** Whether a key is written as labels are, where most entries have capitals. */
export function isLowerCase({ key }: Pair): boolean {
  return /^[a-z_]+$/.test(key.text);
}

/** Whether some keys mostly nest plain texts, as a translation file does. */
export function isTreeOfTexts(pairs: readonly Pair[], is: Recogniser): boolean {
  let lead = 0;
  const visit = (pair: Pair): boolean => {
    const { key, value } = pair;
    if (is.has(value, /^(?:code|status)$/) && is.strayTexts(value).length === 0) return false;
    if (is.has(value, /^code$/) || (value.kind === "list" && is.holdsEntries(value))) return false;
    if (isDigits(key.text) || is.isEntry(value)) lead--;
    else if (value.kind === "mapping") return isAboutFile(pair, is) || value.pairs.every(visit);
    else if (is.looksLikeEntries(pair)) lead++;
    return true;
  };
  return pairs.every(visit) && lead > 0;
}

/** The maps among some entries that are no entries, but groups of them. */
export function groupsAmong(pairs: readonly Pair[], is: Recogniser, isTree: boolean): Set<Pair> {
  const maps = pairs.filter(({ key, value }) => value.kind === "mapping" && !isDigits(key.text));
  const hasEntries = !isTree && pairs.some(({ value }) => is.isEntry(value));
  const keyLists = new Set(maps.map(({ value }) => keysOf(value as Mapping).join()));
  const hasGroups = isTree && maps.some(({ value }) => !is.isEntry(value));
  const isGroup = ({ key, value }: Pair): boolean => {
    const keys = keysOf(value as Mapping);
    if (is.isEntry(value))
      return hasGroups && /^[a-z]/.test(key.text) && is.strayTexts(value).length > 0;
    if (is.hasStatus(value)) return false;
    if (is.holdsEntries(value) || keys.some(namesFailure)) return !keys.every((k) => is.fieldOf(k));
    // What is left may be an entry whose fields have unusual names.
    if (hasEntries || keys.every((name) => is.fieldOf(name))) return false;
    const kinds = (value as Mapping).pairs.map((pair) => kindOf(pair.value));
    if (kinds.includes("text") && kinds.includes("number")) return false;
    const isCapital = /^[A-Z]/.test(key.text) || kindOfText(key.text) === "code";
    return !(isCapital && keyLists.size === 1 && keys.every((name) => /^[a-z]/.test(name)));
  };
  return new Set(maps.filter(isGroup));
}

function isAboutFile(pair: Pair, is: Recogniser): boolean {
  const { key, value } = pair;
  if (!describesFile(key.text) || /^[A-Z]/.test(key.text) || is.looksLikeEntries(pair))
    return false;
  return /^(?:\W|_|meta|about)/.test(key.text) || keysOf(value as Mapping).some(describesFile);
}

function keysOf({ pairs }: Mapping): string[] {
  return pairs.map(({ key }) => key.text);
}
