import type { Issue } from "../../../catalog/err-pack.ts";
import { bounded, firstIssues, invalid, issuesIn } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";

/** What `validationResult(req).throw()` of express-validator throws. */
export const expressValidator: RequestRecogniser = (error, { request }) => {
  if (typeof error.mapped !== "function" || typeof error.formatWith !== "function")
    return undefined;
  return invalid(firstIssues(bounded(error.errors), (found) => issuesOf(found, request)));
};

function issuesOf(found: unknown, request: unknown): Issue[] {
  const { msg, nestedErrors, fields, location, param, path = param, value } = Object(found);
  // `oneOf` nests the faults of its alternatives, and `checkExact` lists the unknown fields.
  const inner = bounded(nestedErrors ?? fields).flatMap((each) =>
    Array.isArray(each) ? bounded(each) : [each],
  );
  if (inner.length > 0)
    return firstIssues(inner, (each) => issuesOf({ msg, ...Object(each) }, request));
  return issuesIn(request, location, [
    { path, value, message: typeof msg === "string" ? msg : "Invalid value" },
  ]);
}
