import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

const validator = new Validator();
const options = { strict: false, validateSchema: false, meta: false };

/** An outside validator's verdict on a document, whose references must resolve too. */
export const verdictOn = (document) => validator.validate(JSON.parse(JSON.stringify(document)));

/** What a reference in a document leads to; anything else is given back. */
export const follow = (document, part) =>
  part?.$ref
    ?.split("/")
    .slice(1)
    .reduce((owner, key) => owner[key], document) ?? part;

/** What Ajv finds wrong with a body, by the documented response for its status; `null` if it fits. */
export function faultsIn(document, responses, status, body, mediaType) {
  const response = follow(document, responses[status]);
  const { schema } = document.swagger
    ? response
    : (response.content[mediaType] ?? (mediaType ? {} : Object.values(response.content)[0]));
  return faultsOfValue(document, schema, body);
}

/** What Ajv finds wrong with a value, by one of a document's schemas; `null` if it fits. */
export function faultsOfValue(document, schema, body) {
  const isCurrent = document.openapi?.startsWith("3.1");
  const ajv = addFormats(new (isCurrent ? Ajv2020 : Ajv)(options));
  const { components, definitions } = document;
  const validate = ajv.compile(
    JSON.parse(JSON.stringify({ allOf: [schema], components, definitions }), asDraft7),
  );
  validate(body);
  return validate.errors;
}

/** Before 3.1, an exclusive bound is a flag beside the bound, which Ajv no longer reads. */
function asDraft7(_key, value) {
  if (value?.exclusiveMinimum === true) value.exclusiveMinimum = value.minimum;
  if (value?.exclusiveMaximum === true) value.exclusiveMaximum = value.maximum;
  return value;
}
