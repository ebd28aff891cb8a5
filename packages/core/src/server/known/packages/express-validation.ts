import { isStatus } from "../../../catalog/status.ts";
import { isRecord } from "../../../unknown-values.ts";
import { bounded, invalid, issuesIn, partHolding } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";

/** A request that express-validation refused. */
export const expressValidation: RequestRecogniser = (error, { request }) => {
  const { name, message, statusCode: status, details } = error;
  const isMarked = name === "ValidationError" && message === "Validation Failed";
  if (!isMarked || typeof error.error !== "string" || !isStatus(status, 400, 499)) return undefined;
  if (isRecord(details)) {
    const parts = Object.entries(details);
    return invalid(
      parts.flatMap(([part, found]) => issuesIn(request, part, found)),
      status,
    );
  }
  // Under `keyByField` it is a list of `{ field: message }`.
  const fields = bounded(details).flatMap((each) => Object.entries(Object(each)));
  const issues = fields.flatMap(([key, text]) =>
    issuesIn(request, partHolding(request, key), [{ path: [key], message: text }]),
  );
  return invalid(issues, status);
};
