// What types match to look inside a schema. Each costs far less than a comparison with `$ZodType`.

/** Any schema of Zod 4. */
export interface AnyZod {
  readonly _zod: object;
}

/** A schema with this definition, as in `Schema extends WithDef<infer Def>`. */
export type WithDef<Def> = { readonly _zod: { readonly def: Def } };

/** An object schema with this config. */
export type WithConfig<Config> = { readonly _zod: { readonly config: Config } };

/** A schema that takes this type. */
export type WithInput<Input> = { readonly _zod: { readonly input: Input } };
