import { keys, notedByPlugin, type Part, written } from "./metadata.ts";

/** A class that @nestjs/swagger makes a component of. */
export type Model = { readonly name: string; readonly prototype: object };

const builtIns = new Map<unknown, Part>([
  [String, { type: "string" }],
  [Number, { type: "number" }],
  [Boolean, { type: "boolean" }],
  [Object, { type: "object" }],
  [Array, { type: "array", items: {} }],
  [Date, { type: "string", format: "date-time" }],
  [BigInt, { type: "integer", format: "int64" }],
]);

/** The schema of the `type` of an `@ApiResponse`. A DTO is added to `models`, and referred to. */
export function schemaOfType(given: unknown, models: Model[]): Part {
  if (typeof given === "string") return { type: given };
  if (Array.isArray(given)) return { type: "array", items: schemaOfType(given[0], models) };
  // `type: () => Cat` puts off a circular import.
  if (typeof given === "function" && given.name === "type") return schemaOfType(given(), models);
  if (typeof given !== "function" || builtIns.has(given)) return builtIns.get(given) ?? {};
  models.push(given);
  return { $ref: refTo(given) };
}

function refTo(model: Model): string {
  const named: Part[] = Reflect.getOwnMetadata(keys.schema, model) ?? [];
  // nestjs-zod renames the component of a schema that has an id, and mends no nested reference.
  const id =
    "isZodDto" in model
      ? Object.values(notedByPlugin(model))[0]?.["x-nestjs_zod-parent-id"]
      : undefined;
  return `#/components/schemas/${id ?? named.at(-1)?.name ?? model.name}`;
}

/** The named Zod schemas that a part refers to, directly or through one another. */
export function modelsIn(part: object, schemas: Readonly<Record<string, Part>>): Model[] {
  const namesIn = (each: object): string[] =>
    [...JSON.stringify(each).matchAll(/"#\/components\/schemas\/([^"]+)"/g)]
      .map(([, name]) => name as string)
      .filter((name) => Object.hasOwn(schemas, name));
  const names = new Set(namesIn(part));
  for (const name of names) for (const next of namesIn(schemas[name] as Part)) names.add(next);
  return [...names].map((name) => modelOf(name, schemas[name] as Part));
}

/** A class that stands for a finished schema, since only a class can become a component. */
function modelOf(name: string, schema: Part): Model {
  const model = Object.defineProperty(class {}, "name", { value: name });
  Reflect.defineMetadata(
    keys.extension,
    { type: undefined, properties: undefined, ...schema },
    model,
  );
  return model;
}

/** Stands for the keys of a model that is registered where errpack cannot see it. */
export const unseenKeys = "*";

/** The keys that a schema or its example gives an object, as far as `models` tell. */
export function keysOf(schema: Part, models: readonly Model[]): string[] {
  const model = schema.$ref ? models.find((each) => refTo(each) === schema.$ref) : undefined;
  const decorated = model ? (written<string[]>(keys.properties, model.prototype) ?? []) : [];
  return [
    ...(schema.$ref && !model ? [unseenKeys] : []),
    ...Object.keys(schema.properties ?? schema.example ?? {}),
    ...decorated.map((key) => key.slice(1)),
    ...Object.keys(model ? notedByPlugin(model) : {}),
    ...((schema.allOf ?? []) as Part[]).flatMap((member) => keysOf(member, models)),
  ];
}
