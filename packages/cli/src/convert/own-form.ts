import type { CatalogOptions, EntrySpec, Message } from "@errpack/core/internal-catalog";
import { type LoadedCatalog, orderedSpec } from "../catalog.ts";
import { type SchemeForm, writeScheme } from "../scheme-form.ts";
import { escapeSlots } from "../slots.ts";

/** A catalog as errpack writes it. */
export interface OwnForm extends Omit<CatalogOptions, "scheme"> {
  readonly scheme?: SchemeForm;
  readonly errors: Readonly<Record<string, EntrySpec>>;
}

/** A catalog as plain data that reads back to the same catalog. */
export function toOwnForm({ items, options }: LoadedCatalog): OwnForm {
  const { scheme, status, reference, locale } = options;
  const errors = items.map((item) => [
    item.entry.name,
    { ...orderedSpec(item), msg: escapeMessage(item.spec.msg) },
  ]);
  const form = { scheme: scheme && writeScheme(scheme), status, reference, locale };
  // The trip through JSON drops the keys that have no value.
  return JSON.parse(JSON.stringify({ ...form, errors: Object.fromEntries(errors) }));
}

function escapeMessage(msg: Message): Message {
  if (typeof msg === "string") return escapeSlots(msg);
  return Object.fromEntries(Object.entries(msg).map(([tag, text]) => [tag, escapeSlots(text)]));
}
