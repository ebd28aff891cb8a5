import type { Report } from "../../../report.ts";
import { counted, excerpt, listed } from "../../../text.ts";
import type { Fields } from "../3-roles/fields.ts";

const shownFields = /^(?:name|code|status|msg)/;

/** Says in one line how the file was read: from where, and which value filled which field. */
export function summarise(source: string, rows: readonly Fields[], report: Report): void {
  const origins = new Map<string, Set<string>>([
    ["name", new Set()],
    ["code", new Set()],
  ]);
  const add = (field: string, origin: string): void => {
    origins.set(field, (origins.get(field) ?? new Set<string>()).add(origin));
  };
  let nameOnly = 0;
  for (const { row, known, mayLackMessage } of rows) {
    for (const [field, { key }] of known) {
      if (shownFields.test(field)) add(field, key === row.key ? "key" : key.text);
    }
    if (!mayLackMessage || [...known.keys()].some((field) => field.startsWith("msg"))) continue;
    if (row.comment) add("msg", "comment");
    else nameOnly++;
  }
  if (origins.get("code")?.size === 0) add("code", "name");
  const quoted = (name: string): string =>
    /^[\p{L}\p{N}_.-]+$/u.test(name) ? name : excerpt(name);
  const roles = [...origins]
    .filter(([, names]) => names.size > 0)
    .map(([field, names]) => `${field}=${[...names].slice(0, 4).map(quoted).join("/")}`);
  report.summarise(rows.length, `${source} (${listed(roles)})`);
  if (nameOnly === 0) return;
  const count = counted(nameOnly, "entry has", "entries have");
  report.add(
    "note",
    `${count} no message, so the name stands in. A comment beside a code is read as its message.`,
  );
}
