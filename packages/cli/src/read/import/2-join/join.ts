import { isDigits } from "../../../names.ts";
import type { Report } from "../../../report.ts";
import { excerpt, listed } from "../../../text.ts";
import { field, type Pair, type Row, textOf } from "../../tree.ts";
import { loneValue } from "../1-find/maps/unnamed-values.ts";
import { roleOf } from "../clues/column-names.ts";
import { most } from "../clues/kinds.ts";
import { hintIn, namesCatalog, namesScale } from "../clues/words.ts";
import { type Collection, codesOf, isLookUp, type Traits, traitsOf } from "./collection.ts";

/** A collection, with the values of those that share its keys. */
export interface Joined {
  readonly base: Collection;
  readonly traits: Traits;
  readonly sheets: OpenRow[][];
  readonly others: Set<Collection>;
  /** The rows of the others that have no entry here. */
  readonly strays: [Collection, Row[]][];
}

type OpenRow = Omit<Row, "pairs"> & { pairs: Pair[] };
type RowInTable = readonly [row: OpenRow, table: Joined];

/** How a row finds its entry: its key is the entry's code or name, or it has the same code. */
const links = ["key is code", "key is name", "same code"] as const;
type Link = (typeof links)[number];

/** Joins the collections that share their keys or codes. The others stay apart. */
export function join(collections: readonly Collection[]): Joined[] {
  const tables: Joined[] = [];
  const index = new Index();
  for (const [collection, traits] of inJoiningOrder(collections)) {
    const rows = collection.sheets.flat();
    const link = links.find((each) => fits(rows, traits, each, index));
    if (link) {
      attach(collection, traits, link, index);
      continue;
    }
    const sheets = collection.sheets.map((sheet) => sheet.map(opened));
    const table: Joined = { base: collection, traits, sheets, others: new Set(), strays: [] };
    tables.push(table);
    if (namesScale(collection.name) || (isLookUp(rows) && !traits.hasTexts)) continue;
    for (const row of sheets.flat()) index.add(row, table);
  }
  for (const table of tables.filter(({ others }) => others.size > 0)) {
    for (const row of table.sheets.flat()) row.pairs = row.pairs.map((p) => under(table.base, p));
  }
  return tables;
}

/** Warns of the keys of a joined collection that belong to no entry. */
export function warnOfStrays({ strays }: Joined, report: Report): void {
  for (const [{ name }, rows] of strays) {
    const keys = listed(rows.map((row) => excerpt(row.key?.text ?? codesOf(row)[0] ?? "")));
    const message = `Left out ${keys} of ${name}: no entry has that key. Add one, or remove it.`;
    report.add("warning", message, rows[0]?.line);
  }
}

/** The entries found so far, by code and by name. A name that two of them have finds neither. */
class Index {
  readonly #byCode = new Map<string, RowInTable>();
  readonly #byName = new Map<string, RowInTable | undefined>();

  add(row: OpenRow, table: Joined): void {
    for (const code of codesOf(row))
      if (!this.#byCode.has(code)) this.#byCode.set(code, [row, table]);
    const name = row.key?.text;
    if (name !== undefined)
      this.#byName.set(name, this.#byName.has(name) ? undefined : [row, table]);
  }

  find(row: Row, link: Link): RowInTable | undefined {
    if (link === "same code")
      return codesOf(row)
        .map((code) => this.#byCode.get(code))
        .find(Boolean);
    return row.key && (link === "key is code" ? this.#byCode : this.#byName).get(row.key.text);
  }
}

/** What names the errors comes first, then what has their codes, then messages, then the rest. */
function inJoiningOrder(collections: readonly Collection[]): [Collection, Traits][] {
  const ranked = collections.map((collection) => {
    const traits = traitsOf(collection);
    const { hasNames, hasCodes, hasTexts, hasStatuses } = traits;
    const tests = [
      collection.isMain && hasNames && hasCodes && hasTexts,
      hasNames && hasCodes,
      hasNames &&
        !hasTexts &&
        (collection.hint === "id" || collection.hint === "code" || !hasStatuses),
      hasCodes || hasTexts,
    ];
    return {
      collection,
      traits,
      rank: [...tests, true].indexOf(true) * 2 + Number(!namesCatalog(collection.name)),
    };
  });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .map(({ collection, traits }) => [collection, traits]);
}

/** Whether some rows tell more about known entries, and are not other errors with like keys. */
function fits(rows: readonly Row[], side: Traits, link: Link, index: Index): boolean {
  const found = rows.flatMap((row) => {
    const place = index.find(row, link);
    return place ? [{ row, entry: place[0], table: place[1] }] : [];
  });
  const base = found[0]?.table.traits;
  if (!base) return false;
  // A table of all HTTP statuses shares a few names with any catalog.
  if (side.hasStatuses && !side.hasTexts && !side.hasCodes)
    return found.length >= rows.length * 0.9;
  if (
    found.length * 2 <=
    (link === "key is code" ? Math.min(rows.length, base.size) : rows.length)
  ) {
    return false;
  }
  if (link === "key is code") return true;
  const addsNothing = found.every(({ row, entry }) =>
    row.pairs.every((pair) => repeats(pair, entry)),
  );
  if (link === "same code")
    return side.hasTexts !== base.hasTexts || (side.hasTexts && addsNothing);
  if (side.hasCodes && base.hasCodes) {
    return most(found, ({ row, entry }) =>
      codesOf(row).some((code) => codesOf(entry).includes(code)),
    );
  }
  return addsNothing || base.hasCodes || !side.hasTexts || side.language !== base.language;
}

function attach(side: Collection, traits: Traits, link: Link, index: Index): void {
  const rows = side.sheets.flat().map((row) => [row, index.find(row, link)] as const);
  const telling = new Set(
    rows.flatMap(([{ pairs }, place]) =>
      pairs.filter((pair) => place && !repeats(pair, place[0])).map(({ key }) => key.text),
    ),
  );
  const tables = new Set<Joined>();
  for (const [row, place] of rows) {
    if (!place) continue;
    const [entry, table] = place;
    const isKey = (pair: Pair): boolean =>
      pair.isUnnamed === true && textOf(pair.value) === row.key?.text;
    entry.pairs = [
      ...entry.pairs.map((pair) =>
        link === "key is code" && isKey(pair) ? { ...pair, hint: "id" } : pair,
      ),
      ...row.pairs
        .filter(({ key }) => telling.has(key.text) && key.text !== "meta.group")
        .map((pair) => under(side, pair)),
    ];
    tables.add(table);
    table.others.add(side);
  }
  const [table] = [...tables] as [Joined];
  const strays = rows.filter(([, place]) => !place).map(([row]) => row);
  if (strays.length === 0) return;
  const isWhole = traits.hasTexts && (link !== "key is name" || !table.traits.hasCodes);
  if (!isWhole || (table.base.isMain && table.traits.hasCodes && table.traits.hasTexts)) {
    table.strays.push([side, strays]);
    return;
  }
  // A message under a code that has no name is still an error.
  const entries = strays.map((row) => {
    const code = link === "key is code" && row.key && !isDigits(row.key.text) && row.key;
    return {
      ...row,
      pairs: [...(code ? [field("code", code)] : []), ...row.pairs.map((p) => under(side, p))],
    };
  });
  table.sheets.push(entries);
  for (const entry of entries) index.add(entry, table);
}

/** Whether an entry has a value already. A status may equal the code, and still say something new. */
function repeats({ key, value, isUnnamed, hint }: Pair, entry: Row): boolean {
  if (value.kind !== "scalar") return entry.pairs.some((pair) => pair.key.text === key.text);
  const isStatus = (isUnnamed ? hint : roleOf(key.text)?.field) === "status";
  const others = entry.pairs.filter((pair) => !isStatus || pair.key.text === key.text);
  return (
    (!isStatus && entry.key?.text === value.text) ||
    others.some((pair) => textOf(pair.value) === value.text)
  );
}

/** In a joined table, an unnamed value goes by its collection: `Messages`, or `Details.2`. */
function under({ name }: Collection, pair: Pair): Pair {
  const { key, isUnnamed } = pair;
  if (isUnnamed && (key.text === loneValue || isDigits(key.text))) {
    return {
      ...pair,
      key: { ...key, text: key.text === loneValue ? name : `${name}.${key.text}` },
    };
  }
  const language = hintIn(name);
  const isTranslation =
    !isUnnamed && language?.startsWith("msg.") && roleOf(key.text)?.field === "msg";
  return isTranslation ? field(language as string, pair.value) : pair;
}

function opened(row: Row): OpenRow {
  return { ...row, pairs: [...row.pairs] };
}
