// The one path of a payload. Zod parses it with a "reader": a copy of its schema in which each part
// gives what goes on the wire. So no second walk has to guess what to encode or to filter.
import type { $ZodType, ParsePayload } from "zod/v4/core";
import { memo } from "../../memo.ts";
import { reachable } from "../../reachable.ts";
import { isPlainObject, peek } from "../../unknown-values.ts";
import { copyOf, eagerChildrenOf, mapChildren } from "../../zod/children.ts";
import { holds, holdsCodec, isOneWay, isOpen, runsBackward } from "../../zod/codecs.ts";
import { checksOf, type DefOf, defOf, isCodec } from "../../zod/definition.ts";
import { type Boxed, isContainer, runSchema, wrappedFunctions, wrapRun } from "../../zod/run.ts";
import { isPatchedLeaf, isStock } from "../../zod/stock.ts";
import { asJson, jsonOf, readsAllKeys } from "./as-json.ts";
import {
  adopt,
  attempt,
  type Codecs,
  fits,
  type Owner,
  type Reading,
  refusePromise,
  reread,
  type Step,
} from "./reading.ts";

/** Checks a value, drops its undeclared keys and encodes its codecs. Throws if the schema does. */
export function toWire(schema: $ZodType, value: unknown, owner: Owner): ParsePayload {
  const ctx: Reading = { async: false, owner };
  return runSchema(rootOf(schema), value, ctx);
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

function read(schema: $ZodType, value: unknown, ctx: Reading): ParsePayload {
  return runSchema(readerOf(schema), value, ctx);
}

/** The reader, with every field copied up front. Zod parses slowly what it fears may recur. */
const rootOf = memo((root: $ZodType) => {
  try {
    for (const each of reachable(root, eagerChildrenOf)) eagerChildrenOf(readerOf(each));
  } catch {
    // A getter may name a schema that is not defined yet.
  }
  return readerOf(root);
});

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
function encode(schema: $ZodType, value: unknown, ctx: Reading): ParsePayload {
  return runSchema(encoderOf(schema), value, reread(ctx, { direction: "backward" }));
}

const encoderOf: (schema: $ZodType) => $ZodType = memo((schema: $ZodType) => {
  const copy = mapChildren(schema, encoderOf, wrappedFunctions(schema, refusePromise));
  return readsAllKeys(defOf(copy))
    ? wrapRun<Reading>(copy, (run) => asJson(defOf(copy), run))
    : copy;
});

/** Whether what a schema sends differs from what it gives. */
const needsEncoding = holds((def) => isCodec(def) || /^(bigint|set|map)$/.test(def.type));

/** Marks where a default or a `catch` supplies the value, which Zod would hand on unfiltered. */
class StandIn {
  readonly get: () => unknown;
  constructor(get: () => unknown) {
    this.get = get;
  }
}

/** Where the definition of a reader differs from that of its schema. */
function changesFor(schema: $ZodType): object {
  const def = defOf(schema);
  if (def.type === "default") return { defaultValue: new StandIn(() => def.defaultValue) };
  if (def.type === "catch")
    return { catchValue: (at: never) => new StandIn(() => def.catchValue(at)) };
  if (def.type === "record" && holdsCodec(def.keyType)) return { keyType: readerOf(def.keyType) };
  // Zod finds a member by its encoded tag, so for a decoded one it must try each.
  if (def.discriminator !== undefined && holdsCodec(schema)) return { unionFallback: true };
  return def.type === "intersection"
    ? { left: replay(def.left, 0), right: replay(def.right, 1) }
    : {};
}

/** What a type of schema does in place of Zod's own `parse`. */
function stepFor(schema: $ZodType, parse: Step): Step {
  const def = defOf(schema);
  switch (def.type) {
    case "default":
    case "catch":
      return standInStep(def.innerType, parse);
    case "prefault":
      return holdsCodec(schema) && !isOneWay(schema) ? prefaultStep(schema, def, parse) : parse;
    case "pipe":
      return runsBackward(schema) ? codecStep(schema, def, parse) : pipeStep(schema, def, parse);
    case "union":
      return def.discriminator === undefined ? unionStep(schema, def, parse) : parse;
    case "intersection":
      return intersectionStep(def, parse);
    case "transform":
    case "success":
      return (payload, ctx) => (ctx.given ? payload : parse(payload, ctx));
    default:
      return parse;
  }
}

/** Checks see decoded values. So a schema with codecs is read once for them, and once to encode. */
function withChecks(schema: $ZodType, run: Step, unchecked: Step): Step {
  const { type } = defOf(schema);
  const checks = checksOf(schema);
  const isBeyondJson = /^(bigint|set|map)$/.test(type);
  if (checks.length === 0 && !isBeyondJson) return run;
  // A given value skips the checks, except under `z.custom`, which consists of its check.
  const checked: Step = (payload, ctx) =>
    (ctx.given && type !== "custom" ? unchecked : run)(payload, ctx);
  const overwrites = checks.some(({ check }) => check === "overwrite");
  const mayAddKeys = overwrites && isContainer(schema) && !isOneWay(schema);
  if (!needsEncoding(schema) && !mayAddKeys) return checked;
  // A check may change its value, so we encode the result. Where a transform has given it another
  // shape, only the input can be read again.
  const readsResult = overwrites || !isOneWay(schema);

  return (payload, ctx) => {
    if (ctx.decodes) return checked(payload, ctx);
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

/** Filters and encodes the value of a default or a `catch`. */
function standInStep(inner: $ZodType, parse: Step): Step {
  return (payload, ctx) => {
    const result = parse(payload, ctx);
    if (!(result.value instanceof StandIn)) return result;
    const value = result.value.get();
    result.value = value;
    const hasKeys = Object(value) === value;
    if (!hasKeys && (value === undefined || value === null || !needsEncoding(inner))) return result;
    return adopt(result, read(inner, value, reread(ctx, { given: true })));
  };
}

/** A prefault is written in the encoded form, so its codecs must not take it for decoded. */
function prefaultStep(schema: $ZodType, { innerType }: DefOf<"prefault">, parse: Step): Step {
  return (payload, ctx) => {
    if (payload.value !== undefined) return parse(payload, ctx);
    const decoded = runSchema(schema, undefined);
    if (!fits(decoded)) return adopt(payload, decoded);
    return adopt(payload, read(innerType, decoded.value, reread(ctx, { given: true })));
  };
}

/** A codec takes either side, and a value that fits both counts as decoded. */
function codecStep(schema: $ZodType, def: DefOf<"pipe">, decode: Step): Step {
  return (payload, ctx) => {
    const decoding = reread(ctx, { decodes: true });
    let result = read(def.out, payload.value, decoding);
    if (!fits(result)) result = attempt(decode, payload.value, decoding);
    if (!fits(result)) return adopt(payload, result);
    if (Object(result.value) === result.value) ctx.codecs?.set(result.value, schema);
    return adopt(payload, ctx.decodes ? result : encode(schema, result.value, ctx));
  };
}

/** A pipe that runs one way hands decoded values on, and sends what its far end gives. */
function pipeStep(schema: $ZodType, def: DefOf<"pipe">, parse: Step): Step {
  const losesTrack = holdsCodec(def.in) && isOpen(def.out);
  // A given value has been through the pipe, so only the far end describes it, if anything does.
  const skipsIn = isOneWay(schema) || !isOpen(def.out);
  const encodes = needsEncoding(def.in);
  return (payload, ctx) => {
    if (ctx.given && skipsIn) return adopt(payload, read(def.out, payload.value, ctx));
    if (ctx.decodes || !encodes) return parse(payload, ctx);
    const codecs: Codecs = new Map();
    const first = read(def.in, payload.value, reread(ctx, { decodes: true, codecs }));
    const result = fits(first) ? read(def.out, first.value, ctx) : first;
    return adopt(payload, losesTrack ? encodeStrays(result, codecs, ctx) : result);
  };
}

/** Where no schema describes a result, finds the decoded objects in it by identity and encodes them. */
function encodeStrays(result: ParsePayload, codecs: Codecs, ctx: Reading): ParsePayload {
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

/** Where members have codecs, the one that `z.encode` would choose goes before the first that fits. */
function unionStep(schema: $ZodType, def: DefOf<"union">, parse: Step): Step {
  const members = holdsCodec(schema) ? def.options : [];
  const isExclusive = Reflect.get(def, "inclusive") === false;
  const exactMember = (value: unknown, ctx: Reading): $ZodType | undefined => {
    try {
      if (isExclusive && members.length > 0 && !fits(encode(schema, value, ctx))) return undefined;
      const member = members.find((each) => fits(encode(each, value, ctx)));
      // A member that takes anything would send what an earlier one filters.
      return member && (holdsCodec(member) || !isOpen(member)) ? member : undefined;
    } catch {
      // Encoding throws where a member has a transform.
      return undefined;
    }
  };

  return (payload, ctx) => {
    const { value } = payload;
    const member = exactMember(value, ctx);
    const exact = member && read(member, value, ctx);
    if (exact && fits(exact)) return adopt(payload, exact);
    if (!ctx.given) return parse(payload, ctx);
    return adopt(payload, givenUnder(def.options, value, ctx));
  };
}

/**
 * Filters a given value under a union. Nothing says what a transform gives, so members with one
 * come last, and count only if they all filter the value alike.
 */
function givenUnder(members: readonly $ZodType[], value: unknown, ctx: Reading): ParsePayload {
  const under = (member: $ZodType): ParsePayload => read(member, value, ctx);
  const described = members.filter((member) => !isOneWay(member));
  const checking = reread(ctx, { given: false, decodes: true });
  const passing = described.find((member) => fits(read(member, value, checking)));
  for (const member of passing ? [passing, ...described] : described) {
    const result = under(member);
    if (fits(result)) return result;
  }
  const results = members.map(under).filter(fits);
  const texts = new Set(results.map((result) => JSON.stringify(result.value)));
  return (texts.size === 1 && results[0]) || { value, issues: [{ code: "custom", input: value }] };
}

/** Stands in for one side of an intersection: it reports the issues of a result, and no value. */
function replay(side: $ZodType, index: number): $ZodType {
  const report: Step = ({ value }) => ({ value: null, issues: Object(value)[index].issues });
  return wrapRun(copyOf(side, {}), () => report);
}

/** Merges what the two sides send. Zod only judges their issues: it forgives keys that one knows. */
function intersectionStep({ left, right }: DefOf<"intersection">, judge: Step): Step {
  const encodes = holdsCodec(left) || holdsCodec(right);
  return (payload, ctx) => {
    const [one, other] = [read(left, payload.value, ctx), read(right, payload.value, ctx)];
    const { issues } = fits(one) && fits(other) ? one : attempt(judge, [one, other], ctx);
    const merge = (held: unknown, a: unknown, b: unknown): unknown => {
      if (Object.is(a, b) || (a instanceof Date && b instanceof Date && +a === +b)) return a;
      const json = jsonOf(held, ctx);
      const areLists = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
      const areObjects = isPlainObject(a) && isPlainObject(b);
      // Zod joins plain data. In any other case, a side that hands the value on untouched yields.
      if (encodes || json !== held || !(areLists || areObjects)) {
        if (Object.is(b, held)) return a;
        if (Object.is(a, held)) return b;
      }
      if (areLists) return a.map((item, index) => merge(peek(json, index), item, b[index]));
      if (areObjects) {
        const merged = { ...a, ...b };
        for (const key in a) {
          if (Object.hasOwn(b, key)) merged[key] = merge(peek(json, key), a[key], b[key]);
        }
        return merged;
      }
      issues.push({ code: "invalid_type", expected: "one value from both sides", input: held });
      return a;
    };
    return adopt(payload, { value: merge(payload.value, one.value, other.value), issues });
  };
}
