import { peek } from "../../../unknown-values.ts";
import { invalid, issuesIn } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";

const parts = ["body", "query", "params", "headers", "fields"];

/** Under `passError`, express-joi-validation passes on Joi's result, which is not an error. */
export const expressJoiValidation: RequestRecogniser<unknown> = (thrown, { request }) => {
  const [joi, part] = [peek(thrown, "error"), String(peek(thrown, "type"))];
  if (peek(joi, "isJoi") !== true || !parts.includes(part)) return undefined;
  return invalid(issuesIn(request, part, peek(joi, "details")));
};
