import { isErrPack } from "../../catalog/err-pack.ts";
import { clip, limits } from "../../limits.ts";
import { type Notes, note } from "../notes.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON must escape them
const needsEscape = /["\\\u0000-\u001f\ud800-\udfff]/;

function isPlainText(text: string): boolean {
  // Starting a regular expression costs more than reading a short text.
  if (text.length > 24) return !needsEscape.test(text);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x20 || unit === 0x22 || unit === 0x5c || (unit >= 0xd800 && unit <= 0xdfff))
      return false;
  }
  return true;
}

/** A string as it stands between the quotes of its JSON. */
export function escapeText(text: string): string {
  return isPlainText(text) ? text : JSON.stringify(text).slice(1, -1);
}

/** `JSON.stringify` for a string, faster when nothing needs escaping. */
export function quote(text: string): string {
  return isPlainText(text) ? `"${text}"` : JSON.stringify(text);
}

/**
 * A copy of any value that is safe to serialise. A member that cannot be sent is dropped, and so
 * is the whole value if it is too large: a part could mislead. Each loss is noted under `name`.
 * A value that is not `bounded` may have any size and depth.
 */
export function toJson(value: unknown, name: string, notes: Notes, bounded = true): unknown {
  const ancestors: unknown[] = [];
  let room: number = bounded ? limits.jsonLength : Infinity;

  function drop(path: string, reason: string): undefined {
    note(notes, `dropped ${clip(path, 200)}: ${reason}`);
  }

  /** The length of a scalar's JSON, escapes included. */
  function lengthOf(scalar: unknown): number {
    if (typeof scalar !== "string") return String(scalar).length;
    return bounded && scalar.length <= room ? escapeText(scalar).length + 2 : scalar.length;
  }

  function member(owner: object, key: string | number, path: string): unknown {
    room -= typeof key === "string" ? lengthOf(key) + 2 : 1;
    try {
      const found: unknown = (owner as Record<string, unknown>)[key];
      return copy(isOpaque(found) ? found : applyToJson(found), path);
    } catch {
      return drop(path, "reading it threw");
    }
  }

  function copy(found: unknown, path: string): unknown {
    if (typeof found === "bigint") return drop(path, "a BigInt is not JSON");
    if (typeof found === "function" || typeof found === "symbol") return undefined;
    if (typeof found !== "object" || found === null) {
      const scalar = typeof found === "number" && !Number.isFinite(found) ? null : found;
      if (scalar !== undefined) room -= lengthOf(scalar);
      return scalar;
    }
    if (isOpaque(found)) return drop(path, "errors, binary data, maps and sets are not sent");
    if (ancestors.includes(found)) return drop(path, "it is circular");
    if (bounded && ancestors.length >= limits.jsonDepth)
      return drop(path, `deeper than ${limits.jsonDepth}`);
    ancestors.push(found);
    room -= 2;
    try {
      return Array.isArray(found) ? copyArray(found, path) : copyObject(found, path);
    } finally {
      ancestors.pop();
    }
  }

  function copyArray(array: readonly unknown[], path: string): unknown[] {
    const items: unknown[] = [];
    for (let index = 0; index < array.length && room >= 0; index++) {
      const item = member(array, index, `${path}[${index}]`);
      items.push(item === undefined ? copy(null, path) : item);
    }
    return items;
  }

  function copyObject(object: object, path: string): object {
    const members: Record<string, unknown> = {};
    for (const key of Object.keys(object)) {
      if (room < 0) break;
      const item =
        key === "__proto__"
          ? drop(`${path}.${key}`, "the key could pollute a client's objects")
          : member(object, key, `${path}.${key}`);
      if (item !== undefined) members[key] = item;
    }
    return members;
  }

  const result = member([value], 0, name);
  return room < 0 ? drop(name, `larger than ${limits.jsonLength} characters`) : result;
}

/** What `JSON.stringify` sees of a value: what its `toJSON` gives, if it has one. */
export function applyToJson(value: unknown): unknown {
  if (typeof value !== "object" && typeof value !== "bigint") return value;
  const toJSON = (value as { toJSON?: unknown } | null)?.toJSON;
  return typeof toJSON === "function" ? toJSON.call(value, "") : value;
}

// A foreign error's own fields can hold a whole request, credentials included.
function isOpaque(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (value instanceof Error) return !isErrPack(value);
  return value instanceof Map || value instanceof Set || ArrayBuffer.isView(value);
}
