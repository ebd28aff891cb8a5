import {
  type Foreign,
  isError,
  isUpstream,
  parsePath,
  peek,
  type RawIssue,
  recogniseInRequest,
  toIssues,
  type Verdict,
} from "@errpack/core/internal";
import type { FastifyReply, FastifyRequest } from "fastify";

/** The verdict on a thrown value, with what only Fastify raises. */
export function recognise(thrown: unknown, reply: FastifyReply): Verdict | undefined {
  const { request } = reply;
  // A response that fails its schema is a bug, whatever status it was to have.
  if (peek(thrown, "serialization") !== undefined) return undefined;
  const own = isError(thrown) && (validation(thrown, request) ?? bodyParser(thrown, request));
  return own || recogniseInRequest(thrown, request.raw, reply);
}

/** Fastify marks whatever a validator reports with the part of the request that it checked. */
function validation(error: Foreign, request: FastifyRequest): Verdict | undefined {
  const { validationContext: part } = error;
  if (typeof part !== "string") return undefined;
  const list = listOf(error);
  // With no issues, a 500 means that the validator itself broke.
  if (!list && (error.statusCode !== 400 || isUpstream(error))) return undefined;
  const source = part === "querystring" ? "query" : part;
  const issues = toIssues(list ?? [], peek(request, source), source, toRawIssue);
  return { status: 400, issues, quotesInput: true };
}

/** Where Ajv, Zod, Joi, Yup and an asynchronous Ajv schema keep their issues. */
function listOf(error: Foreign): unknown[] | undefined {
  const { validation, issues, details, inner, errors } = error;
  const ofYup = Array.isArray(inner) && (inner.length > 0 ? inner : [error]);
  const ofAjv = error.ajv === true && errors;
  return [validation, peek(validation, "issues"), issues, details, ofYup, ofAjv].find(
    Array.isArray,
  );
}

function toRawIssue(found: unknown): RawIssue {
  const { instancePath, keyword, params, message = "Invalid value", path } = Object(found);
  if (typeof path === "string") {
    const dotted = path.replace(/\[(\d+)\]/g, ".$1");
    return { ...Object(found), message, path: parsePath(dotted, "dot")?.path };
  }
  if (typeof instancePath !== "string") return found as RawIssue;
  // Ajv reports a missing or unknown key on the object that should or should not have it.
  const key = params?.missingProperty ?? params?.additionalProperty ?? params?.unevaluatedProperty;
  const owner = parsePath(instancePath, "pointer")?.path ?? [];
  return { ...params, code: keyword, message, path: key === undefined ? owner : [...owner, key] };
}

/** A body parser's own error gets the status 400 and no other mark. */
function bodyParser(error: Foreign, request: FastifyRequest): Verdict | undefined {
  if (error.statusCode !== 400 || request.body !== undefined || isUpstream(error)) return undefined;
  const isParsers = error.name === "SyntaxError" || String(error.code).startsWith("Z_");
  return isParsers ? { status: 400, quotesInput: true } : undefined;
}
