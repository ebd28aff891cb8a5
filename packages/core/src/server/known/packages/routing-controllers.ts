import type { Issue } from "../../../catalog/err-pack.ts";
import { isStatus } from "../../../catalog/status.ts";
import { framesOf } from "../frames.ts";
import { bounded, fieldPath, firstIssues, invalid, issuesIn } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";

// Its own errors quote the URL or a parameter's value.
const quoting = /^(AccessDenied|AuthorizationRequired|ParamNormalization|ParameterParseJson)Error$/;

/** An `HttpError` of routing-controllers. Apps have an `httpCode` too, so the stack must name it. */
export const routingControllers: RequestRecogniser = (error, { request }) => {
  const { httpCode: status, name, message, errors } = error;
  if (!isStatus(status, 400) || !framesOf(error)[0]?.includes("routing-controllers"))
    return undefined;
  if (status >= 500) return { status };
  if (quoting.test(name)) return { status, quotesInput: true };
  const part = /^Invalid (\w+), check 'errors'/.exec(message)?.[1];
  if (part === undefined) return { status, msg: message };
  const source = { queries: "query", param: "params" }[part] ?? part;
  return invalid(issuesIn(request, source, flatten(errors, [])));
};

/** class-validator gives a tree: each property has its broken constraints, and its children. */
function flatten(errors: unknown, owner: Issue["path"]): object[] {
  return firstIssues(bounded(errors), (found) => {
    const { property, constraints = {}, children, value } = Object(found);
    const path = [...owner, ...(property === undefined ? [] : fieldPath(property))];
    const own = Object.entries(constraints).map(([code, message]) => ({
      path,
      code,
      message,
      value,
    }));
    return [...own, ...flatten(children, path)];
  });
}
