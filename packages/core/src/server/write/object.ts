import type { Entry } from "../../catalog/entry.ts";
import { holdsPayload, type Node, type ObjectNode, type RoleNode } from "../../envelope/plan.ts";
import { isRecord, peek } from "../../unknown-values.ts";
import { note } from "../notes.ts";
import type { FieldWriter, Fill } from "./fill.ts";
import { quote, toJson } from "./json.ts";
import { encoderOf, noteRefused } from "./leaf.ts";
import { declaredDetails } from "./role-values.ts";

/** One field with its label for the first place and for any other, or fields written ahead. */
interface FieldStep {
  readonly key: string;
  readonly first: string;
  readonly later: string;
  /** Absent where the labels are the whole text. */
  readonly write: FieldWriter | undefined;
  /** Whether its value follows from the entry and the message. */
  readonly steady: boolean;
}

/** Whether a field is a scalar that only the entry and the message decide. */
function isSteady(field: Node): boolean {
  if (field.kind !== "role" || field.getDefault) return false;
  return field.traits.follows !== "response" && field.traits.types !== undefined;
}

/** Writes an object. `fieldWriter` gives the writer of each field. */
export function objectWriter(
  node: ObjectNode,
  fieldWriter: (field: Node) => FieldWriter,
): FieldWriter {
  const steps = node.fields.map(([key, field]) =>
    stepOf(key, `${quote(key)}:`, fieldWriter(field), isSteady(field)),
  );
  const spread = node.spread && spreadWriter(node, node.spread);
  // Most responses are successes, and all of one route begin alike.
  const successes = new WeakMap<Entry, { msg: string; steps: readonly FieldStep[] }>();
  const successSteps = (fill: Fill): readonly FieldStep[] => {
    let known = successes.get(fill.entry);
    if (known?.msg !== fill.msg) {
      known = { msg: fill.msg, steps: writtenAhead(steps, fill) };
      successes.set(fill.entry, known);
    }
    return known.steps;
  };

  const isBesideData = holdsPayload(node);

  return (fill, given) => {
    const beside = isBesideData ? fill.beside : undefined;
    let json = "";
    for (const { key, first, later, write } of fill.success && !fill.trial
      ? successSteps(fill)
      : steps) {
      if (beside?.has(key)) continue;
      const value = write
        ? write(fill, given === undefined ? undefined : ownValue(given, key))
        : "";
      if (value !== undefined) json += (json === "" ? first : later) + value;
    }
    if (beside)
      for (const [key, value] of beside) {
        if (value !== undefined) json += `${json === "" ? "{" : ","}${quote(key)}:${value}`;
      }
    if (spread) for (const member of spread(fill)) json += (json === "" ? "{" : ",") + member;
    return json === "" ? "{}" : `${json}}`;
  };
}

function stepOf(
  key: string,
  label: string,
  write: FieldWriter | undefined,
  steady: boolean,
): FieldStep {
  // `join` gives a flat string, which `+` does not.
  return { key, first: ["{", label].join(""), later: [",", label].join(""), write, steady };
}

/** The steps, with each run of steady fields as one text; unchanged if writing one had an effect. */
function writtenAhead(steps: readonly FieldStep[], fill: Fill): readonly FieldStep[] {
  const probe: Fill = { ...fill, notes: [], lacking: false };
  const merged: FieldStep[] = [];
  for (const step of steps) {
    if (!step.steady) {
      merged.push(step);
      continue;
    }
    const value = step.write?.(probe, undefined);
    if (value === undefined) continue;
    const before = merged.at(-1)?.steady ? merged.pop()?.later : undefined;
    merged.push(stepOf(step.key, `${before ?? ""}${step.later}${value}`.slice(1), undefined, true));
  }
  return probe.notes.length > 0 || probe.lacking ? steps : merged;
}

/** A member of `ctx.fields`, which may be anything. */
export function ownValue(owner: unknown, key: string | number): unknown {
  const has = typeof owner === "object" && owner !== null && Object.hasOwn(owner, key);
  return has ? peek(owner, key) : undefined;
}

/** Gives the details as `"key":value` members. A fixed field wins, even when it is left out. */
function spreadWriter(owner: ObjectNode, node: RoleNode): (fill: Fill) => string[] {
  const fixed = new Set(owner.fields.map(([key]) => key));
  const encode = encoderOf(node, "details");
  return (fill) => {
    if (fill.error.details === undefined) return [];
    const details = toJson(declaredDetails(fill), "details", fill.notes) ?? {};
    if (!isRecord(details)) note(fill.notes, "dropped details: only an object can spread");
    return Object.entries(isRecord(details) ? details : {}).flatMap(([key, value]) => {
      const json = fixed.has(key) ? undefined : encode(value, fill);
      if (json === undefined) noteRefused({ ...node, path: ["details", key] }, fill);
      return json === undefined ? [] : `${quote(key)}:${json}`;
    });
  };
}
