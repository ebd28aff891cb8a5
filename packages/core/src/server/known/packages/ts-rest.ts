import { peek } from "../../../unknown-values.ts";
import { invalid, issuesIn } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";

const sources = { pathParams: "params", headers: "headers", query: "query", body: "body" };

/** A request that ts-rest refused, as its `requestValidationErrorHandler` is given it. */
export const tsRest: RequestRecogniser = (error, { request }) => {
  if (error.message !== "[ts-rest] request validation failed") return undefined;
  const issues = Object.entries(sources).flatMap(([key, source]) =>
    issuesIn(request, source, peek(error[key], "issues")),
  );
  return invalid(issues);
};
