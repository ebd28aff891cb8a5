import { builtin } from "../../../catalog/builtin.ts";
import { peek } from "../../../unknown-values.ts";
import { invalid, issuesIn } from "../issues.ts";
import type { ForeignError, Recognition, RequestRecogniser } from "../recognition.ts";
import { isUpstream } from "../upstream.ts";

/** What may be trusted of an error of Fastify's validation or of its body parsers. */
export const fastify: RequestRecogniser = (error, { request }) => {
  if (peek(request, "raw") === undefined) return undefined;
  return validation(error, request) ?? bodyParser(error, request);
};

/** Fastify marks whatever a validator reports with the part of the request that it checked. */
function validation(error: ForeignError, request: unknown): Recognition | undefined {
  const { validationContext: part } = error;
  if (typeof part !== "string") return undefined;
  const list = listOf(error);
  // With no issues, a 500 means that the validator itself broke.
  if (!list && (error.statusCode !== 400 || isUpstream(error))) return undefined;
  const source = part === "querystring" ? "query" : part;
  return invalid(issuesIn(request, source, list));
}

/** Where Ajv, Zod, Joi, Yup and an asynchronous Ajv schema keep their issues. */
function listOf(error: ForeignError): unknown[] | undefined {
  const { validation, issues, details, inner, errors } = error;
  const ofYup = Array.isArray(inner) && (inner.length > 0 ? inner : [error]);
  const ofAjv = error.ajv === true && errors;
  return [validation, peek(validation, "issues"), issues, details, ofYup, ofAjv].find(
    Array.isArray,
  );
}

/** A body parser's own error gets the status 400 and no other mark. */
function bodyParser(error: ForeignError, request: unknown): Recognition | undefined {
  if (error.statusCode !== 400 || peek(request, "body") !== undefined || isUpstream(error))
    return undefined;
  if (error.name === "SyntaxError")
    return { status: 400, hint: builtin.InputBody, quotesInput: true };
  return String(error.code).startsWith("Z_") ? { status: 400, quotesInput: true } : undefined;
}
