import { entryOf, isPlainObject } from "@errpack/core/internal-catalog";
import type { Contract } from "@errpack/core/internal-plan";

// Core's own key. Importing it would load Zod, which a module of plain data does not need.
const contractKey = Symbol.for("errpack.compiled");

/** The contract of a packer or a route; nothing for any other value. */
export function contractIn(value: unknown): Contract | undefined {
  // A proxy, such as an RPC client, may give something for every key that it is asked.
  return contractKey in Object(value) ? Object(value)[contractKey] : undefined;
}

/** What `packersAsDeclared` finds, sorted by path. */
export function packersIn(exports: Readonly<Record<string, unknown>>): Map<string, unknown> {
  return new Map(packersAsDeclared(exports).sort(([a], [b]) => (a < b ? -1 : Number(a > b))));
}

/**
 * The packers and routes that a module exports, each with its path, as in `api.users.get`.
 * They may stand alone, or in objects, arrays and namespaces.
 */
export function packersAsDeclared(
  exports: Readonly<Record<string, unknown>>,
): [path: string, packer: unknown][] {
  const found: [path: string, packer: unknown][] = [];
  const deepGroups = new Set<object>();
  // Near the top, a group is listed under each of its names. Deeper down, once is enough.
  const enters = (group: object, ancestors: readonly object[]): boolean => {
    if (ancestors.includes(group)) return false;
    if (ancestors.length < 6) return true;
    const isNew = !deepGroups.has(group) && deepGroups.size < 100_000 && ancestors.length < 100;
    deepGroups.add(group);
    return isNew;
  };
  const search = (group: object, prefix: string, ancestors: readonly object[]): void => {
    for (const key of Object.keys(group)) {
      const value = memberOf(group, key);
      if (contractIn(value)) found.push([prefix + key, value]);
      else if (isGroup(value) && enters(value, ancestors)) {
        // A default export, like the one of CommonJS, only bundles the names in it.
        const path = prefix + key === "default" ? "" : `${prefix}${key}.`;
        search(value, path, [...ancestors, value]);
      }
    }
  };
  search(exports, "", [exports]);
  return found;
}

/** The catalog entries that a module's packers and routes name, each once. */
export function entriesOfPackers(exports: Readonly<Record<string, unknown>>): unknown[] {
  const named = [...packersIn(exports).values()].map(
    (packer) => contractIn(packer)?.options.errors,
  );
  const factories = [...new Set(named)].flatMap((errors) => Object.values(errors ?? {}));
  return [...new Set(factories)].filter((factory) => entryOf(factory));
}

function isGroup(value: unknown): value is object {
  return (Array.isArray(value) || isPlainObject(value)) && !("~standard" in value);
}

function memberOf(group: object, key: string): unknown {
  try {
    return Reflect.get(group, key);
  } catch {
    // A getter that throws, such as a setting that is not set, holds no packer.
    return undefined;
  }
}
