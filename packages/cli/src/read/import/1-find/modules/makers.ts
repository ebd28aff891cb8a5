import jsTokens from "js-tokens";
import { roleOf } from "../../clues/column-names.ts";
import { most } from "../../clues/kinds.ts";
import { namesBaseError } from "../../clues/words.ts";
import { isPlain, isScalar } from "./values.ts";

type Member = readonly [name: string, value: unknown];
type Maker = ((...values: unknown[]) => unknown) & (new (...values: unknown[]) => unknown);
type Facts = Record<string, unknown>;

// An export, and a group in it.
const maxDepth = 2;

// A function is called only if its whole body builds one error or one object, and calls nothing else.
const builder = String.raw`new[\w$.]*(?:Error|Exception)|(?:\(0,[\w$]+\.)?(?:create|make|build)\w*(?:Error|Exception)\)?`;
const call = String.raw`(?:${builder})\([^()]*\)`;
const literal = String.raw`\{[^();]*\}`;
const factory = new RegExp(
  String.raw`^[\w$]*(?:\([^()]*\))?(?:=>(?:${call}|\(${literal}\))|(?:=>)?\{return(?:${call}|${literal});?\})$`,
);

/**
 * Puts the fields of its error in the place of each error class and factory, and counts those.
 * In a module that has a table, only those among its entries are called.
 */
export function withMadeErrors(
  exports: readonly Member[],
  hasTable: boolean,
): { exports: Member[]; count: number } {
  let count = 0;
  // What is exported under two names must stay one object.
  const replaced = new Map<unknown, unknown>();
  const replace = (members: readonly Member[], depth: number): Member[] => {
    const parents = new Set(members.map(([, value]) => Object.getPrototypeOf(Object(value))));
    const hasFunctions = members.some(([, value]) => typeof value === "function");
    const mayMake = !hasTable || (hasFunctions && depth < maxDepth && most(members, isEntry));
    const replacement = ([name, value]: Member): unknown => {
      const inner = depth > 0 ? membersIn(value) : [];
      const made = inner.every(([, each]) => isScalar(each)) ? inner : replace(inner, depth - 1);
      if (made.some(([, each], at) => !Object.is(each, inner[at]?.[1])))
        return Object.fromEntries(made);
      const facts =
        mayMake && name !== "default" && isMaker(value) && factsOf(value, parents.has(value));
      if (facts) count++;
      return facts || value;
    };
    return members.map((member) => {
      const [name, value] = member;
      if (isScalar(value)) return member;
      if (!replaced.has(value)) replaced.set(value, replacement(member));
      return [name, replaced.get(value)];
    });
  };
  return { exports: replace(exports, maxDepth), count };
}

function isEntry([, value]: Member): boolean {
  return isPlain(value) && Object.keys(value).some((name) => fieldOf(name) === "msg");
}

/** An object's members, or a class's static ones. */
function membersIn(value: unknown): Member[] {
  if (typeof value !== "function" && (!isPlain(value) || Array.isArray(value))) return [];
  return Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, each]) => each.enumerable || typeof each.value === "function")
    .map(([name, each]) => [name, each.value]);
}

/** The codes that an error class spells out in its source. */
export function codesSpeltBy(value: unknown): string[] {
  const source = isErrorClass(value) ? Function.prototype.toString.call(value) : "";
  return (
    source.match(/(?<=["'])[A-Z][A-Z\d]*_[A-Z\d_]+(?=["'])|(?<=[cC]ode\W{1,4}|super\()\d{4,}/g) ??
    []
  );
}

/** Whether a value extends `Error`, or a class that is named like one. */
function isErrorClass(value: unknown): boolean {
  if (typeof value !== "function") return false;
  return (
    value.prototype instanceof Error ||
    /(?:Error|Exception)$/.test(Object.getPrototypeOf(value)?.name)
  );
}

function isMaker(value: unknown): value is Maker {
  if (typeof value !== "function") return false;
  return isErrorClass(value) || factory.test(skeletonOf(value));
}

/** A function's source without its spaces, comments and texts. Nothing, if it is very long. */
function skeletonOf(maker: object): string {
  const source = Function.prototype.toString.call(maker);
  return [...jsTokens(source.length > 10_000 ? "" : source)]
    .filter(({ type }) => !/Comment|Space|Terminator|String|Template/.test(type))
    .map(({ value }) => value)
    .join("");
}

/** The code, status and message that a maker gives its error. A base class leaves them to its caller. */
function factsOf(maker: Maker, isExtended: boolean): Facts | undefined {
  const parameters = parametersOf(maker);
  const slots = parameters.slice(0, maker.length).map(slot);
  const [bare, filled] = [make(maker, []), make(maker, slots)];
  const isOwn = ([name, value]: Member): boolean =>
    fieldOf(name) === "status"
      ? /^\d+$/.test(String(value))
      : fieldOf(name) === "code" && !/\{|undefined/.test(String(value));
  const facts = (bare.length > 0 ? bare : filled).filter(isOwn);
  const asks = parameters.some((name) => /^(?:code|status)$/.test(fieldOf(name) ?? ""));
  const isGeneral = isExtended || namesBaseError(maker.name);
  const isClass = isErrorClass(maker);
  if (facts.length > 0 ? asks && isGeneral : asks || isGeneral || !isClass) return undefined;
  const message = [...bare, ...filled].find(
    ([name, value]) => fieldOf(name) === "msg" && !/\bundefined\b/.test(String(value)),
  );
  // Classes of one module may call the status by different names.
  const named = facts.map(([name, value]) => [fieldOf(name) === "status" ? "status" : name, value]);
  return { ...Object.fromEntries(named), message: message?.[1] ?? "{message}" };
}

function parametersOf(maker: Maker): string[] {
  const head = isErrorClass(maker) ? /constructor\(([^()]*)/ : /^([\w$]+)=>|\(([^()]*)/;
  const [, first, second] = head.exec(skeletonOf(maker)) ?? [];
  return (first ?? second ?? "").split(",").map((each) => /^\w*/.exec(each)?.[0] || "message");
}

/** An argument that reads as `{name}` in a text, as does each of its properties. */
function slot(name: string): object {
  const get = (_: object, key: string | symbol): unknown => {
    if (typeof key === "string") return slot(key);
    return key === Symbol.toPrimitive ? () => `{${name}}` : undefined;
  };
  return new Proxy({}, { get });
}

/** The fields of the error that a maker gives for some arguments. None, if it throws. */
function make(maker: Maker, values: readonly unknown[]): Member[] {
  try {
    return fieldsOf(isErrorClass(maker) ? new maker(...values) : maker(...values));
  } catch {
    return [];
  }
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

function fieldOf(name: string): string | undefined {
  return roleOf(name)?.field;
}
