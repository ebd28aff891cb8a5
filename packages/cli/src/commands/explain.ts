import { statusPhrase } from "@errpack/core/internal-catalog";
import { type Item, type LoadedCatalog, textsOf } from "../catalog.ts";
import { describePart, splitCode } from "../code-parts.ts";
import { factsOf } from "../docs/facts.ts";
import { Refusal } from "../report.ts";
import { excerpt, listed, printable } from "../text.ts";
import type { Action } from "./action.ts";

type Row = readonly [label: string, text: string];

/** `errpack explain`: shows one entry, found by code, else by name. */
export const explain: Action<unknown> = async ({ operand, report, read }) => {
  const catalog = await read();
  if (report.failed) return;
  const wanted = operand.normalize();
  const item =
    catalog.items.find(({ entry }) => String(entry.code) === wanted) ??
    catalog.items.find(({ entry }) => entry.name === wanted);
  if (!item) throw new Refusal(notFound(wanted, catalog));

  const rows = rowsOf(item);
  const width = rows.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  const lines = rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`);
  return [item.entry.name, ...lines].map((line) => `${printable(line)}\n`).join("");
};

function rowsOf(item: Item): Row[] {
  const { entry, scheme } = item;
  const parts = splitCode(scheme, entry.code).map(
    ({ part, digits, label }): Row => [`  ${part.name}`, label ? `${digits} (${label})` : digits],
  );
  const optional: (Row | false)[] = [
    entry.title !== undefined && ["title", entry.title],
    entry.reference !== undefined && ["reference", entry.reference],
    !!entry.deprecated && ["deprecated", entry.deprecated === true ? "yes" : entry.deprecated],
  ];
  return [
    ["code", parts.length > 0 ? `${entry.code} (${scheme?.name} scheme)` : String(entry.code)],
    ...parts,
    ["status", `${entry.status} ${statusPhrase(entry.status)}`],
    ...textsOf(entry).map(([tag, text]): Row => [tag ? `message (${tag})` : "message", text]),
    ...optional.filter((row) => row !== false),
    ...factsOf(item),
  ];
}

function notFound(wanted: string, { items, options }: LoadedCatalog): string {
  const parts = splitCode(options.scheme, wanted).map(describePart);
  const lower = wanted.toLowerCase();
  const near = items
    .filter(({ entry }) => `${entry.code} ${entry.name}`.toLowerCase().includes(lower))
    .map(({ entry }) => `${entry.name} (${entry.code})`);
  return [
    `No entry has the code or name ${excerpt(wanted)}.`,
    ...(parts.length > 0 ? [`The scheme reads it as ${parts.join(", ")}.`] : []),
    near.length > 0 ? `Did you mean ${listed(near)}?` : "errpack convert --to yaml lists them all.",
  ].join(" ");
}
