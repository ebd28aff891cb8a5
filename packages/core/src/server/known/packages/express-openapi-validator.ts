import { isStatus } from "../../../catalog/status.ts";
import { bounded, invalid, issuesIn, pointerPath } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";

/** A request that express-openapi-validator refused. A response that it refuses is a bug. */
export const expressOpenapiValidator: RequestRecogniser = (error, { request }) => {
  const { status, headers, errors } = error;
  const isMarked = typeof error.path === "string" && "headers" in error && Array.isArray(errors);
  if (!isMarked || !isStatus(status, 400, 499)) return undefined;
  if (status !== 400) return { status, headers, quotesInput: true };
  const issues = bounded(errors).flatMap((found) => {
    const { path, message, errorCode } = Object(found);
    // A fault of no one field has the request's URL as its path.
    const [, part, pointer = ""] =
      /^\/(body|query|params|headers|cookies)(\/.*)?$/s.exec(path) ?? [];
    const code = errorCode?.replace(".openapi.validation", "");
    return issuesIn(request, part, [{ path: pointerPath(pointer), message, code }]);
  });
  return invalid(issues);
};
