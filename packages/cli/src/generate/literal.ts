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
  const lines = members(value).map(
    ([lead, each]) => `${inner}${lead}${literal(each, inner, inner.length + lead.length)},\n`,
  );
  return Array.isArray(value) ? `[\n${lines.join("")}${indent}]` : `{\n${lines.join("")}${indent}}`;
}

function oneLine(value: unknown): string {
  if (typeof value !== "object" || value === null) return toJson(value);
  const inside = members(value)
    .map(([lead, each]) => lead + oneLine(each))
    .join(", ");
  if (Array.isArray(value)) return `[${inside}]`;
  return inside ? `{ ${inside} }` : "{}";
}

function members(value: object): [lead: string, value: unknown][] {
  if (Array.isArray(value)) return value.map((each) => ["", each]);
  return Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => [`${propertyKey(key)}: `, each]);
}
