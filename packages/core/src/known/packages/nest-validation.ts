import { peek } from "../../errors/cause-chain.ts";
import { isRecord } from "../../errors/entry.ts";
import type { Issue } from "../../errors/err-pack.ts";
import { isStatus } from "../../errors/status.ts";
import { limits } from "../../limits.ts";
import { type RawIssue, toIssues } from "../../validate/to-issues.ts";
import { fieldPath, sourceOf } from "../issues.ts";
import type { RequestRecogniser } from "../recognition.ts";
import { isNestException } from "./nest.ts";

/** A refusal by Nest's validation pipes or by nestjs-zod, with issues that name the field. */
export const nestValidation: RequestRecogniser = (error, { request }) => {
  const { status, response } = error;
  if (!isNestException(error) || !isStatus(status, 400, 499)) return undefined;
  const found = typeof error.getZodError === "function" ? peek(response, "errors") : undefined;
  const list = Array.isArray(found) ? found : fromMessages(peek(response, "message"), request);
  if (list.length === 0) return undefined;
  const issues = list.slice(0, limits.issues + 1).flatMap((issue: RawIssue): Issue[] => {
    const source = sourceOf(request, issue.path?.[0]);
    return toIssues([issue], peek(request, source ?? "body"), source, (raw) => raw);
  });
  return { status, issues, quotesInput: true };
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
  const kept: unknown[] = Array.isArray(list) ? list.slice(0, limits.issues + 1) : [];
  return kept.filter((each) => typeof each === "string");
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
