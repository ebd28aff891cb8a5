import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

const ajv = addFormats(new Ajv2020({ strict: false }));

/** What Ajv finds wrong with a value; `null` if it fits. */
export function faultsOf(schema, value) {
  const validate = ajv.compile(structuredClone(schema));
  validate(value);
  return validate.errors;
}

/** The schema that an operation's `responses` give for a status. */
export const schemaAt = (responses, status) => Object.values(responses[status].content)[0].schema;
