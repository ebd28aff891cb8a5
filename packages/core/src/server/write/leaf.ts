import type { $ZodType } from "zod/v4/core";
import { placeholderFor, zeroOf } from "../../envelope/empty-values.ts";
import {
  type BaseNode,
  describePath,
  isRequired,
  type Node,
  type PlainNode,
  type Plan,
  type RoleNode,
} from "../../envelope/plan.ts";
import { isFixedByEntry } from "../../envelope/roles.ts";
import { clip, limits } from "../../limits.ts";
import { memo } from "../../memo.ts";
import { defOf, maxLength } from "../../zod/definition.ts";
import { type Boxed, tryParse } from "../../zod/run.ts";
import { admits, isChecked, unwrap } from "../../zod/unwrap.ts";
import { note } from "../notes.ts";
import { tryWire } from "../payload/wire.ts";
import { type FieldWriter, type Fill, Unfillable } from "./fill.ts";
import { quote, toJson } from "./json.ts";
import { roleValueOf } from "./role-values.ts";

/** Gives a value's JSON, or `undefined` if the field's schema refuses it. */
export type Encoder = (value: unknown, fill: Fill) => string | undefined;

/** The types of which a schema takes every value, unchanged. */
function freeTypes(schema: $ZodType): string[] {
  if (isChecked(schema)) return [];
  const def = defOf(unwrap(schema).core);
  if (def.type !== "union") return def.coerce ? [] : [def.type];
  const isBare = (option: $ZodType): boolean =>
    /^(string|number|boolean)$/.test(defOf(option).type);
  const types =
    def.inclusive !== false && def.options.every(isBare) ? def.options.map(freeTypes) : [];
  return types.every((each) => each.length > 0) ? types.flat() : [];
}

/** The encoder of a field. An unchecked string, number or boolean is never parsed. */
export function encoderOf(node: BaseNode, name: string = describePath(node.path)): Encoder {
  const free = freeTypes(node.schema);
  const [text, number, boolean] = ["string", "number", "boolean"].map((type) =>
    free.includes(type),
  );
  return (value, fill) => {
    if (typeof value === "string" && text && value.length <= limits.jsonLength) {
      const json = quote(value);
      if (json.length <= limits.jsonLength) return json;
    }
    if (number && Number.isFinite(value)) return String(value);
    if (boolean && typeof value === "boolean") return String(value);
    // The fields of a success are the app's data, as its payload is.
    const copy = (of: unknown): unknown => toJson(of, name, fill.notes, !fill.success);
    const safe = copy(value);
    const parsed = safe === undefined ? undefined : tryWire(node.schema, safe);
    if (!parsed) return undefined;
    return JSON.stringify(parsed.value === safe ? safe : copy(parsed.value));
  };
}

/** Writes a field that has no value: its default, else nothing, `null` or its zero. */
export function blankOf(node: Node, zero: Boxed = zeroOf(node.schema)): FieldWriter {
  const json = zero && JSON.stringify(zero.value);
  const withoutDefault: FieldWriter = () => {
    if (zero) return json;
    const fault = `${whyUnfillable(node)}. Make it optional, or give it a default`;
    throw new Unfillable(node, fault, node.kind === "role" && node.holds.error);
  };
  const { getDefault } = node;
  if (!getDefault) return withoutDefault;

  const encode = encoderOf(node);
  return (fill, given) => {
    try {
      const value = getDefault();
      const written = value === undefined ? undefined : encode(value, fill);
      if (written !== undefined) return written;
    } catch (failure) {
      note(fill.notes, `the default of ${describePath(node.path)} threw`, failure);
    }
    return withoutDefault(fill, given);
  };
}

function whyUnfillable(node: Node): string {
  const { type } = defOf(node.core);
  if (node.kind === "role") return `gets no value from ep.${node.role.kind} that it accepts`;
  if (type === "object") return "requires itself, or a field that has no zero value";
  return `has no role, and its ${type} schema accepts no zero value`;
}

/** Writes a field that has no role. */
export function plainWriter(node: PlainNode): FieldWriter {
  const blank = blankOf(node.ignored && node.optional ? { ...node, getDefault: undefined } : node);
  if (node.ignored) return blank;
  const encode = encoderOf(node);
  return (fill, given) => {
    const json = given === undefined ? undefined : encode(given, fill);
    if (json !== undefined) return json;
    if (given !== undefined) noteRefused(node, fill);
    return blank(fill, given);
  };
}

/** Writes a field that has a role. */
export function roleWriter(node: RoleNode): FieldWriter {
  const { kind } = node.role;
  if (kind === "data") return dataWriter(node);

  const valueIn = roleValueOf(node);
  const encode = encoderOf(node, kind === "details" ? kind : undefined);
  const asText = kind !== "from" && admits(node.schema, "string") && !admits(node.schema, "number");
  const longest = node.traits.maxLength;
  const room = longest ? Math.min(maxLength(node.core), longest) : Infinity;
  const required = isRequired(node);
  const standIn = required && node.traits.misfit === "standIn";
  const blank = blankOf(node, standIn ? placeholderFor(node.schema) : undefined);
  const isOfErrors = mayBeEmpty(node) && node.holds.error && kind !== "from";

  return (fill, given) => {
    let value =
      fill.success && isOfErrors && hasQuietSuccess(fill.plan) ? undefined : valueIn(fill);
    if (typeof value === "number" && asText) value = String(value);
    if (typeof value === "string" && value.length > room) {
      note(fill.notes, `cut ${describePath(node.path)} to ${room} characters`);
      value = clip(value, room);
    }
    if (value !== undefined) {
      const json = encode(value, fill);
      if (json !== undefined) return json;
      refuseOrNote(node, value, required, fill);
    }
    if (required && node.holds.error) fill.lacking = true;
    return blank(fill, given);
  };
}

const mayBeEmpty = (node: Node): boolean => node.optional || node.nullable;

/** Whether a success leaves the error's fields empty, as in `{ ok, data?, code?, msg? }`. */
const hasQuietSuccess = memo(
  ({ roles }: Plan): boolean =>
    roles.some(({ role }) => role.kind === "ok" || role.kind === "data") &&
    roles.every((node) => node.role.kind !== "code" || mayBeEmpty(node)),
);

function refuseOrNote(node: RoleNode, value: unknown, required: boolean, fill: Fill): void {
  const { kind } = node.role;
  const { misfit } = node.traits;
  const failsStartUp = misfit !== "dropped" && isFixedByEntry(node.traits);
  if ((required && misfit === "vital") || (fill.trial === "strict" && failsStartUp)) {
    const shown = typeof value === "object" ? "value" : clip(JSON.stringify(value) ?? "value", 80);
    const textCode = kind === "code" && !admits(node.schema, "string") && typeof value === "string";
    const fix = textCode ? "Use ep.code(z.string())" : "Widen its schema, or change the entry";
    throw new Unfillable(node, `cannot hold the ${kind} ${shown}. ${fix}`, true);
  }
  // A code field that may be empty is narrow on purpose: some errors have no public code.
  if (kind !== "code") noteRefused(node, fill);
}

/** Notes that a value was left out because the field's schema refuses it. */
export function noteRefused(node: BaseNode, fill: Fill): void {
  note(fill.notes, `dropped the value of ${describePath(node.path)}: it does not fit`);
}

function dataWriter(node: RoleNode): FieldWriter {
  const blank = blankOf(node);
  // A payload schema may turn "no payload" into a value, as JSON-RPC's `result` must.
  const hasEmpty = tryParse(node.marked, undefined)?.value !== undefined;
  const empty = hasEmpty ? JSON.stringify(tryWire(node.marked, undefined)?.value) : undefined;
  return (fill, given) => {
    if (fill.data !== undefined) return fill.data;
    return (fill.success ? empty : undefined) ?? blank(fill, given);
  };
}
