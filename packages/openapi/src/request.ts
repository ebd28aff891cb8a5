import { absentValue, declaredKeys, mediaTypes, membersOf } from "@errpack/core/internal-adapter";
import {
  type EndpointContract,
  isRecord,
  isZod,
  type PayloadSchema,
  paramNames,
  tryParse,
} from "@errpack/core/internal-plan";
import type { ComponentStore } from "./component-store.ts";
import { inputSchemaOf } from "./convert.ts";
import { inDialect } from "./dialect.ts";
import { inline } from "./inline.ts";
import { alternativesOf, anyOf, type JsonSchema, resolved } from "./json-schema.ts";
import { issuesOf } from "./sent-values.ts";

/** An OpenAPI Parameter Object. */
export interface Parameter {
  name: string;
  in: string;
  [key: string]: unknown;
}

/** The keys of an operation that describe its request. */
export interface RequestParts {
  parameters?: Parameter[];
  requestBody?: object;
  /** Swagger 2.0 alone has it. */
  consumes?: string[];
}

/** One key of an object. */
interface Field {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly required: boolean;
}

type SchemaPlacer = (schema: JsonSchema) => JsonSchema;

/** An endpoint's parameters and body. `name` begins the name of a recursive model that has none. */
export function requestOf(
  { route: { endpoint, input, bodyType } }: EndpointContract,
  store: ComponentStore,
  name: string,
): RequestParts {
  const place: SchemaPlacer = (schema) => store.place(schema, `${name}Input`);
  const isSwagger = store.dialect === "2.0";
  const describe = (fields: readonly Field[], where: string): Parameter[] =>
    fields.map((field) =>
      isSwagger ? swaggerParameter(field, where) : parameter(field, where, place),
    );

  const params = textFields(input.params);
  const inPath = paramNames(endpoint.path).map((name) => {
    const { schema = {} } = params.find((field) => field.name === name) ?? {};
    return {
      name,
      schema: Object.keys(schema).length > 0 ? schema : { type: "string" },
      required: true,
    };
  });
  const parameters = [
    ...describe(inPath, "path"),
    ...describe(textFields(input.query), "query"),
    ...(input.query && !isSwagger ? otherKeys(input.query, place) : []),
    ...describe(textFields(input.headers), "header"),
  ];
  const { body } = input;
  if (!body) return parameters.length > 0 ? { parameters } : {};

  const required = !takes(body, undefined);
  if (isSwagger) {
    const inBody =
      bodyType === "json"
        ? [{ name: "body", in: "body", required, schema: place(objectSchemaOf(body)) }]
        : describe(textFields(body), "formData");
    return { consumes: [mediaTypes[bodyType]], parameters: [...parameters, ...inBody] };
  }
  const media = bodyType === "json" ? { schema: place(objectSchemaOf(body)) } : form(body, place);
  const requestBody = { required, content: { [mediaTypes[bodyType]]: media } };
  return { ...(parameters.length > 0 && { parameters }), requestBody };
}

function takes(schema: PayloadSchema, value: unknown): boolean {
  return isZod(schema)
    ? tryParse(schema, value) !== undefined
    : issuesOf(schema, value)?.length === 0;
}

/** A schema's JSON Schema. If its library gives none, the keys of an object are still known. */
function objectSchemaOf(schema: PayloadSchema): JsonSchema {
  const json = inputSchemaOf(schema);
  const keys = Object.keys(json).length === 0 && declaredKeys(schema);
  if (!keys) return json;
  const missing = issuesOf(schema, {})?.map(({ path }) => Object(path?.[0]).key ?? path?.[0]);
  const required = keys.filter((key) => missing?.includes(key));
  const properties = Object.fromEntries(keys.map((key) => [key, {}]));
  return { type: "object", properties, ...(required.length > 0 && { required }) };
}

/** The keys of an object. In a union, a key is required only if each member requires it. */
function fieldsOf(schema: JsonSchema): Field[] {
  const members = alternativesOf(schema)
    .map(resolved)
    .filter(({ type }) => type !== "null")
    .map(({ properties, required = [], allOf = [] }) => [
      ...Object.entries<JsonSchema>(Object(properties)).map(([name, schema]) => ({
        name,
        schema,
        required: (required as string[]).includes(name),
      })),
      ...(allOf as JsonSchema[]).flatMap(fieldsOf),
    ]);
  const all = members.flat();
  return [...new Set(all.map(({ name }) => name))].map((name) => ({
    name,
    schema: anyOf(all.filter((field) => field.name === name).map((field) => field.schema)),
    required: members.every((fields) =>
      fields.some((field) => field.name === name && field.required),
    ),
  }));
}

/** The keys of a part that is sent as text, where `null` and an empty list are said by absence. */
function textFields(part: PayloadSchema | undefined): Field[] {
  if (!part) return [];
  const byKey = isZod(part) ? membersOf(part)?.byKey : undefined;
  return fieldsOf(objectSchemaOf(part)).map(({ name, schema, required }) => {
    const fields = byKey?.get(name) ?? [];
    const absent = absentValue(part, fields);
    const mayLack =
      absent === undefined ? "default" in schema : fields.every((field) => takes(field, absent));
    return { name, schema: withoutNull(schema), required: required && !mayLack };
  });
}

function withoutNull(schema: JsonSchema): JsonSchema {
  const members = alternativesOf(schema);
  const kept = members.filter(({ type }) => type !== "null");
  if (kept.length === members.length || kept.length === 0) return schema;
  const { anyOf: _, oneOf: __, default: preset, ...own } = resolved(schema);
  return {
    ...anyOf(kept),
    ...own,
    ...(preset !== null && preset !== undefined && { default: preset }),
  };
}

function isObject(schema: JsonSchema): boolean {
  return alternativesOf(schema).every((member) => resolved(member).type === "object");
}

/** A list is a repeated key, so each object in one is a text of JSON. */
function withItemsAsText(schema: JsonSchema): JsonSchema {
  const own = resolved(schema);
  if (!isRecord(own.items) || !isObject(own.items)) return schema;
  return { ...own, items: { type: "string", contentMediaType: mediaTypes.json } };
}

function parameter(
  { name, schema, required }: Field,
  where: string,
  place: SchemaPlacer,
): Parameter {
  const { description, deprecated } = schema;
  return {
    name,
    in: where,
    required,
    ...(description !== undefined && { description }),
    ...(deprecated === true && { deprecated }),
    ...(isObject(schema)
      ? { content: { [mediaTypes.json]: { schema: place(schema) } } }
      : { schema: place(withItemsAsText(schema)) }),
  };
}

/** The keys of a query that a record or a catchall takes, as one object that is spread. */
function otherKeys(query: PayloadSchema, place: SchemaPlacer): Parameter[] {
  const { additionalProperties } = resolved(inputSchemaOf(query));
  if (!isRecord(additionalProperties)) return [];
  const schema = place({ type: "object", additionalProperties });
  return [{ name: "otherKeys", in: "query", style: "form", explode: true, schema }];
}

/** The Media Type Object of a form. */
function form(body: PayloadSchema, place: SchemaPlacer): object {
  const fields = textFields(body);
  const {
    $ref: _,
    anyOf: __,
    oneOf: ___,
    allOf,
    required,
    ...own
  } = resolved(objectSchemaOf(body));
  const needed = fields.filter((field) => field.required).map(({ name }) => name);
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));
  const asJson = fields
    .filter(({ schema }) => isObject(Object(resolved(schema).items ?? schema)))
    .map(({ name }) => [name, { contentType: mediaTypes.json }]);
  return {
    schema: place({
      ...own,
      type: "object",
      properties,
      ...(needed.length > 0 && { required: needed }),
    }),
    ...(asJson.length > 0 && { encoding: Object.fromEntries(asJson) }),
  };
}

const swaggerKeywords =
  /^(format|enum|default|pattern|multipleOf|uniqueItems|(min|max)(imum|Length|Items)|exclusive(Min|Max)imum)$/;

/** In Swagger 2.0 a parameter has no schema, only some of a schema's keywords. */
function swaggerParameter({ name, schema, required }: Field, where: string): Parameter {
  const keywordsOf = (json: JsonSchema): JsonSchema => {
    if (!/^(string|number|integer|boolean|array)$/.test(`${json.type}`)) return { type: "string" };
    const kept = Object.entries(json).filter(([key]) => swaggerKeywords.test(key));
    const items = json.type === "array" && { items: keywordsOf(Object(json.items)) };
    return { type: json.type, ...Object.fromEntries(kept), ...items };
  };
  const json = inDialect(inline(schema), "2.0");
  const isFile = where === "formData" && Object(json.items ?? json).format === "binary";
  const isRepeated = json.type === "array" && (where === "query" || where === "formData");
  return {
    name,
    in: where,
    required,
    ...(json.description !== undefined && { description: json.description }),
    ...(isFile
      ? { type: "file" }
      : { ...keywordsOf(json), ...(isRepeated && { collectionFormat: "multi" }) }),
  };
}
