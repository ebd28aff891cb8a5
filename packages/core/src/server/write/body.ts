import type { $ZodType } from "zod/v4/core";
import { zeroOf } from "../../envelope/empty-values.ts";
import {
  candidates,
  type GroupNode,
  isPresent,
  isRequired,
  type ListNode,
  type Node,
  type Plan,
  type TextNode,
} from "../../envelope/plan.ts";
import { defOf } from "../../zod/definition.ts";
import { tryParse } from "../../zod/run.ts";
import { isChecked } from "../../zod/unwrap.ts";
import { tryWire } from "../payload/wire.ts";
import { type FieldWriter, type Fill, Unfillable } from "./fill.ts";
import { issueListWriter, issueMapWriter } from "./issues.ts";
import { blankOf, encoderOf, plainWriter, roleWriter } from "./leaf.ts";
import { objectWriter, ownValue } from "./object.ts";
import { noteStrayFields } from "./stray-fields.ts";

/** Turns a plan into a function that writes bodies. It is made of closures: no code is generated. */
export function bodyWriter(plan: Plan): (fill: Fill) => string {
  const write = fieldWriter(plan.root);
  const needsParse = plan.nodes.some(hasOwnChecks);
  return (fill) => {
    const { fields } = fill.ctx;
    if (fields !== undefined)
      noteStrayFields([plan.root.schema], fields, [], fill.notes, fill.beside);
    const json = write(fill, fields) ?? "null";
    const unproven = (needsParse || fill.trial) && fill.data === undefined;
    if (unproven && !parses(plan.root.schema, JSON.parse(json), !!fill.trial)) {
      const fix = "Loosen its checks, and compute values with ep.from, not with a transform";
      throw new Unfillable(plan.root, `does not parse with its own schema. ${fix}`);
    }
    return json;
  };
}

/** Whether a container could refuse a body whose fields all fit, so that only parsing proves it right. */
function hasOwnChecks({ kind, core, schema }: Node): boolean {
  if (kind === "plain" || kind === "role") return false;
  const def = defOf(core);
  if (isChecked(schema)) return true;
  if (def.type === "record") return isChecked(def.valueType);
  // An exclusive union also refuses a body that two members accept.
  return def.type === "union" && def.inclusive === false && !def.discriminator;
}

/** The second try, which costs a copy of the schema, is for a date that JSON has made text. */
function parses(schema: $ZodType, body: unknown, once: boolean): boolean {
  return !!(tryParse(schema, body, once) ?? tryWire(schema, body));
}

/** The writer of one field. */
export function fieldWriter(node: Node): FieldWriter {
  switch (node.kind) {
    case "plain":
      return plainWriter(node);
    case "role":
      return roleWriter(node);
    case "text":
      return textWriter(node);
    case "issueMap":
      return issueMapWriter(node, fieldWriter(node.key), fieldWriter(node.item));
    case "list":
      return node.issuesOnly ? listWriter(node) : whenPresent(node, listWriter(node));
    case "object":
      return whenPresent(node, objectWriter(node, fieldWriter));
    case "tuple":
      return whenPresent(node, tupleWriter(node));
    case "union":
      return whenPresent(node, unionWriter(node));
  }
}

/** Leaves a container empty, where its schema allows that, when its roles do not apply. */
function whenPresent(node: Node, write: FieldWriter): FieldWriter {
  const mayBeEmpty = !isRequired(node) || node.kind === "list";
  if (!mayBeEmpty || (!node.getDefault && !zeroOf(node.schema))) return write;
  const blank = blankOf(node);
  const onSuccess = isPresent(node, true);
  const onFailure = isPresent(node, false);
  const roleless = !onSuccess && !onFailure;
  return (fill, given) => {
    const present = (fill.success ? onSuccess : onFailure) || (roleless && given !== undefined);
    return (present ? write : blank)(fill, given);
  };
}

function listWriter(node: ListNode): FieldWriter {
  const { item } = node;
  if (node.perIssue) return issueListWriter(node, fieldWriter(item));
  // An array of a union is a list of sections, and holds each one that has its values.
  const sections = item.kind === "union";
  const mayLack = sections || (item.kind === "role" && item.holds.issues);
  const writers = (sections ? item.members.filter(({ holds }) => holds.error) : [item]).map(
    fieldWriter,
  );
  return (fill, given) => {
    const own = Array.isArray(given) ? given[0] : given;
    const items = writers.map((write) =>
      mayLack ? tryMember(write, fill, own) : write(fill, own),
    );
    return `[${items.filter((json) => json !== undefined).join(",")}]`;
  };
}

function tupleWriter(node: GroupNode): FieldWriter {
  const writers = node.members.map(fieldWriter);
  // JSON has no holes: a gap before a filled position takes its zero, as if it were required.
  const gaps = node.members.map((member) => JSON.stringify(zeroOf(member.core)?.value ?? null));
  return (fill, given) => {
    const items = writers.map((write, index) => write(fill, ownValue(given, index)));
    const length = items.findLastIndex((json) => json !== undefined) + 1;
    return `[${items.slice(0, length).map((json, index) => json ?? gaps[index])}]`;
  };
}

function unionWriter(node: GroupNode): FieldWriter {
  const writers = new Map(node.members.map((member) => [member, fieldWriter(member)]));
  const order = (success: boolean, hasIssues: boolean): FieldWriter[] =>
    candidates(node, success, hasIssues).map((member) => writers.get(member) as FieldWriter);
  const [onSuccess, onIssues, onFailure] = [
    order(true, false),
    order(false, true),
    order(false, false),
  ];
  const blank = blankOf(node);
  return (fill, given) => {
    const tried = fill.success ? onSuccess : fill.issues.length > 0 ? onIssues : onFailure;
    // A success is never written as an error, whatever its own member lacks.
    if (fill.success && node.holds.data) return tried[0]?.(fill, given);
    for (const write of tried) {
      const json = tryMember(write, fill, given);
      if (json !== undefined) return json;
    }
    const last = fill.success || node.optional ? undefined : tried.find(Boolean);
    return (last ?? blank)(fill, given);
  };
}

/** Writes a member of a union, or gives `undefined` if one of its required roles has no value. */
function tryMember(write: FieldWriter, fill: Fill, given: unknown): string | undefined {
  const before = fill.lacking;
  fill.lacking = false;
  try {
    const json = write(fill, given);
    return fill.lacking ? undefined : json;
  } catch (failure) {
    if (failure instanceof Unfillable) return undefined;
    throw failure;
  } finally {
    fill.lacking = before;
  }
}

function textWriter(node: TextNode): FieldWriter {
  const parts = node.parts.map((part) => (typeof part === "string" ? part : fieldWriter(part)));
  const encode = encoderOf(node);
  const blank = blankOf(node);
  const write: FieldWriter = (fill) => {
    const texts = parts.map((part) =>
      typeof part === "string" ? part : JSON.parse(part(fill, undefined) ?? '""'),
    );
    return encode(texts.join(""), fill);
  };
  const mayBeEmpty = !isRequired(node);
  return (fill, given) =>
    (mayBeEmpty ? tryMember(write, fill, given) : write(fill, given)) ?? blank(fill, given);
}
