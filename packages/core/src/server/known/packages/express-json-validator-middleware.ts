import { isRecord } from "../../../unknown-values.ts";
import { invalid, issuesIn } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";

/** A request that express-json-validator-middleware refused. */
export const expressJsonValidator: RequestRecogniser = (error, { request }) => {
  const { name, validationErrors } = error;
  if (name !== "JsonSchemaValidationError" || !isRecord(validationErrors)) return undefined;
  const parts = Object.entries(validationErrors);
  return invalid(parts.flatMap(([part, found]) => issuesIn(request, part, found)));
};
