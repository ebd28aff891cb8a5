import { peek } from "../../../unknown-values.ts";
import { invalid, issuesIn } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";

/** A request that celebrate refused. Its `details` hold a Joi error per part of the request. */
export const celebrate: RequestRecogniser = (error, { request }) => {
  const mark = Object.getOwnPropertySymbols(error).find((key) => key.description === "celebrated");
  if (!mark || peek(error, mark) !== true) return undefined;
  const parts = [...(error.details as Map<string, unknown>)];
  return invalid(parts.flatMap(([part, joi]) => issuesIn(request, part, peek(joi, "details"))));
};
