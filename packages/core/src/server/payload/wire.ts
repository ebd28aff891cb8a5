// The one path of a payload. Zod parses it with a copy of its schema, in which each part gives what
// goes on the wire, so nothing has to find its way back through the result.
import type { $ZodType, ParsePayload } from "zod/v4/core";
import { memo } from "../../memo.ts";
import { isRecord, peek } from "../../unknown-values.ts";
import { mapChildren } from "../../zod/children.ts";
import { holds, holdsCodec, isOneWay, isOpen, runsBackward } from "../../zod/codecs.ts";
import { checksOf, type DefOf, defOf, isCodec } from "../../zod/definition.ts";
import { type Boxed, runSchema, wrappedFunctions, wrapRun } from "../../zod/run.ts";
import { isPatchedLeaf, isStock } from "../../zod/stock.ts";
import { asJson, readsAllKeys } from "./as-json.ts";
import {
  adopt,
  attempt,
  type Codecs,
  type Context,
  fits,
  type Owner,
  refusePromise,
  reread,
  type Step,
} from "./reading.ts";

/** Checks a value, drops its undeclared keys and encodes its codecs. Throws if the schema does. */
export function toWire(schema: $ZodType, value: unknown, owner: Owner): ParsePayload {
  return read(schema, value, { async: false, reading: { owner } });
}

/** The value for the wire in a box, or nothing if the schema refuses it or throws. */
export function tryWire(schema: $ZodType, value: unknown, owner: Owner = "shape"): Boxed {
  try {
    const result = toWire(schema, value, owner);
    return fits(result) ? result : undefined;
  } catch {
    return undefined;
  }
}

function read(schema: $ZodType, value: unknown, ctx: Context): ParsePayload {
  return runSchema(readerOf(schema), value, ctx);
}

const readerOf: (schema: $ZodType) => $ZodType = memo((schema: $ZodType) => {
  const changes = Object.assign(changesFor(schema), wrappedFunctions(schema, refusePromise));
  const copy = mapChildren(schema, readerOf, changes);
  const patched: Step = (payload, ctx) => adopt(payload, runSchema(schema, payload.value, ctx));
  const outer = (run: Step, unchecked: Step): Step => {
    const checked = withChecks(schema, isPatchedLeaf(schema) ? patched : run, unchecked);
    return withShortcut(schema, asJson(defOf(copy), checked));
  };
  return wrapRun(copy, outer, (parse) => stepFor(schema, parse));
});

/** Most of a payload is plain text and numbers, for which this saves what the other steps cost. */
function withShortcut(schema: $ZodType, run: Step): Step {
  const { type } = defOf(schema);
  if (!/^(string|number)$/.test(type) || checksOf(schema).length > 0 || !isStock(schema))
    return run;
  return type === "string"
    ? (payload, ctx) => (typeof payload.value === "string" ? payload : run(payload, ctx))
    : (payload, ctx) => (Number.isFinite(payload.value) ? payload : run(payload, ctx));
}

/** What `z.encode` gives, except that a loose object sees its value as JSON does. */
function encode(schema: $ZodType, value: unknown, { reading }: Context): ParsePayload {
  const ctx = { async: false, direction: "backward", reading } as const;
  return runSchema(encoderOf(schema), value, ctx);
}

const encoderOf: (schema: $ZodType) => $ZodType = memo((schema: $ZodType) => {
  const copy = mapChildren(schema, encoderOf, wrappedFunctions(schema, refusePromise));
  return readsAllKeys(defOf(copy))
    ? wrapRun<Context>(copy, (run) => asJson(defOf(copy), run))
    : copy;
});

/** Whether what a schema sends differs from what it gives. */
const needsEncoding = holds((def) => isCodec(def) || /^(bigint|set|map)$/.test(def.type));

/** Marks the value of a default or a `catch`, which Zod hands on unread. */
class StandIn {
  readonly value: unknown;
  constructor(value: unknown) {
    this.value = value;
  }
}

function changesFor(schema: $ZodType): object {
  const def = defOf(schema);
  if (def.type === "catch") return { catchValue: (at: never) => new StandIn(def.catchValue(at)) };
  if (def.type === "record" && holdsCodec(def.keyType)) return { keyType: readerOf(def.keyType) };
  // Zod looks a member up by its encoded tag.
  if (def.discriminator !== undefined && holdsCodec(schema)) return { unionFallback: true };
  if (def.type !== "default") return {};
  return {
    get defaultValue() {
      return new StandIn(def.defaultValue);
    },
  };
}

/** What a type of schema does in place of Zod's own `parse`. */
function stepFor(schema: $ZodType, parse: Step): Step {
  const def = defOf(schema);
  switch (def.type) {
    case "default":
    case "catch":
      return standInStep(def.innerType, parse);
    case "pipe":
      return runsBackward(schema) ? codecStep(schema, def, parse) : pipeStep(schema, def, parse);
    case "union":
      return def.discriminator === undefined ? unionStep(schema, def, parse) : parse;
    case "intersection":
      return holdsCodec(schema) ? intersectionStep(def, parse) : parse;
    case "transform":
    case "success":
      return (payload, ctx) => (ctx.reading.given ? payload : parse(payload, ctx));
    default:
      return parse;
  }
}

/** Checks are about decoded values, so a schema that has both checks and codecs is read twice. */
function withChecks(schema: $ZodType, run: Step, unchecked: Step): Step {
  const { type } = defOf(schema);
  const checks = checksOf(schema);
  const isBeyondJson = /^(bigint|set|map)$/.test(type);
  if (checks.length === 0 && !isBeyondJson) return run;
  // The check of a custom schema is all that says what it takes.
  const checked: Step = (payload, ctx) =>
    (ctx.reading.given && type !== "custom" ? unchecked : run)(payload, ctx);
  if (!needsEncoding(schema)) return checked;
  const overwrites = checks.some(({ check }) => check === "overwrite");
  // A check may change its value, so the result is read again, unless a transform would obscure it.
  const readsResult = overwrites || !isOneWay(schema);

  return (payload, ctx) => {
    if (ctx.reading.decodes) return checked(payload, ctx);
    const codecs: Codecs = new Map();
    const decoded = attempt(checked, payload.value, reread(ctx, { decodes: true, codecs }));
    if (!fits(decoded)) return adopt(payload, decoded);
    const sent = readsResult
      ? attempt(unchecked, decoded.value, reread(ctx, { given: true }))
      : attempt(unchecked, payload.value, ctx);
    if (overwrites && isOpen(schema)) encodeStrays(sent, codecs, ctx);
    if (isBeyondJson && fits(sent)) sent.value = withJson(decoded.value, sent.value);
    return adopt(payload, sent);
  };
}

/** A BigInt is sent as text. A set or a map stays one, as `ok` types it, and gets a `toJSON`. */
function withJson(value: unknown, sent: unknown): unknown {
  if ("toJSON" in Object(value)) return value;
  if (typeof value === "bigint") return String(value);
  const json = sent instanceof Set ? [...sent] : Object.fromEntries(sent as Map<string, unknown>);
  return Object.defineProperty(value, "toJSON", { value: () => json });
}

function standInStep(inner: $ZodType, parse: Step): Step {
  return (payload, ctx) => {
    const result = parse(payload, ctx);
    if (!(result.value instanceof StandIn)) return result;
    const { value } = result.value;
    result.value = value;
    const hasKeys = Object(value) === value;
    if (!hasKeys && (value === undefined || value === null || !needsEncoding(inner))) return result;
    return adopt(result, read(inner, value, reread(ctx, { given: true })));
  };
}

/** A codec takes either side, and a value that fits both counts as decoded. */
function codecStep(schema: $ZodType, def: DefOf<"pipe">, decode: Step): Step {
  return (payload, ctx) => {
    const decoding = reread(ctx, { decodes: true });
    let result = read(def.out, payload.value, decoding);
    if (!fits(result)) result = attempt(decode, payload.value, decoding);
    if (!fits(result)) return adopt(payload, result);
    const { decodes, codecs } = ctx.reading;
    if (Object(result.value) === result.value) codecs?.set(result.value, schema);
    return adopt(payload, decodes ? result : encode(schema, result.value, ctx));
  };
}

/** A pipe that runs one way hands decoded values on, and sends what its far end gives. */
function pipeStep(schema: $ZodType, def: DefOf<"pipe">, parse: Step): Step {
  const losesTrack = holdsCodec(def.in) && isOpen(def.out);
  const [transforms, encodes] = [isOneWay(schema), needsEncoding(def.in)];
  return (payload, ctx) => {
    const { given, decodes } = ctx.reading;
    if (given && transforms) return adopt(payload, read(def.out, payload.value, ctx));
    if (decodes || !encodes) return parse(payload, ctx);
    const codecs: Codecs = new Map();
    const first = read(def.in, payload.value, reread(ctx, { decodes: true, codecs }));
    const result = fits(first) ? read(def.out, first.value, ctx) : first;
    return adopt(payload, losesTrack ? encodeStrays(result, codecs, ctx) : result);
  };
}

/** Encodes the decoded objects in a result that no schema describes. They are known by identity. */
function encodeStrays(result: ParsePayload, codecs: Codecs, ctx: Context): ParsePayload {
  if (!fits(result) || codecs.size === 0 || Object(result.value) !== result.value) return result;
  let found = false;
  const json = JSON.stringify(result.value, function (this: object, key, member: unknown) {
    const held: unknown = Reflect.get(this, key);
    const codec = codecs.get(held);
    if (!codec) return member;
    found = true;
    const { value, issues } = encode(codec, held, ctx);
    result.issues.push(...issues);
    return value;
  });
  if (found) result.value = JSON.parse(json);
  return result;
}

/** Where members have codecs, the one that `z.encode` would choose comes before a looser match. */
function unionStep(schema: $ZodType, def: DefOf<"union">, parse: Step): Step {
  const members = holdsCodec(schema) ? def.options : [];
  const isExclusive = Reflect.get(def, "inclusive") === false;
  const exactMember = (value: unknown, ctx: Context): $ZodType | undefined => {
    try {
      if (isExclusive && members.length > 0 && !fits(encode(schema, value, ctx))) return undefined;
      const member = members.find((each) => fits(encode(each, value, ctx)));
      // One that takes anything would send what an earlier member filters.
      return member && (holdsCodec(member) || !isOpen(member)) ? member : undefined;
    } catch {
      // A transform has no way back.
      return undefined;
    }
  };

  return (payload, ctx) => {
    const { value } = payload;
    const member = exactMember(value, ctx);
    const exact = member && read(member, value, ctx);
    if (exact && fits(exact)) return adopt(payload, exact);
    if (!ctx.reading.given) return parse(payload, ctx);
    return adopt(payload, givenUnder(def.options, value, ctx));
  };
}

/** A transform describes no result, so its member gets a given value only if that changes nothing. */
function givenUnder(members: readonly $ZodType[], value: unknown, ctx: Context): ParsePayload {
  const under = (some: readonly $ZodType[], given: boolean): ParsePayload[] =>
    some.map((member) => read(member, value, reread(ctx, { given }))).filter(fits);
  const described = members.filter((member) => !isOneWay(member));
  const sure = under(described, false)[0] ?? under(described, true)[0];
  if (sure) return sure;
  const [first, ...others] = under(members, true);
  const agrees = (other: ParsePayload): boolean =>
    JSON.stringify(other.value) === JSON.stringify(first?.value);
  return first && others.every(agrees)
    ? first
    : { value, issues: [{ code: "custom", input: value }] };
}

/** Zod could not merge a value that one side encodes and the other, a loose one, passes on. */
function intersectionStep({ left, right }: DefOf<"intersection">, parse: Step): Step {
  return (payload, ctx) => {
    if (ctx.reading.decodes) return parse(payload, ctx);
    const decoded = attempt(parse, payload.value, reread(ctx, { decodes: true }));
    if (!fits(decoded)) return adopt(payload, decoded);
    const [one, other] = [read(left, payload.value, ctx), read(right, payload.value, ctx)];
    // Zod has just judged the keys that only one side knows.
    const issues = [...one.issues, ...other.issues].filter(({ code }) => !code?.includes("_key"));
    const value = issues.length > 0 ? undefined : merge(payload.value, one.value, other.value);
    return adopt(payload, { value, issues });
  };
}

function merge(held: unknown, one: unknown, other: unknown): unknown {
  if (one === undefined || other === undefined) return one === undefined ? other : one;
  if (one === other || other === held) return one;
  if (one === held) return other;
  if (one instanceof Date && other instanceof Date) return one;
  const at = (key: string | number): unknown =>
    merge(peek(held, key), ownOf(one, key), ownOf(other, key));
  if (Array.isArray(one) && Array.isArray(other)) return one.map((_, index) => at(index));
  if (isRecord(one) && isRecord(other)) {
    return Object.fromEntries(Object.keys({ ...one, ...other }).map((key) => [key, at(key)]));
  }
  throw new TypeError("errpack: the two sides of an intersection encode one value differently.");
}

function ownOf(owner: unknown, key: string | number): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}
