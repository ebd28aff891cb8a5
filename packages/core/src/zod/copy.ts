import { type $ZodType, clone } from "zod/v4/core";

type Mapper = (child: $ZodType) => $ZodType;

const childKeys = [
  "innerType",
  "element",
  "in",
  "out",
  "left",
  "right",
  "valueType",
  "catchall",
  "rest",
];

/** A copy of a schema, with some members of its definition changed. */
export function copyOf<Schema extends $ZodType>(schema: Schema, changes: object): Schema {
  // Copying descriptors leaves the getters of recursive schemas and of defaults uncalled.
  const [old, changed] = [schema._zod.def, changes].map(Object.getOwnPropertyDescriptors);
  const def = Object.defineProperties({}, { ...old, ...changed }) as Schema["_zod"]["def"];
  return clone(schema, def, { parent: true });
}

/** A copy of a schema with each child mapped. Where a schema can recur, that is done on demand. */
export function mapChildren(schema: $ZodType, map: Mapper, changes: object = {}): $ZodType {
  const def: Record<string, unknown> = Object(schema._zod.def);
  const mapped: Record<string, unknown> = {};
  for (const key of childKeys) if (def[key]) mapped[key] = map(def[key] as $ZodType);
  for (const key of ["items", "options"]) {
    if (def[key]) mapped[key] = (def[key] as $ZodType[]).map((child) => map(child));
  }
  if (def.type === "lazy") {
    mapped.getter = () => map(Object(schema._zod).innerType);
    // Zod keeps what the old getter gave in the definition.
    mapped._cachedInner = undefined;
  }
  if (def.type === "object") {
    const shape = def.shape as Record<string, $ZodType>;
    mapped.shape = {};
    for (const key of Object.keys(shape)) {
      const get = (): $ZodType => map(shape[key] as $ZodType);
      Object.defineProperty(mapped.shape, key, { get, enumerable: true });
    }
  }
  return copyOf(schema, { ...mapped, ...changes });
}
