import { isPlain } from "../../../values.ts";
import { most } from "../../clues/kinds.ts";
import { examine, fieldOf, isErrorClass, type Maker, skeletonOf } from "./examine.ts";
import { isScalar } from "./values.ts";

type Member = readonly [name: string, value: unknown];

// An export, and a group in it.
const maxDepth = 2;

// A function is called only if its whole body builds one error or one object, and calls nothing else.
// Once compiled, a default import is `_appError.default`.
const builder = String.raw`new[\w$.]*(?:Error|Exception|(?:[eE]rror|[eE]xception)\d*\.default)|(?:\(0,[\w$]+\.)?(?:create|make|build)\w*(?:Error|Exception)\)?`;
const call = String.raw`(?:${builder})\([^()]*\)`;
const literal = String.raw`\{[^();]*\}`;
const factory = new RegExp(
  String.raw`^[\w$]*(?:\([^()]*\))?(?:=>(?:${call}|\(${literal}\))|(?:=>)?\{return(?:${call}|${literal});?\})$`,
);

/** A module's exports, with the errors of its classes and factories in their place. */
export interface Made {
  readonly exports: Member[];
  readonly count: number;
  /** What may have been misread. */
  readonly warnings: readonly string[];
  /** The classes that leave both their code and their status to the caller. */
  readonly unknown: readonly string[];
}

/**
 * Puts the fields of its error in the place of each error class and factory, and counts those.
 * In a module that has a table, only those among its entries are called.
 */
export function withMadeErrors(exports: readonly Member[], hasTable: boolean): Made {
  let count = 0;
  const [warnings, unknown]: [string[], string[]] = [[], []];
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
      if (!mayMake || name === "default" || !isMaker(value)) return value;
      const { facts, fault, asks } = examine(value, parents.has(value));
      if (fault) warnings.push(`${name} ${fault}.`);
      if (facts) count++;
      else if (asks) unknown.push(name);
      return facts ?? value;
    };
    return members.map((member) => {
      const [name, value] = member;
      if (isScalar(value)) return member;
      if (!replaced.has(value)) replaced.set(value, replacement(member));
      return [name, replaced.get(value)];
    });
  };
  return { exports: replace(exports, maxDepth), count, warnings, unknown };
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

function isMaker(value: unknown): value is Maker {
  if (typeof value !== "function") return false;
  return isErrorClass(value) || factory.test(skeletonOf(value));
}
