// @nestjs/swagger has no hook. It reads what its decorators leave, so that is what errpack rewrites.

/** A schema, a response or any other part of a document. */
export type Part = Readonly<Record<string, unknown>>;

/** The keys of the metadata that @nestjs/swagger reads, from version 7 on. */
export const keys = {
  responses: "swagger/apiResponse",
  extraModels: "swagger/apiExtraModels",
  produces: "swagger/apiProduces",
  operation: "swagger/apiOperation",
  parameters: "swagger/apiParameters",
  tags: "swagger/apiUseTags",
  security: "swagger/apiSecurity",
  extension: "swagger/apiExtension",
  schema: "swagger/apiSchema",
  properties: "swagger/apiModelPropertiesArray",
} as const;

const writtenKey = Symbol.for("errpack.written");

/** What the app's own decorators left, even after another app has rewritten it. */
export function written<Value>(key: string, target: object): Value | undefined {
  const value = Reflect.getMetadata(key, target);
  return value?.[writtenKey] ? value[writtenKey].value : value;
}

/** Replaces a target's metadata. Nothing is computed unless a document is made. */
export function rewrite<Value extends object>(
  key: string,
  target: object,
  empty: Value,
  compute: () => Value,
): void {
  const own = { value: written(key, target) };
  const lazy = new Proxy(empty, {
    get: (_, name) => (name === writtenKey ? own : Reflect.get(compute(), name)),
    has: (_, name) => Reflect.has(compute(), name),
    ownKeys: () => Reflect.ownKeys(compute()),
    getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(compute(), name),
  });
  Reflect.defineMetadata(key, lazy, target);
}

/** Gives a target back what the app's own decorators left. */
export function restore(target: object): void {
  for (const key of Object.values(keys)) {
    const own = Reflect.getMetadata(key, target)?.[writtenKey];
    if (own) Reflect.defineMetadata(key, own.value, target);
  }
}

/** What Nest's compiler plugin noted on a class and on those that it extends, by member. */
export function notedByPlugin(owner: object, asked = owner): Readonly<Record<string, Part>> {
  const factory = Object(owner)._OPENAPI_METADATA_FACTORY;
  if (!factory) return {};
  return { ...notedByPlugin(Object.getPrototypeOf(owner), asked), ...factory.call(asked) };
}
