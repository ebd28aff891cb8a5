import { type CatalogOptions, isStatus } from "@errpack/core/internal-catalog";
import type { LoadedCatalog } from "../catalog.ts";
import { saysNone } from "../cell.ts";
import { isDigits } from "../names.ts";
import type { Report } from "../report.ts";
import { readCodes } from "./codes.ts";
import { readEntry, warnOfEmptyStatus } from "./entry.ts";
import { limitEntries, limits } from "./limits.ts";
import { resolveDrafts } from "./resolve.ts";
import { readSettings, settingNames, settingPrefix } from "./settings.ts";
import { isBlank, type Line, type Node, type Pair, type Scalar, textOf, toData } from "./tree.ts";
import { readData } from "./values.ts";

/** A file that is laid out as `errpack convert` writes it. Every key means what it says. */
export interface OwnFile {
  readonly settings: readonly Pair[];
  readonly entries: readonly OwnEntry[];
  readonly isTable: boolean;
}

interface OwnEntry {
  readonly name: Scalar;
  /** Its filled fields. In a table, `msg.LANGUAGE` and `meta.KEY` are fields too. */
  readonly fields: ReadonlyMap<string, Pair>;
}

const ownField = /^(?:code|status|msg|title|reference|deprecated|headers|log|stack|meta)$/;
const ownColumn = /^(?:msg\.[a-z]{2,3}(?:-[A-Za-z\d]+)*|meta\..+)$/;

/** The entries of a YAML or JSON document, if it is in errpack's own form. */
export function ownDocument(root: Node | undefined): OwnFile | undefined {
  if (root?.kind !== "mapping") return undefined;
  const isSetting = ({ key, value }: Pair): boolean =>
    settingNames.includes(key.text) && (key.text === "scheme" || value.kind === "scalar");
  const [errors, other] = root.pairs.filter(
    (pair) => !isSetting(pair) && pair.key.text !== "$schema",
  );
  if (other || errors?.key.text !== "errors" || errors.value.kind !== "mapping") return undefined;
  limitEntries(errors.value.pairs.length);

  const entries: OwnEntry[] = [];
  for (const { key: name, value } of errors.value.pairs) {
    if (value.kind !== "mapping") return undefined;
    const fields = new Map<string, Pair>();
    for (const pair of value.pairs) {
      if (!ownField.test(pair.key.text) || fields.has(pair.key.text)) return undefined;
      if (!isBlank(pair.value)) fields.set(pair.key.text, pair);
    }
    entries.push({ name, fields });
  }
  const file = { settings: root.pairs.filter(isSetting), entries, isTable: false };
  return entries.some(({ fields }) => fields.has("msg")) && isOwn(file) ? file : undefined;
}

/** The entries of a CSV file, if it is in errpack's own form. */
export function ownTable([header, ...rows]: readonly Line[]): OwnFile | undefined {
  const keys = (header?.items ?? []) as readonly Scalar[];
  const isKnown = ({ text }: Scalar): boolean =>
    (ownField.test(text) && text !== "meta") ||
    ownColumn.test(text) ||
    text.startsWith(settingPrefix);
  const isDistinct = new Set(keys.map(textOf)).size === keys.length;
  if (keys.length > limits.columns || !isDistinct || !keys.slice(1).every(isKnown))
    return undefined;
  limitEntries(rows.filter(({ items }) => !items.every(isBlank)).length);

  const settings: Pair[] = [];
  const entries: OwnEntry[] = [];
  for (const { line, items } of rows) {
    if (items.length !== keys.length) return undefined;
    const fields = new Map<string, Pair>();
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as Scalar;
      const value = items[at] as Scalar;
      if (value.form === "cell" && saysNone(value.text)) return undefined;
      if (
        at === 0 ||
        (value.text === "" && !(value.form === "quoted" && key.text.startsWith("meta.")))
      )
        continue;
      if (!key.text.startsWith(settingPrefix)) fields.set(key.text, { key, value });
      else
        settings.push({ key: { ...key, line, text: key.text.slice(settingPrefix.length) }, value });
    }
    const isTranslated = [...fields.keys()].some((field) => field.startsWith("msg."));
    if (!fields.has("code") || fields.has("msg") === isTranslated) return undefined;
    entries.push({ name: items[0] as Scalar, fields });
  }
  const file = { settings, entries, isTable: true };
  return entries.length > 0 && isOwn(file) ? file : undefined;
}

/** Whether the values are what their keys say. Other catalogs use the same keys for other things. */
function isOwn({ settings, entries }: OwnFile): boolean {
  const codes = entries.flatMap(({ fields }) => fields.get("code")?.value ?? []).map(textOf);
  // Only numbers count up.
  if (codes.length < entries.length && !codes.every(isDigits)) return false;
  const hasStatuses = settings.length > 0 || entries.some(({ fields }) => fields.has("status"));
  const areSharedStatuses =
    !hasStatuses &&
    codes.every((code) => isStatus(Number(code))) &&
    new Set(codes).size < codes.length;
  return (
    !areSharedStatuses &&
    !codes.includes("") &&
    entries.every(({ name, fields }) => {
      const status = fields.get("status")?.value;
      const meta = fields.get("meta")?.value;
      return (
        /^\s*[^\s\d/$#-]/.test(name.text) &&
        (!status || isStatus(Number(textOf(status)))) &&
        (!meta || meta.kind === "mapping")
      );
    })
  );
}

/** Reads a file in errpack's own form. */
export function readOwnForm(
  { settings, entries, isTable }: OwnFile,
  overrides: CatalogOptions,
  report: Report,
): LoadedCatalog {
  const options = { ...readSettings(settings, report), ...overrides };
  const codes = readCodes(
    entries.map(({ fields }) => fields.get("code")?.value as Scalar | undefined),
    report,
  );
  const drafts = entries.map(({ name: { text, line }, fields }, at) =>
    readEntry(
      {
        name: text.normalize().trim(),
        code: codes[at],
        line,
        fields,
        meta: metaOf(fields, report),
      },
      report,
    ),
  );
  if (isTable && entries.some(({ fields }) => fields.has("status"))) {
    for (const draft of drafts) warnOfEmptyStatus(draft, options, report);
  }
  report.summarise(entries.length, "errpack's own form");
  return resolveDrafts(drafts, options, report);
}

function metaOf(fields: OwnEntry["fields"], report: Report): Map<string, unknown> {
  const whole = fields.get("meta")?.value;
  const meta = new Map(whole && Object.entries(toData(whole, report) as object));
  for (const { key, value } of fields.values()) {
    if (key.text.startsWith("meta."))
      meta.set(key.text.slice("meta.".length), readData(value, report));
  }
  return meta;
}
