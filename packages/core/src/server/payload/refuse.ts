import type { $ZodType } from "zod/v4/core";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { memo } from "../../memo.ts";
import { reachable } from "../../reachable.ts";
import { catchAsync } from "../../unknown-values.ts";
import { childrenOf, schemasIn } from "../../zod/children.ts";
import { holdsCodec, isOneWay, isOpen, runsBackward, sentChildren } from "../../zod/codecs.ts";
import { defOf, isCodec, isZod } from "../../zod/definition.ts";
import { functionsOf } from "../../zod/run.ts";
import { isAboutZod3 } from "../../zod/version.ts";
import { filterFault, isArkType, typesBeyondJson } from "./arktype.ts";

const asText = "Send it as text, through a codec or a transform";
const fixes: Readonly<Record<string, string>> = {
  bigint: asText,
  symbol: asText,
  file: asText,
  blob: asText,
  set: "Use an array",
  map: "Use a record",
  nan: "Use null",
  function: "Leave it out",
  promise: "Await it first",
};

const containers = /^(object|array|tuple|record|map|set)$/;

const asyncFault = "is async, and a reply is checked synchronously. Check that in the handler";

/** Why no payload of a schema could be sent, and the fix, as far as can be told at start-up. */
export function payloadFault(schema: PayloadSchema, flat: boolean): string | undefined {
  const type = flat && isZod(schema) ? defOf(schema).type : "";
  if (!/^(array|tuple|string|number|boolean)$/.test(type)) return faultOf(schema);
  return `is of type ${type}, which cannot spread into the body. Put it in an object`;
}

const faultOf = memo((schema: PayloadSchema): string | undefined => {
  if (!isZod(schema)) return standardFault(schema);
  try {
    return zodFault(schema);
  } catch (failure) {
    if (isAboutZod3(failure)) throw failure;
    // A recursive schema may name one that its module has yet to define.
    return undefined;
  }
});

function typeFault(type: unknown, place = ""): string | undefined {
  const name = String(type).toLowerCase();
  if (!Object.hasOwn(fixes, name)) return undefined;
  return `has a ${name}${place}, which JSON cannot carry. ${fixes[name]}`;
}

function zodFault(root: $ZodType): string | undefined {
  if (schemasIn(root).flatMap(functionsOf).some(isAsync)) return asyncFault;
  const sent = reachable(root, sentChildren);
  const place = (schema: $ZodType): string => placeOf(keysTo(schema, sent));
  for (const schema of sent) {
    const def = defOf(schema);
    // A client can read a coerced BigInt back from its digits.
    if (Object.hasOwn(fixes, def.type) && !def.coerce) return typeFault(def.type, place(schema));
    if (isCodec(def) && isOneWay(schema)) {
      return `has a codec${place(schema)} with a transform inside, so it cannot be encoded. Move that step into the codec's decode and encode`;
    }
    if (hidesCodec(schema)) {
      return `has a transform${place(schema)} over a value that holds a codec, which would then be sent decoded. Declare the result with .pipe(schema), or transform in the handler`;
    }
  }
  return undefined;
}

/** Whether a one-way step gets a codec among other values, and nothing describes its result. */
function hidesCodec(schema: $ZodType): boolean {
  const def = defOf(schema);
  if (def.type !== "pipe" || runsBackward(schema) || !isOpen(def.out)) return false;
  const taken = reachable(def.in, (each) => (isCodec(defOf(each)) ? [] : childrenOf(each)));
  return taken.some((each) => containers.test(defOf(each).type) && holdsCodec(each));
}

function isAsync(run: object): boolean {
  return run.constructor.name === "AsyncFunction";
}

function keysTo(schema: $ZodType, sent: readonly $ZodType[]): string[] {
  const holder = sent
    .slice(0, sent.indexOf(schema))
    .find((each) => sentChildren(each).includes(schema));
  if (!holder) return [];
  const def = defOf(holder);
  const keys = def.type === "object" ? Object.keys(def.shape) : [];
  const key = keys.filter((name) => Object(def).shape[name] === schema).slice(0, 1);
  return [...keysTo(holder, sent), ...key];
}

function placeOf(keys: readonly string[]): string {
  return keys.length > 0 ? ` at "${keys.join(".")}"` : "";
}

function standardFault(schema: PayloadSchema): string | undefined {
  try {
    if (catchAsync(schema["~standard"].validate(undefined))) return asyncFault;
  } catch {
    // Only a promise tells us anything here.
  }
  if (isArkType(schema)) return filterFault(schema) ?? firstFault(typesBeyondJson(schema));
  const parts = schema["~standard"].vendor === "valibot" ? valibotParts(schema) : [];
  if (parts.some(hasLooseFallback))
    return "has a fallback with keys that its schema does not declare. Remove them";
  return firstFault(parts.map((each) => Object(each).type));
}

function firstFault(types: readonly unknown[]): string | undefined {
  return types.map((type) => typeFault(type)).find(Boolean);
}

/** The parts of a Valibot schema, less those that a pipe transforms. */
function valibotParts(schema: object): object[] {
  const isKept = (part: unknown): boolean =>
    Object(part).kind === "schema" &&
    !Object(part).pipe?.some((step: { kind: string }) => step.kind === "transformation");
  const parts = (each: object): object[] => {
    const { entries = {}, item, items, options, wrapped, value, rest } = Object(each);
    return [Object.values(entries), item, items, options, wrapped, value, rest]
      .flat()
      .filter(isKept);
  };
  return isKept(schema) ? reachable(schema, parts) : [];
}

/** Valibot sends a fallback unread, so it must be one that its schema would leave whole. */
function hasLooseFallback(part: object): boolean {
  const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
  const { fallback, "~standard": standard } = Object(part);
  const keysIn = (value: object): string[] =>
    reachable(value, (each) => Object.values(each).filter(isObject)).flatMap((each) =>
      Array.isArray(each) ? [] : Object.keys(each),
    );
  if (!isObject(fallback)) return false;
  const kept = keysIn(Object(standard.validate(fallback).value));
  return keysIn(fallback).some((key) => !kept.includes(key));
}
