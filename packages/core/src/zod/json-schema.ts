import { type $ZodType, type ToJSONSchemaParams, toJSONSchema } from "zod/v4/core";
import { reachable } from "../reachable.ts";
import { childrenOf } from "./children.ts";
import { defOf, isKnownType } from "./definition.ts";

type Options = Pick<ToJSONSchemaParams, "io" | "unrepresentable" | "override">;

/** Zod's `toJSONSchema`, but a type that nothing can describe allows any value, and never throws. */
export function describeInJsonSchema(schema: $ZodType, options: Options): Record<string, unknown> {
  // Zod also describes the schema that each one was copied from.
  const reached = reachable(schema, (each) => childrenOf(each).concat(each._zod.parent ?? []));
  const unknown = reached.filter((each) => !isKnownType(defOf(each)));
  const undo = unknown.map((each) => disguise(each._zod as Hooks));
  const restore = (): void => {
    for (const each of undo.splice(0)) each();
  };
  try {
    return toJSONSchema(schema, {
      ...options,
      override(part) {
        // Zod has described every part by now, and the caller must see them as they are.
        restore();
        options.override?.(part);
      },
    });
  } finally {
    restore();
  }
}

/** The two ways in which a schema may describe itself. Older versions of Zod have only the first. */
interface Hooks {
  readonly def: object;
  readonly parent?: unknown;
  readonly toJSONSchema?: () => unknown;
  readonly processJSONSchema?: (ctx: unknown, json: object, params: unknown) => void;
}

/** Makes a schema pass for `z.any()`, with hooks that never fail. Gives the function that undoes it. */
function disguise(hooks: Hooks): () => void {
  const { def, parent, toJSONSchema, processJSONSchema } = hooks;
  const fill = (ctx: unknown, json: object, params?: unknown): object => {
    try {
      if (toJSONSchema) Object.assign(json, toJSONSchema.call(hooks));
      else processJSONSchema?.call(hooks, ctx, json, params);
    } catch {
      // Its library has no description of it.
    }
    return json;
  };
  Object.assign(hooks, {
    // Zod 3.25 throws on any type that it does not know.
    def: Object.create(def, { type: { value: "any" } }),
    // Zod crashes on this hook in a copy, as `.describe()` and `.meta()` make one.
    toJSONSchema: toJSONSchema && !parent ? () => fill(undefined, {}) : undefined,
    processJSONSchema: fill,
  });
  return () => Object.assign(hooks, { def, toJSONSchema, processJSONSchema });
}
