import { peek } from "../../../unknown-values.ts";
import { bounded, invalid, issuesIn, pointerPath, startOf } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";

const sources: Readonly<Record<string, string>> = { path: "params", formData: "body" };

/** express-openapi passes on plain objects, so the operation that it matched is the evidence. */
export const expressOpenapi: RequestRecogniser<unknown> = (thrown, { request }) => {
  if (peek(request, "operationDoc") === undefined) return undefined;
  const { status, errorCode, errors } = Object(thrown);
  if (status === 401 && errorCode === "authentication.openapi.security") return { status };
  if ((status !== 400 && status !== 415) || !Array.isArray(errors)) return undefined;
  if (status === 415) return { status, quotesInput: true };
  const issues = bounded(errors).flatMap((found) => {
    const { path = "", location, message, errorCode: kind } = Object(found);
    const code = kind?.replace(".openapi.requestValidation", "");
    const keys = pointerPath(startOf(path).replaceAll(".", "/"));
    return issuesIn(request, sources[location] ?? location, [{ path: keys, message, code }]);
  });
  return invalid(issues);
};
