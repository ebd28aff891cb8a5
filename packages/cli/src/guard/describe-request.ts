import { type Contract, isZod, type PayloadSchema } from "@errpack/core/internal-plan";
import { parametersOf } from "./endpoint-path.ts";
import { type LockedEndpoint, requestParts } from "./lock-format.ts";
import { standardType } from "./types/from-json-schema.ts";
import { zodInputType } from "./types/from-zod.ts";
import { outlineOf } from "./types/outline.ts";
import { objectOf, oneOf, optional, type WireType, withChildren } from "./types/wire-type.ts";

type Route = NonNullable<Contract["route"]>;

/** What a client may send to an endpoint. */
export function describeRequest(route: Route): Pick<LockedEndpoint, "bodyType" | "request"> {
  const { params, query, headers, body } = route.input;
  const names = parametersOf(route.endpoint?.path ?? "");
  const asText = objectOf(() => [names.map((name) => [name, oneOf("string")])]);
  const types = {
    params: params ? parameters(params) : names.length > 0 && asText,
    query: query && parameters(query),
    headers:
      headers && withChildren(parameters(headers), ([step, key]) => [step.toLowerCase(), key]),
    body: body && (route.bodyType === "json" ? inputType(body) : textType(body)),
  };
  const outlines = requestParts.map(
    (part) => types[part] && outlineOf(`request.${part}`, types[part]),
  );
  return { bodyType: body && route.bodyType, request: Object.assign({}, ...outlines) };
}

/** A request always has these parts, if only with no keys. */
function parameters(schema: PayloadSchema): WireType {
  return { ...textType(schema), optional: false };
}

/** Text cannot say `null` or an empty list, so under a Zod schema a missing key stands for those. */
function textType(schema: PayloadSchema): WireType {
  const type = inputType(schema);
  if (!isZod(schema) || type.members.length > 1) return type;
  return withChildren(type, ([step, key]) => {
    const isList = key.members.length === 1 && Object(key.members[0]).kind === "array";
    const mayBeEmpty = isList && !key.rules.some((rule) => rule.startsWith("items>"));
    return [step, mayBeEmpty || key.members.includes("null") ? optional(key) : key];
  });
}

function inputType(schema: PayloadSchema): WireType {
  return isZod(schema) ? zodInputType(schema) : standardType(schema, "input");
}
