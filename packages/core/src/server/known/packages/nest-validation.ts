import type { Issue } from "../../../catalog/err-pack.ts";
import { isStatus } from "../../../catalog/status.ts";
import { limits } from "../../../limits.ts";
import { isRecord, peek } from "../../../unknown-values.ts";
import type { RawIssue } from "../../input/to-issues.ts";
import { bounded, fieldPath, invalid, issuesIn, partHolding } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";
import { isNestException, nest } from "./nest.ts";

const deepestField = 32;

/** A refusal by a validation pipe, with issues that name the field. */
export const nestValidation: RequestRecogniser = (error, { request }) => {
  const { status, response } = error;
  if (!isNestException(error) || !isStatus(status, 400, 499)) return undefined;
  const toIssues = (list: unknown[]): Issue[] =>
    bounded(list).flatMap((issue) =>
      issuesIn(request, partHolding(request, peek(peek(issue, "path"), 0)), [issue]),
    );
  const found = typeof error.getZodError === "function" ? peek(response, "errors") : undefined;
  const ofPipes = Array.isArray(found) ? found : fromMessages(peek(response, "message"), request);
  if (ofPipes.length > 0) return invalid(toIssues(ofPipes), status);

  if (status !== 400 && status !== 422) return undefined;

  // An `exceptionFactory` keeps the faults where it likes, and its status and message stand.
  const places = ["message", "errors", "issues", "details", "fieldErrors"].map((key) =>
    peek(response, key),
  );
  const byField = [
    peek(response, "errors"),
    peek(response, "fieldErrors"),
    isByField(response, request) && response,
  ];
  const faults = [
    ...[response, ...places, error.errors].map((list) => fromFaults(list, [])),
    ...byField.map((each) => fromMessages(each, request, true)),
  ].find((list) => list.length > 0);
  return faults && { ...nest(error), ...invalid(toIssues(faults), status), codes: [] };
};

/** class-validator's own objects, or any that have a field and its messages. */
function fromFaults(list: unknown, owner: Issue["path"]): RawIssue[] {
  if (owner.length > deepestField) return [];
  return bounded(list).flatMap((fault) => {
    const { property, field = property, path = field, constraints, children } = Object(fault);
    const keys = typeof path === "string" ? fieldPath(path) : path;
    if (!Array.isArray(keys)) return [];
    const at = [...owner, ...keys];
    const texts = ["message", "messages", "msg", "errors", "error"].map((key) => peek(fault, key));
    const own = isRecord(constraints)
      ? Object.entries(constraints).map(([code, message]) => ({ code, message }))
      : sentences([texts.find(Boolean) ?? constraints].flat()).map((message) => ({
          code: peek(fault, "code"),
          message,
        }));
    return [
      ...own.map((each) => ({ ...each, message: String(each.message), path: at })),
      ...fromFaults(children, at),
    ];
  });
}

/** Whether a body is only messages by field. One of its keys must then be the request's. */
function isByField(response: unknown, request: unknown): boolean {
  if (!isRecord(response) || ["message", "msg", "error", "code"].some((key) => key in response))
    return false;
  const values = Object.values(response);
  if (values.every(Array.isArray)) return true;
  return (
    values.every((each) => typeof each === "string") &&
    Object.keys(response).some((key) => partHolding(request, key))
  );
}

/** Nest's pipes keep only sentences: in a list, or by field under `errorFormat: "grouped"`. */
function fromMessages(messages: unknown, request: unknown, takesText = false): RawIssue[] {
  if (!isRecord(messages)) return sentences(messages).map((text) => fromSentence(text, request));
  return Object.keys(messages)
    .slice(0, limits.issues + 1)
    .flatMap((field) =>
      sentences(takesText ? [messages[field]].flat() : messages[field]).map((message) => ({
        message,
        path: fieldPath(field),
      })),
    );
}

function sentences(list: unknown): string[] {
  return bounded(list)
    .filter((each) => typeof each === "string")
    .map((text) => text.slice(0, 1024));
}

// ParseArrayPipe's index, then the parents of a nested field, then class-validator's sentence.
const parts = /^(?:\[(\d+)\] )?((?:[^\s.]+\.(?=\S))*)(.*)/s;
const lead = /^(?:m\w+ allowed date for |each value in |nested property |property |All )+/;
const subject = /^([^\s']+)(?:'s | (?:must|should|has|is|contains) )/;

function fromSentence(message: string, request: unknown): RawIssue {
  // StandardSchemaValidationPipe writes "path: message".
  const [, dotted, rest] = /^([^\s:]+): (.*)/s.exec(message) ?? [];
  if (dotted && rest) return { message: rest, path: fieldPath(dotted) };

  const [, index, parents = "", sentence = ""] = parts.exec(message) ?? [];
  const owner = fieldPath([index, parents.slice(0, -1)].filter(Boolean).join("."));
  const word = subject.exec(sentence.replace(lead, ""))?.[1];
  if (word === undefined) return { message, path: owner };
  // The app's own "Email is taken" starts with a capital, and its field most likely does not.
  const lowered = word.replace(/^[A-Z]/, (first) => first.toLowerCase());
  const isSent = (key: string): boolean => partHolding(request, ...owner, key) !== undefined;
  const field = word === lowered ? word : [word, lowered].find(isSent);
  return { message, path: field === undefined ? owner : [...owner, field] };
}
