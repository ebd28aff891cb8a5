import { toJson } from "../text.ts";

const lineWidth = 100;

/** A key of an object literal. Written plainly, `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === "__proto__") return '["__proto__"]';
  return /^(?:[A-Za-z_$][\w$]*|0|[1-9]\d{0,8})$/.test(name) ? name : toJson(name);
}

/** JSON data as JavaScript: on one line if that fits after `taken` columns, else broken up. */
export function literal(value: unknown, indent = "", taken = indent.length): string {
  const flat = oneLine(value);
  if (typeof value !== "object" || value === null || taken + flat.length < lineWidth) return flat;
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  let lines = "";
  for (const key of Object.keys(value)) {
    const each: unknown = Reflect.get(value, key);
    if (each === undefined) continue;
    const lead = isList ? inner : `${inner}${propertyKey(key)}: `;
    lines += `${lead}${literal(each, inner, lead.length)},\n`;
  }
  return isList ? `[\n${lines}${indent}]` : `{\n${lines}${indent}}`;
}

function oneLine(value: unknown): string {
  if (typeof value !== "object" || value === null) return toJson(value);
  if (Array.isArray(value)) return `[${value.map(oneLine).join(", ")}]`;
  // A plain loop, since this runs for every entry before V8 has compiled anything.
  let inside = "";
  for (const key of Object.keys(value)) {
    const each: unknown = Reflect.get(value, key);
    if (each !== undefined) inside += `${inside && ", "}${propertyKey(key)}: ${oneLine(each)}`;
  }
  return inside ? `{ ${inside} }` : "{}";
}
