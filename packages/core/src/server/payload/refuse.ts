import type { $ZodType } from "zod/v4/core";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { memo } from "../../memo.ts";
import { reachable } from "../../reachable.ts";
import { catchAsync, isRecord } from "../../unknown-values.ts";
import { childrenOf, isComplete, schemasIn } from "../../zod/children.ts";
import { holdsCodec, isOneWay, isOpen, runsBackward, sentChildren } from "../../zod/codecs.ts";
import { defOf, isCodec, isZod } from "../../zod/definition.ts";
import { functionsOf, isContainer } from "../../zod/run.ts";
import { filterFault, isArkType, typesOf } from "./arktype.ts";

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

const asyncFault = "is async, and a reply is checked synchronously. Check that in the handler";

/** Why no payload of a schema could be sent, and the fix, as far as can be told at start-up. */
export function payloadFault(schema: PayloadSchema, flat: boolean): string | undefined {
  const type = flat && isZod(schema) ? defOf(schema).type : "";
  if (!/^(array|tuple|string|number|boolean)$/.test(type)) return faultOf(schema);
  return `is of type ${type}, which cannot spread into the body. Put it in an object`;
}

const faultOf = memo((schema: PayloadSchema): string | undefined => {
  if (isZod(schema) && !isComplete(schema)) return undefined;
  try {
    return isZod(schema) ? zodFault(schema) : standardFault(schema);
  } catch {
    // A recursive schema may name one that its module has yet to define.
    return undefined;
  }
});

/** The fault of the first of some types that JSON cannot carry. */
function typeFault(types: readonly unknown[], place = (): string => ""): string | undefined {
  const names = types.map((type) => String(type).toLowerCase());
  const name = names.find((each) => Object.hasOwn(fixes, each));
  return name && `has a ${name}${place()}, which JSON cannot carry. ${fixes[name]}`;
}

function zodFault(root: $ZodType): string | undefined {
  const functions = schemasIn(root).flatMap(functionsOf);
  if (functions.some((run) => run.constructor.name === "AsyncFunction")) return asyncFault;
  const sent = reachable(root, sentChildren);
  for (const schema of sent) {
    const def = defOf(schema);
    const place = (): string => placeOf(schema, sent);
    const types = def.type === "literal" ? def.values.map((value) => typeof value) : [def.type];
    // A client can read a coerced BigInt back from its digits.
    const fault = def.coerce ? undefined : typeFault(types, place);
    if (fault) return fault;
    if (isCodec(def) && isOneWay(schema)) {
      return `has a codec${place()} with a transform inside, so it cannot be encoded. Move that step into the codec's decode and encode`;
    }
    if (hidesCodec(schema)) {
      return `has a transform${place()} over a value that holds a codec, which would then be sent decoded. Declare the result with .pipe(schema), or transform in the handler`;
    }
  }
  return undefined;
}

/** Whether a one-way step gets a codec among other values, and nothing describes its result. */
function hidesCodec(schema: $ZodType): boolean {
  const def = defOf(schema);
  if (def.type !== "pipe" || runsBackward(schema) || !isOpen(def.out)) return false;
  const taken = reachable(def.in, (each) => (isCodec(defOf(each)) ? [] : childrenOf(each)));
  return taken.some((each) => isContainer(each) && holdsCodec(each));
}

function placeOf(schema: $ZodType, sent: readonly $ZodType[]): string {
  const path = keysTo(schema, sent).join(".");
  return path && ` at "${path}"`;
}

/** The keys that lead to one of the schemas that are sent, which are listed outermost first. */
function keysTo(schema: $ZodType, sent: readonly $ZodType[]): string[] {
  const outer = sent.slice(0, sent.indexOf(schema));
  const holder = outer.find((each) => sentChildren(each).includes(schema));
  if (!holder) return [];
  const { shape = {} } = Object(defOf(holder));
  const keys = Object.keys(shape).filter((key) => shape[key] === schema);
  return [...keysTo(holder, outer), ...keys.slice(0, 1)];
}

function standardFault(schema: PayloadSchema): string | undefined {
  try {
    if (catchAsync(schema["~standard"].validate(undefined))) return asyncFault;
  } catch {
    // Only a promise tells us anything here.
  }
  if (isArkType(schema)) return filterFault(schema) ?? typeFault(typesOf(schema));
  const parts = schema["~standard"].vendor === "valibot" ? valibotParts(schema) : [];
  if (parts.some(hasLooseFallback))
    return "has a fallback with keys that its schema does not declare. Remove them";
  return typeFault(parts.map((each) => Object(each).type));
}

/** The parts of a Valibot schema, less those that a pipe transforms. */
function valibotParts(schema: object): object[] {
  const transforms = ({ kind, type }: { kind: string; type: string }): boolean =>
    kind === "transformation" && !/^(brand|flavor|readonly)$/.test(type);
  const isKept = (part: unknown): boolean =>
    Object(part).kind === "schema" && !Object(part).pipe?.some(transforms);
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
  const { fallback, "~standard": standard } = Object(part);
  if (typeof fallback !== "object") return false;
  const keysIn = (value: unknown): string[] =>
    reachable(value, (each) => (typeof each === "object" && each ? Object.values(each) : []))
      .filter(isRecord)
      .flatMap(Object.keys);
  const kept = keysIn(standard.validate(fallback).value);
  return keysIn(fallback).some((key) => !kept.includes(key));
}
