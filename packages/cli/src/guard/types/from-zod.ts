import {
  type DefOf,
  defOf,
  isOneWay,
  listedKeys,
  sentSide,
  targetOf,
  valuesOf,
} from "@errpack/core/internal-plan";

import type { $ZodType } from "zod/v4/core";
import {
  arrayOf,
  inputUnion,
  intersection,
  isCommonFormat,
  keyRules,
  literals,
  objectOf,
  onceEach,
  oneOf,
  optional,
  stringOf,
  union,
  type WireType,
  widerThan,
  withRules,
} from "./wire-type.ts";
import { formatsOf, inputRules, isWhole, sentRules, stringboolType } from "./zod-rules.ts";

// Zod's definitions are read as they are, since its JSON Schema differs from release to release.
type TypeOf = (schema: $ZodType) => WireType;

/** What errpack sends under a Zod schema: what the schema gives, with its codecs encoded. */
export const zodType: TypeOf = onceEach((schema) =>
  withRules(outputType(schema), sentRules(schema)),
);

/** What a client may send for a Zod schema. */
export const zodInputType: TypeOf = onceEach((schema) =>
  withRules(inputType(schema), inputRules(schema)),
);

function outputType(schema: $ZodType): WireType {
  const def = defOf(schema);
  switch (def.type) {
    case "default":
    case "prefault":
      return { ...zodType(def.innerType), optional: false };
    case "catch":
      return zodType(def.innerType);
    case "pipe":
      return zodType(sentSide(schema));
    case "bigint":
      return oneOf("string");
    case "success":
      return oneOf("boolean");
    default:
      return commonType(schema, zodType);
  }
}

function inputType(schema: $ZodType): WireType {
  const def = defOf(schema);
  switch (def.type) {
    case "default":
    case "prefault":
    case "catch":
      return optional(zodInputType(def.innerType));
    case "pipe":
      return stringboolType(schema) ?? pipeInput(def);
    case "bigint":
      return oneOf("integer");
    case "success":
      return zodInputType(def.innerType);
    case "file":
      return oneOf("file");
    case "union":
      return inputUnion(def.options.map(zodInputType));
    case "record": {
      const rules = listedKeys(def) ? [] : keyRules(zodInputType(def.keyType));
      return withRules(recordType(def, zodInputType), rules);
    }
    default:
      return commonType(schema, zodInputType);
  }
}

function pipeInput(def: DefOf<"pipe">): WireType {
  const [first, second] = [zodInputType(def.in), zodInputType(def.out)];
  // A preprocessor takes anything, so the schema after it is all that is known.
  if (defOf(def.in).type === "transform") return second;
  if (defOf(def.out).type === "transform") return first;
  const isScalar = second.members.every((member) => typeof member === "string");
  const changesValue = def.reverseTransform || isOneWay(def.in);
  if (!changesValue && !isScalar) return intersection(first, second);
  // Of text that becomes a number, the text is what is sent, and the number's bounds still hold.
  const isNarrowed = first.members.includes("any") || (!changesValue && narrows(second, first));
  const type = isNarrowed ? { ...second, optional: first.optional && second.optional } : first;
  return withRules(type, [...first.rules, ...second.rules]);
}

function narrows(type: WireType, wider: WireType): boolean {
  const fits = (member: string): boolean =>
    widerThan(member).some((each) => wider.members.includes(each));
  return type.members.some((member) => typeof member === "string" && fits(member));
}

/** The types that are the same in both directions. */
function commonType(schema: $ZodType, typeOf: TypeOf): WireType {
  const def = defOf(schema);
  switch (def.type) {
    case "string":
      return stringOf(formatsOf(schema).find(isCommonFormat));
    case "number":
      return oneOf(isWhole(schema) ? "integer" : "number");
    case "template_literal":
      return oneOf("string");
    case "date":
      return stringOf("date-time");
    case "boolean":
      return oneOf("boolean");
    case "null":
    case "nan":
      return oneOf("null");
    case "any":
    case "unknown":
      return oneOf("any");
    case "never":
      return oneOf();
    case "undefined":
    case "void":
      return optional(oneOf());
    case "enum":
    case "literal":
      return literals(valuesOf(schema) ?? []);
    case "optional":
      return optional(typeOf(def.innerType));
    case "nullable":
      return union([typeOf(def.innerType), oneOf("null")]);
    case "nonoptional":
      return { ...typeOf(def.innerType), optional: false };
    case "readonly":
      return typeOf(def.innerType);
    case "lazy":
      return typeOf(targetOf(schema));
    case "union":
      return union(def.options.map(typeOf));
    case "intersection":
      return intersection(typeOf(def.left), typeOf(def.right));
    case "array":
      return arrayOf(() => [[], typeOf(def.element)]);
    case "set":
      return arrayOf(() => [[], typeOf(def.valueType)]);
    case "map":
      return objectOf(() => [[], typeOf(def.valueType)]);
    case "tuple":
      return arrayOf(() => [def.items.map(typeOf), def.rest ? typeOf(def.rest) : undefined]);
    case "object":
      return objectOf(() => [
        Object.entries(def.shape).map(([key, field]) => [key, typeOf(field)]),
        def.catchall && typeOf(def.catchall),
      ]);
    case "record":
      return recordType(def, typeOf);
    default:
      return oneOf("opaque");
  }
}

/** A record whose keys are listed is an object with those keys. */
function recordType(def: DefOf<"record">, typeOf: TypeOf): WireType {
  return objectOf(() => {
    const value = typeOf(def.valueType);
    const listed = listedKeys(def);
    if (!listed) return [[], value];
    return [listed.keys.map((key) => [key, listed.required ? value : optional(value)])];
  });
}
