import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { memo } from "../../memo.ts";
import { applyToJson } from "../write/json.ts";
import { isArkType, withoutUndeclared } from "./arktype.ts";
import { refusePromise } from "./reading.ts";

type Path = readonly PropertyKey[];
type Container = Record<PropertyKey, unknown>;

/** What a Standard Schema's `validate` gives. */
interface Result {
  readonly value?: unknown;
  readonly issues?: readonly { readonly path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** What JSON leaves out or turns into text or a number, by the copy and key that held it. */
type Originals = Map<unknown, Map<string, unknown>>;

const validatorOf = memo((schema: PayloadSchema) => {
  const standard = (isArkType(schema) ? withoutUndeclared(schema) : schema)["~standard"];
  return refusePromise((value: unknown) => standard.validate(value) as Result);
});

/**
 * Validates data as JSON would see it. We cannot look into the schema, so where it refuses the
 * JSON of a date or an id, or misses a member that has none, it is tried again with the value itself.
 */
export function validateStandard(
  schema: PayloadSchema,
  data: unknown,
): { value: unknown; issues: { path: Path }[] } {
  const validate = validatorOf(schema);
  const originals: Originals = new Map();
  const box = jsonView([data], originals);
  let result = validate(box[0]);
  if (result.issues && originals.size > 0) {
    for (const path of pathsOf(result)) restore(box, [0, ...path], originals);
    result = validate(box[0]);
  }
  return { value: result.value, issues: pathsOf(result).map((path) => ({ path })) };
}

function pathsOf({ issues }: Result): Path[] {
  if (!issues) return [];
  // Not `map`: ArkType's lists are subclasses of Array.
  const paths = Array.from(issues, ({ path = [] }) =>
    Array.from(path, (step) => (typeof step === "object" ? step.key : step)),
  );
  return paths.length > 0 ? paths : [[]];
}

/** A copy with every `toJSON` applied. A cycle stays one, since the schema may well drop it. */
function jsonView(root: object, originals: Originals): Container {
  const copies = new Map<object, { json: object; copy: Container }>();
  const copyOf = (source: object, json: object): Container => {
    const copy = Object(Array.isArray(json) ? new Array(json.length) : {});
    copies.set(source, { json, copy });
    return copy;
  };
  const view = copyOf(root, root);
  // A Map's iterator reaches what is added on the way.
  for (const { json: owner, copy } of copies.values()) {
    for (const [key, source] of Object.entries(owner)) {
      if (key === "__proto__") continue;
      const known = copies.get(source)?.copy;
      const json = known ?? applyToJson(source);
      if (hasMembers(json)) copy[key] = known ?? copyOf(source, json);
      else {
        const isWritten = Array.isArray(copy) || !/^(undefined|function|symbol)$/.test(typeof json);
        if (isWritten) copy[key] = json;
        // Put back, a second `toJSON` would run when the result is written.
        if (isWritten ? Object.is(json, source) : key === "toJSON") continue;
        originals.set(copy, (originals.get(copy) ?? new Map()).set(key, source));
      }
    }
  }
  return view;
}

/** An array, a plain object or an instance of the app's class; not a set, a map or binary data. */
function hasMembers(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return !(value instanceof Set || value instanceof Map || ArrayBuffer.isView(value));
}

/** Puts back the original at a path. A union blames only itself, so all below it is put back too. */
function restore(view: Container, path: Path, originals: Originals): void {
  const owner = path.slice(0, -1).reduce((at, key) => Object(at[key]), view);
  const key = String(path.at(-1));
  if (originals.get(owner)?.has(key)) {
    owner[key] = originals.get(owner)?.get(key);
    return;
  }
  const below = new Set([owner[key]]);
  for (const each of below) {
    if (!hasMembers(each)) continue;
    for (const child of Object.values(each)) below.add(child);
    for (const [at, original] of originals.get(each) ?? []) Object(each)[at] = original;
  }
}
