import jsTokens from "js-tokens";
import { reasonOf } from "../../../../report.ts";
import { excerpt } from "../../../../text.ts";
import { isPlain } from "../../../values.ts";
import { roleOf } from "../../clues/column-names.ts";
import { namesBaseError } from "../../clues/words.ts";
import { isScalar } from "./values.ts";

/** An error class, or a function that only builds an error. */
export type Maker = ((...values: unknown[]) => unknown) & (new (...values: unknown[]) => unknown);

type Member = readonly [name: string, value: unknown];
type Facts = Record<string, unknown>;

/** What one maker tells of its error. */
export interface Examined {
  /** Its code, status and message. None, if it is no entry. */
  readonly facts?: Facts;
  /** Why those may be wrong or missing, as the rest of a sentence that starts with its name. */
  readonly fault?: string;
  /** Whether it takes the code or the status from its caller. */
  readonly asks?: boolean;
}

/** The fields of the one error that a maker was asked for, or what it threw. */
interface Sample {
  readonly fields: readonly Member[];
  readonly thrown?: string;
}

// Trying a flag reads the module again, and must not run its constructors again.
const samples = new WeakMap<Maker, Sample>();

/** Makes one error, and reads it. A base class leaves its fields to the caller, and is not called. */
export function examine(maker: Maker, isExtended: boolean): Examined {
  const source = skeletonOf(maker);
  const isClass = isErrorClass(maker);
  const isGeneral = isExtended || namesBaseError(maker.name);
  const parameters = parametersOf(maker);
  const asked = askedOf(maker);
  const asks = asked.length > 0;
  const isBare = Object.getPrototypeOf(maker) === Error && !/code|status/i.test(source);
  if (isGeneral && (asks || isBare)) return { asks };

  const { fields, thrown } = samples.get(maker) ?? sampleOf(maker, parameters);
  samples.set(maker, { fields, thrown });
  const isOwn = ([name, value]: Member): boolean =>
    fieldOf(name) === "status"
      ? /^\d+$/.test(String(value))
      : fieldOf(name) === "code" && !/\{|undefined|NaN/.test(String(value));
  // Classes of one module may call the status by different names.
  const own = fields
    .filter(isOwn)
    .map(([name, value]) => [fieldOf(name) === "status" ? "status" : name, value]);
  if (own.length === 0 && (isGeneral || !isClass)) return { asks };
  if (own.length === 0 && asks && source.includes("constructor(")) {
    return {
      asks,
      fault:
        "is left out: only its caller knows its code or status. Give it its own, or use --only",
    };
  }

  const passedOn = parameters.slice(0, maker.length).find((name) => fieldOf(name) === "msg");
  const written = String(
    fields.find(([name]) => fieldOf(name) === "msg")?.[1] ?? `{${passedOn ?? "message"}}`,
  );
  const message = withSlots(written, parameters, maker);
  const facts: Facts = { ...Object.fromEntries(own), message };
  const lost = fields
    .filter((member) => isIdentity(member[0]) && !isOwn(member))
    .map(([name]) => name);
  const missing = [...asked, ...lost.map(fieldOf)].find(
    (field) => field && !own.some(([name]) => fieldOf(name as string) === field),
  );
  const fix = "Convert the module once, and mend that entry";
  if (thrown !== undefined)
    return { facts, fault: `throws when it is made (${thrown}), so only its name is read. ${fix}` };
  if (missing === "status" || (missing && lost.length > 0)) {
    return { facts, fault: `takes its ${missing} from its caller, so the entry has none. ${fix}` };
  }
  const choices = [...headOf(maker).matchAll(/\?(\d{3,}):(\d{3,})/g)].flatMap(([, a, b]) => [a, b]);
  const chosen = own.find(([, value]) => choices.includes(String(value)));
  if (chosen) {
    return {
      facts,
      fault: `chooses its ${fieldOf(chosen[0] as string)}, which is read as ${chosen[1]}. ${fix}`,
    };
  }
  if ((/NaN|Invalid Date/.test(written) && message !== written) || hasUnseenPart(written, maker)) {
    return { facts, fault: `computes its message, which is read as ${excerpt(message)}. ${fix}` };
  }
  return { facts };
}

/** Whether a message holds the time, a random number, or the keys of an argument, which get no slot. */
function hasUnseenPart(message: string, maker: Maker): boolean {
  const source = String(maker);
  const hasNewDigits = message.match(/\d{4,}/g)?.some((digits) => !source.includes(digits));
  if (hasNewDigits && /newDate|Date\.now|random/.test(skeletonOf(maker))) return true;
  const listed = source.matchAll(/\$\{Object\.(?:keys|values|entries)\((\w+)\)/g);
  return [...listed].some(([, name = ""]) => parametersOf(maker).includes(name));
}

/** The fields, of code and status, that a maker's parameters fill. Nothing is called. */
export function askedOf(maker: Maker): string[] {
  const parameters = parametersOf(maker);
  const stored = lineageOf(maker).flatMap((each) => [
    ...skeletonOf(each).matchAll(/this\.(\w+)=(\w+)/g),
  ]);
  const names = [
    ...parameters,
    ...stored.flatMap(([, field = "", value = ""]) => (parameters.includes(value) ? field : [])),
  ];
  return names.filter(isIdentity).map((name) => fieldOf(name) as string);
}

function sampleOf(maker: Maker, parameters: readonly string[]): Sample {
  const values = parameters
    .slice(0, maker.length)
    .map((name) => (isWithheld(name, maker) ? undefined : slot(name, isAddedTo(name, maker))));
  try {
    return { fields: fieldsOf(isErrorClass(maker) ? new maker(...values) : maker(...values)) };
  } catch (error) {
    return { fields: [], thrown: reasonOf(error) };
  }
}

/** A parameter gets no slot where the maker may have a value of its own for it, as in `text || "Gone"`. */
function isWithheld(name: string, maker: Maker): boolean {
  if (hasFallback(name, maker)) return true;
  // A message that is only passed on may meet a default in a library's class.
  const isUsed = new RegExp(String.raw`\$\{[^}]*\b${name}\b|\b${name}\s*[.+[]|\+\s*${name}\b`).test(
    String(maker),
  );
  return (
    (fieldOf(name) === "msg" || isIdentity(name)) && !isUsed && !/^[^)]*\(\{/.test(headOf(maker))
  );
}

/** Whether a maker, or a class that it passes a parameter on to, tests for its absence. */
function hasFallback(name: string, maker: Maker): boolean {
  const fallback = new RegExp(
    String.raw`(?<![\w.])${name}(?:\|\||\?|&&|[!=]==?(?:undefined|null|void)|=(?![=>]))|(?:!|if\()${name}(?![\w.])`,
  );
  if (fallback.test(skeletonOf(maker))) return true;
  const parent: unknown = Object.getPrototypeOf(maker);
  if (!isErrorClass(parent)) return false;
  const passed = /super\(([^()]*)\)/.exec(headOf(maker))?.[1]?.split(",") ?? [];
  return hasFallback(parametersOf(parent as Maker)[passed.indexOf(name)] ?? name, parent as Maker);
}

/** In `count + 1`, a slot would be joined to the number as text. */
function isAddedTo(name: string, maker: Maker): boolean {
  return new RegExp(String.raw`\b${name}\+\d|\d\+${name}\b`).test(skeletonOf(maker));
}

/** Puts a slot where a missing or computed argument left its mark. */
function withSlots(text: string, parameters: readonly string[], maker: Maker): string {
  const source = String(maker);
  const marks = /NaN|Invalid Date|\bundefined\b/g;
  // The slots that the text has already are not the ones that were lost.
  const lost = parameters.filter((name) => !text.includes(`{${name}}`));
  let next = 0;
  return text.replace(marks, (mark) => {
    return source.includes(text) || parameters.length === 0
      ? mark
      : `{${lost[next++] ?? `arg${next}`}}`;
  });
}

/** An argument that reads as `{name}` in a text, as do its properties and what its methods give. */
function slot(name: string, isNumber = false, owner?: object): object {
  const self: object = new Proxy(owner ? () => owner : {}, {
    get(_, key) {
      if (key === "toJSON") return () => `{${name}}`;
      if (key === Symbol.iterator) return () => [self].values();
      if (typeof key === "string") return slot(key, false, self);
      return key === Symbol.toPrimitive ? () => (isNumber ? Number.NaN : `{${name}}`) : undefined;
    },
  });
  return self;
}

/** A class and the classes above it, or a function alone. */
function lineageOf(maker: object): object[] {
  const parent: unknown = Object.getPrototypeOf(maker);
  return isErrorClass(parent) ? [maker, ...lineageOf(parent as object)] : [maker];
}

/** The source of a function from its parameters on. A class may inherit its constructor. */
function headOf(maker: Maker): string {
  if (!isErrorClass(maker)) return skeletonOf(maker);
  const heads = lineageOf(maker).map((each) => /constructor\(.*/.exec(skeletonOf(each))?.[0]);
  return heads.find(Boolean) ?? "";
}

function parametersOf(maker: Maker): string[] {
  const [, first, second] = /^([\w$]+)=>|\(([^()]*)/.exec(headOf(maker)) ?? [];
  const list = first ?? second;
  return list ? list.split(",").map((each) => /^\w*/.exec(each)?.[0] || "message") : [];
}

function isIdentity(name: string): boolean {
  return /^(?:code|status)$/.test(fieldOf(name) ?? "") && (roleOf(name)?.rank ?? 2) < 2;
}

/** Whether a value extends `Error`, or a class that is named like one. */
export function isErrorClass(value: unknown): boolean {
  if (typeof value !== "function") return false;
  return (
    value.prototype instanceof Error ||
    /(?:Error|Exception)$/.test(Object.getPrototypeOf(value)?.name)
  );
}

/** A function's source without its spaces, comments and texts. Nothing, if it is very long. */
export function skeletonOf(maker: object): string {
  const source = Function.prototype.toString.call(maker);
  return [...jsTokens(source.length > 10_000 ? "" : source)]
    .filter(({ type }) => !/Comment|Space|Terminator|String|Template/.test(type))
    .map(({ value }) => value)
    .join("");
}

/** The filled fields of an error. NestJS keeps some in `response`, and GraphQL in `extensions`. */
function fieldsOf(error: unknown): Member[] {
  if (isScalar(error)) return [];
  const { response, extensions, message } = error as Facts;
  const inner = [response, extensions].filter(isPlain);
  // These may be getters.
  const usual = ["code", "errorCode", "status", "statusCode", "httpStatus"].map((name) => [
    name,
    (error as Facts)[name],
  ]);
  const all = Object.assign({}, error, Object.fromEntries(usual), ...inner) as Facts;
  return Object.entries({ ...all, message: all.message ?? message }).filter(
    ([name, value]) =>
      (roleOf(name)?.rank ?? 2) < 2 &&
      (typeof value === "number" || (typeof value === "string" && value !== "")),
  );
}

/** The field that a name suggests. */
export function fieldOf(name: string): string | undefined {
  return roleOf(name)?.field;
}
