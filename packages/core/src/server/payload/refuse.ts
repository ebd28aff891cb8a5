import type { $ZodType } from "zod/v4/core";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { memo } from "../../memo.ts";
import { catchAsync } from "../../unknown-values.ts";
import { childrenOf, schemasIn } from "../../zod/children.ts";
import { defOf, isCodec, isZod } from "../../zod/definition.ts";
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

function typeFault(type: unknown, key?: string): string | undefined {
  const name = String(type).toLowerCase();
  if (!Object.hasOwn(fixes, name)) return undefined;
  return `has a ${name}${key ? ` at "${key}"` : ""}, which JSON cannot carry. ${fixes[name]}`;
}

function zodFault(root: $ZodType): string | undefined {
  for (const schema of schemasIn(root, childrenOf).keys()) {
    const def = Object(schema._zod.def);
    const checks = defOf(schema).checks?.map((check) => Object(check._zod.def).fn) ?? [];
    if ([def.fn, def.transform, def.reverseTransform, ...checks].some(isAsync)) return asyncFault;
  }
  const sent = schemasIn(root, sentParts);
  for (const schema of sent.keys()) {
    const def = defOf(schema);
    // A client can read a coerced BigInt back from its digits.
    if (!Object.hasOwn(fixes, def.type) || Object(def).coerce) continue;
    return typeFault(def.type, keysTo(schema, sent).join("."));
  }
  return undefined;
}

function isAsync(run: unknown): boolean {
  return typeof run === "function" && run.constructor.name === "AsyncFunction";
}

/** The parts of a schema that describe what is sent. */
function sentParts(schema: $ZodType): readonly $ZodType[] {
  const def = defOf(schema);
  return def.type === "pipe" ? [isCodec(def) ? def.in : def.out] : childrenOf(schema);
}

function keysTo(schema: $ZodType, holders: Map<$ZodType, $ZodType | undefined>): string[] {
  const holder = holders.get(schema);
  if (!holder) return [];
  const shape: Record<string, unknown> = Object(holder._zod.def).shape ?? {};
  const key = Object.keys(shape).find((name) => shape[name] === schema);
  return [...keysTo(holder, holders), ...(key === undefined ? [] : [key])];
}

function standardFault(schema: PayloadSchema): string | undefined {
  try {
    if (catchAsync(schema["~standard"].validate(undefined))) return asyncFault;
  } catch {
    // Only a promise tells us anything here.
  }
  if (isArkType(schema)) return filterFault(schema) ?? firstFault(typesBeyondJson(schema));
  return schema["~standard"].vendor === "valibot" ? firstFault(valibotTypes(schema)) : undefined;
}

function firstFault(types: readonly unknown[]): string | undefined {
  return types.map((type) => typeFault(type)).find(Boolean);
}

/** The types in a Valibot schema, less those that a pipe transforms. */
function valibotTypes(schema: object): unknown[] {
  const isKept = (part: unknown): boolean =>
    Object(part).kind === "schema" &&
    !Object(part).pipe?.some((step: { kind: string }) => step.kind === "transformation");
  const parts = (each: object): object[] => {
    const { entries = {}, item, items, options, wrapped, value, rest } = Object(each);
    return [Object.values(entries), item, items, options, wrapped, value, rest]
      .flat()
      .filter(isKept);
  };
  return isKept(schema)
    ? [...schemasIn(schema, parts).keys()].map((each) => Object(each).type)
    : [];
}
