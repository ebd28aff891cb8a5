import { isStatus } from "../../../catalog/status.ts";
import { isRecord, peek } from "../../../unknown-values.ts";
import type { RawIssue } from "../../input/to-issues.ts";
import { bounded, fieldPath, invalid, issuesIn, sourceOf } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";
import { isNestException } from "./nest.ts";

/** A refusal by Nest's validation pipes or by nestjs-zod, with issues that name the field. */
export const nestValidation: RequestRecogniser = (error, { request }) => {
  const { status, response } = error;
  if (!isNestException(error) || !isStatus(status, 400, 499)) return undefined;
  const found = typeof error.getZodError === "function" ? peek(response, "errors") : undefined;
  const list = Array.isArray(found) ? found : fromMessages(peek(response, "message"), request);
  if (list.length === 0) return undefined;
  const issues = bounded(list).flatMap((issue) =>
    issuesIn(request, sourceOf(request, peek(peek(issue, "path"), 0)), [issue]),
  );
  return invalid(issues, status);
};

/** The pipes keep only sentences: in a list, or by field under `errorFormat: "grouped"`. */
function fromMessages(messages: unknown, request: unknown): RawIssue[] {
  if (isRecord(messages)) {
    return Object.entries(messages).flatMap(([field, texts]) =>
      sentences(texts).map((message) => ({ message, path: fieldPath(field) })),
    );
  }
  return sentences(messages).map((message) => fromSentence(message, request));
}

function sentences(list: unknown): string[] {
  return bounded(list).filter((each) => typeof each === "string");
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
  const isSent = (key: string): boolean => sourceOf(request, ...owner, key) !== undefined;
  const field = word === lowered ? word : [word, lowered].find(isSent);
  return { message, path: field === undefined ? owner : [...owner, field] };
}
