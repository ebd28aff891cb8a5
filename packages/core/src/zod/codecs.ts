// Which way the parts of a schema run, and so which of them describe what is sent.

import type { $ZodType } from "zod/v4/core";
import { memo } from "../memo.ts";
import { reachable } from "../reachable.ts";
import { childrenOf } from "./children.ts";
import { type Def, type DefOf, defOf, isCodec } from "./definition.ts";

/** Makes a test of whether a schema, or any that `children` leads to, is of some kind. */
export function holds(
  isOfKind: (def: Def, schema: $ZodType) => boolean,
  children: (schema: $ZodType) => $ZodType[] = childrenOf,
): (schema: $ZodType) => boolean {
  return memo((schema: $ZodType) =>
    reachable(schema, children).some((each) => isOfKind(defOf(each), each)),
  );
}

/** Whether there is a codec anywhere in a schema. */
export const holdsCodec: (schema: $ZodType) => boolean = /* @__PURE__ */ holds(isCodec);

/** Whether a schema has a step that `z.encode` cannot undo. */
export const isOneWay: (schema: $ZodType) => boolean = /* @__PURE__ */ holds(
  ({ type }) => type === "transform" || type === "success",
);

/** Whether a schema is sent by running it backward: a codec, or a pipe of codecs and checks. */
export function runsBackward(schema: $ZodType): boolean {
  const def = defOf(schema);
  return isCodec(def) || (def.type === "pipe" && holdsCodec(schema) && !isOneWay(schema));
}

/** The side of a pipe that describes what is sent. */
export function sentSide(pipe: $ZodType): $ZodType {
  return (defOf(pipe) as DefOf<"pipe">)[runsBackward(pipe) ? "in" : "out"];
}

/** The children of a schema that describe what is sent. */
export function sentChildren(schema: $ZodType): $ZodType[] {
  const { type } = defOf(schema);
  if (type === "template_literal" || type === "success") return [];
  return type === "pipe" ? [sentSide(schema)] : childrenOf(schema);
}

/** Whether some part of what a schema sends is not described, and so is not filtered. */
export const isOpen: (schema: $ZodType) => boolean = /* @__PURE__ */ holds(
  (def) => /^(transform|unknown|any|custom)$/.test(def.type) || Object(def).mode === "loose",
  sentChildren,
);
