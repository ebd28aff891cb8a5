import { excerpt } from "../../../text.ts";
import { type Sheet, textOf } from "../../tree.ts";
import { isIdentifier, isUsualStatus, type Kind, kindOfText, most } from "../clues/kinds.ts";
import { languageIn } from "../clues/scripts.ts";
import { asField, Doubt, withFlags } from "../flags.ts";
import { type Column, holds, textsIn } from "./column.ts";
import { eitherField, kindOfColumn } from "./column-kind.ts";

/**
 * Gives each column of unnamed values a field, by what its cells hold: first the code, then the
 * status, the name and the messages. `taken` are the fields that their rows have by name.
 */
export function inferFields(
  columns: readonly Column[],
  rows: Sheet,
  taken: ReadonlySet<string>,
): Map<Column, string> {
  const keys = rows.flatMap(({ key }) => (key ? kindOfText(key.text) : []));
  const isKeyedByNumber = most(keys, (kind) => kind === "number");
  const isKeyedByCode = most(keys, (kind) => kind === "number" || kind === "code");
  const hasCode = taken.has("code") || isKeyedByNumber;
  const kinds = new Map(
    columns.map((column) => [column, kindOfColumn(column, hasCode || isKeyedByCode)]),
  );
  const fields = new Map<Column, string>();
  const open = (...wanted: Kind[]): Column[] =>
    columns.filter((column) => !fields.has(column) && wanted.includes(kinds.get(column) as Kind));
  const give = (name: string, candidates: readonly Column[]): void => {
    const column = taken.has(name) ? undefined : theOnly(candidates, name);
    if (column) fields.set(column, name);
  };

  give("reference", columns.length > 1 && hasOtherCode(kinds) ? columns.filter(holdsLinks) : []);
  // An exit code is one more fact about an error, unless nothing else is known of it.
  if (columns.length + taken.size > 1 && keys.length > 0) {
    for (const column of open("number").filter(isHinted("meta"))) fields.set(column, "meta");
  }
  if (!hasCode) give("code", codeCandidates(open("number", "code", "name"), kinds, isKeyedByCode));
  give("status", open("number").filter(holds.statuses));
  const hasText = taken.has("msg") || open("text", "word").length > 0;
  // `user.not_found` alone is the key of a translation, which the app sends as its message.
  const isName = (column: Column): boolean =>
    holds.noRepeats(column) && (hasText || !textsIn(column).some((text) => text.includes(".")));
  give("name", open("name", "code", "word").filter(repeatsKey).slice(0, 1));
  if (keys.length === 0 || (isKeyedByCode && ![...fields.values()].includes("code"))) {
    give("name", open("name").filter(isName));
  }
  give(
    "title",
    hasText && columns.length > 1 ? open("text", "word").filter(isHinted("title")) : [],
  );

  const texts = [open("text"), open("word"), hasText ? [] : open("name", "code")];
  const likeliest = texts.find((each) => each.length > 0) ?? [];
  const translated = open("text", "word").filter(({ hint }) => hint?.startsWith("msg."));
  const messages = taken.has("msg") ? translated : [...new Set([...likeliest, ...translated])];
  for (const [column, name] of messageFields(messages, taken.has("msg"))) fields.set(column, name);
  return fields;
}

/** The columns that are likeliest to hold the code. With none, the key is the code. */
function codeCandidates(
  columns: readonly Column[],
  kinds: ReadonlyMap<Column, Kind>,
  isKeyedByCode: boolean,
): readonly Column[] {
  const isName = (column: Column): boolean => kinds.get(column) === "name";
  const [statuses, others] = [columns.filter(holdsUsualStatuses), columns.filter(isNoStatus)];
  const best = [
    columns.filter(
      (column) => column.hint === "id" && !repeatsKey(column) && !(isKeyedByCode && isName(column)),
    ),
    others.filter((column) => !isName(column) && !holds.statuses(column)),
    others.filter((column) => !isName(column)),
    isKeyedByCode ? [] : others.filter((column) => !repeatsKey(column)),
    others.filter(repeatsKey).slice(0, 1),
  ].find((tier) => tier.length > 0);
  if (best) {
    const named = best.filter(isHinted("code"));
    return named.length > 0 ? named : best;
  }

  // Only numbers such as 404 are left, which some APIs use as their codes.
  const [first, second] = statuses;
  if (!first || !holds.noRepeats(first)) return [];
  if (kinds.size === 1 || second || first.hint === "code") return [first];
  const all = [...kinds.keys()];
  const followsMessage = all.indexOf(first) > 0 && /\d$/.test(first.name);
  if (isKeyedByCode || first.hint === "status" || followsMessage) return [];
  throw new Doubt(
    `${textsIn(first)[0]} could be the code or the HTTP status`,
    eitherField(first, "code", "status"),
    first.line,
  );
}

/** One text is the message. Several are its translations, if their names or scripts tell which. */
function messageFields(columns: readonly Column[], hasMessage: boolean): [Column, string][] {
  if (columns.length === 1 && !hasMessage) return [[columns[0] as Column, "msg"]];
  const fieldOf = (column: Column): string | undefined => {
    const language = languageIn(textsIn(column));
    return column.hint?.startsWith("msg.") ? column.hint : language && `msg.${language}`;
  };
  const fields = columns.map((column): [Column, string] => [column, fieldOf(column) ?? ""]);
  const distinct = new Set(fields.map(([, name]) => name));
  if (distinct.size === columns.length && !distinct.has("")) return fields;
  const named = columns.filter(({ hint }) => hint?.startsWith("msg"));
  if (named.length > 0 && named.length < columns.length) return messageFields(named, hasMessage);
  const [one, other] = columns as [Column, Column];
  const choices = [one, other].map(({ name }) => asField("msg", name));
  const asLanguages = withFlags(asField("msg.en", one.name), asField("msg.de", other.name));
  const cause = `${both(one, other)} could be the message, or be two of its languages`;
  throw new Doubt(cause, [...choices, asLanguages], one.line);
}

function theOnly([one, other]: readonly Column[], field: string): Column | undefined {
  if (!one || !other) return one;
  const choices = [one, other].map(({ name }) => asField(field, name));
  throw new Doubt(`${both(one, other)} could be the ${field}`, choices, one.line);
}

function both(...columns: Column[]): string {
  const shown = columns.map((column) => `"${column.name}" (${excerpt(textsIn(column)[0] ?? "")})`);
  return `Both ${shown.join(" and ")}`;
}

function hasOtherCode(kinds: ReadonlyMap<Column, Kind>): boolean {
  return [...kinds].some(([column, kind]) => isIdentifier(kind) && !holdsLinks(column));
}

const isHinted = (hint: string) => (column: Column) => column.hint === hint;
const holdsLinks = (column: Column): boolean =>
  textsIn(column).every((t) => /^https?:\S+$/.test(t));
const holdsUsualStatuses = (column: Column): boolean => textsIn(column).every(isUsualStatus);
const isNoStatus = (column: Column): boolean => !holdsUsualStatuses(column);
const repeatsKey = ({ cells }: Column): boolean =>
  [...cells].every(([{ key }, cell]) => key?.text === textOf(cell));
