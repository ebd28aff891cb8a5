import { contractIn } from "../../../../guard/exported-packers.ts";
import { isPlain } from "../../../values.ts";
import { roleOf } from "../../clues/column-names.ts";
import { most } from "../../clues/kinds.ts";
import { namesFailure, namesHelper } from "../../clues/words.ts";

/** Whether a value is text, a number, a flag or nothing. */
export function isScalar(value: unknown): boolean {
  return value === null || !["object", "function", "symbol"].includes(typeof value);
}

/** Whether what is not data may be an error, by its name or by the code that it returns. */
export function mayBeEntry(name: string, value: unknown): boolean {
  if (isClass(value) || "~standard" in Object(value) || namesHelper(name)) return false;
  if (/^[A-Z\d]/.test(name) || namesFailure(name.replace(/error/gi, " "))) return true;
  const source = typeof value === "function" ? Function.prototype.toString.call(value) : "";
  return source.length < 400 && /\bcode: ?(?:-?\d|["'])/.test(source);
}

/** The keys and values of an object, an enum, a Map, a class's statics or an instance with a code. */
export function membersOf(value: unknown, isExport: boolean): [string, unknown][] | undefined {
  if (value instanceof Map) return [...value].map(([key, each]) => [String(key), each]);
  const object: Record<string, unknown> = Object(value);
  if (isScalar(value) || contractIn(value) || "~standard" in object) return undefined;
  // Before classes, statics were set on a function.
  const hasStatics = isClass(value) || most(Object.keys(object), (key) => /^[A-Z]/.test(key));
  if (typeof value === "function" && !hasStatics) return undefined;
  const isError = value instanceof Error;
  const own = Object.keys(object).filter((key) => !isError || (key !== "name" && key !== "stack"));
  const keys = isError ? [...new Set([...own, "message"])] : own;
  const isData = isExport || keys.some((key) => /^(?:code|msg)$/.test(roleOf(key)?.field ?? ""));
  if (!isPlain(value) && (keys.length === 0 || !(isData || typeof value === "function")))
    return undefined;
  const members = keys.map((key): [string, unknown] => [key, valueAt(object, key)]);
  // A numeric enum also maps each number back to its name.
  const isReverse = ([key, name]: [string, unknown]): boolean =>
    typeof name === "string" && typeof object[name] === "number" && String(object[name]) === key;
  const values = new Set(
    members.flatMap(([key, each]) => (isScalar(each) && each !== key ? [] : [each])),
  );
  return members.filter((member) => !isReverse(member) && !isIndexOf(values, member[1]));
}

/** Whether a list or a Map only holds the entries beside it once more, for looking them up. */
function isIndexOf(siblings: ReadonlySet<unknown>, value: unknown): boolean {
  const items = Array.isArray(value) || value instanceof Map ? [...value.values()] : [];
  return items.length > 0 && items.every((item) => siblings.has(item));
}

function valueAt(object: Record<string, unknown>, key: string): unknown {
  try {
    return object[key];
  } catch {
    return Symbol("a getter that throws");
  }
}

function isClass(value: unknown): boolean {
  return typeof value === "function" && /^class\b/.test(Function.prototype.toString.call(value));
}

/** The text of a function that only fills a template, as ``(id) => `No user ${id}` `` does. */
export function templateOf(value: object): string | undefined {
  const source = Function.prototype.toString.call(value);
  const text = /^[^=`]{0,200}=>\s*`([^`\\]*)`$/.exec(source)?.[1];
  return text &&
    /\p{L}/u.test(text.replace(/\$\{\w+\}/g, "")) &&
    !/\$\{(?![A-Za-z_]\w*\})/.test(text)
    ? text
    : undefined;
}
