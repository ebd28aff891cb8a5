import { safeParse, safeParseAsync } from "zod/v4/core";
import { builtin } from "../../catalog/builtin.ts";
import type { Issue } from "../../catalog/err-pack.ts";
import { type EndpointContract, paramNames } from "../../contract/api.ts";
import type { BodyType, InputPart } from "../../contract/endpoint-types.ts";
import { fallbackError } from "../../contract/fallbacks.ts";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { memo } from "../../memo.ts";
import { isZod } from "../../zod/definition.ts";
import { mayWait } from "../../zod/run.ts";
import { declaredKeys } from "./declared-keys.ts";
import {
  type RequestHeaders,
  type RequestPart,
  readForm,
  readHeaders,
  readJson,
  readQuery,
  readTexts,
  refusal,
  withoutFiles,
} from "./request-parts.ts";
import { invalidInput, toIssues, type Validated } from "./to-issues.ts";

/** Stands for a body that was sent, and that no parser has read. */
export const unreadBody: unique symbol = Symbol("unread body");

/** The parts of a request, as its host has them. */
export interface RawInput {
  /** The path's parameters, decoded. Those of a parent router are passed over. */
  readonly params: unknown;
  /** Only its query is read. */
  readonly url: string;
  readonly headers: RequestHeaders;
  readonly contentType: string | null | undefined;
  /** Parsed JSON, a parsed form or a `FormData`; else `unreadBody`, or `undefined` if none was sent. */
  readonly body: unknown;
  /** Whether `z.file()` fields are left to the app's upload middleware. */
  readonly leavesFiles?: boolean;
}

/** What a handler gets first. */
export type CheckedInput = { [Part in InputPart]?: unknown };

type Route = EndpointContract["route"];

/** One part of a request, once its schema has seen it. */
interface Verdict {
  readonly part: InputPart;
  readonly value?: unknown;
  readonly issues?: readonly Issue[];
}

/** The media type of each kind of body. */
export const mediaTypes: Readonly<Record<BodyType, string>> = {
  json: "application/json",
  form: "application/x-www-form-urlencoded",
  multipart: "multipart/form-data",
};

const mediaTypeTests: Readonly<Record<BodyType, RegExp>> = {
  json: /^application\/([\w.-]+\+)?json\s*(;|$)/i,
  form: /^application\/x-www-form-urlencoded\s*(;|$)/i,
  multipart: /^multipart\/form-data\s*(;|$)/i,
};

/** Whether an endpoint takes a body of this media type. */
export function takesBody(
  { input, bodyType }: Route,
  contentType: string | null | undefined,
): boolean {
  return input.body !== undefined && mediaTypeTests[bodyType].test(contentType ?? "");
}

/** The error for a body of a media type that an endpoint does not take. */
export function wrongMediaType({ bodyType }: Route): Error {
  const issue = refusal({ code: "invalid_value", values: [mediaTypes[bodyType]] });
  return invalidInput(toIssues([issue], undefined, "body"));
}

/**
 * Converts and checks a request's input. It gives a promise only if a schema needs one, and throws or
 * rejects with the issues of all four parts.
 */
export function readInput(route: Route, raw: RawInput): CheckedInput | Promise<CheckedInput> {
  const { params, query, headers, body } = route.input;
  const texts = namesOf(route).map(
    (name) => [name, (raw.params as Record<string, unknown> | undefined)?.[name]] as const,
  );
  // Fastify alone routes `/users/` to `/users/:id`.
  if (texts.some(([, text]) => text === "")) throw fallbackError(builtin.NotFound);
  // First, since it may throw, and no promise of another part must then be left with no handler.
  const sent = body && readBody(route, body, raw);
  const verdicts: (Verdict | Promise<Verdict>)[] = [
    params
      ? judge("params", params, readTexts(params, texts, "url"))
      : { part: "params", value: Object.fromEntries(texts) },
  ];
  if (query) verdicts.push(judge("query", query, readQuery(query, raw.url)));
  if (headers) verdicts.push(judge("headers", headers, readHeaders(headers, raw.headers)));
  if (sent) verdicts.push(judge("body", ...sent));
  const waits = verdicts.some((verdict) => verdict instanceof Promise);
  return waits ? Promise.all(verdicts).then(inputOf) : inputOf(verdicts as Verdict[]);
}

function inputOf(verdicts: readonly Verdict[]): CheckedInput {
  const input: CheckedInput = {};
  for (const { part, value, issues } of verdicts) {
    if (issues) throw invalidInput(verdicts.flatMap((each) => each.issues ?? []));
    input[part] = value;
  }
  return input;
}

const namesOf = memo((route: Route) => paramNames(route.endpoint.path));

function readBody(
  route: Route,
  declared: PayloadSchema,
  raw: RawInput,
): [PayloadSchema, RequestPart] {
  if (raw.body === undefined) return [declared, {}];
  if (!takesBody(route, raw.contentType)) throw wrongMediaType(route);
  const isUpload = raw.leavesFiles && route.bodyType === "multipart";
  const { schema, files } = isUpload ? withoutFiles(route) : { schema: declared, files: [] };
  if (raw.body !== unreadBody)
    return [
      schema,
      route.bodyType === "json" ? readJson(raw.body) : readForm(schema, raw.body, files),
    ];
  // The handler reads the upload itself, and there is nothing else to check.
  if (isUpload && declaredKeys(schema)?.length === 0) return [schema, { value: {} }];
  throw new TypeError(
    `errpack: nothing has parsed this ${route.bodyType} body. ${parsers[route.bodyType]}.`,
  );
}

const parsers: Readonly<Record<BodyType, string>> = {
  json: "Turn the framework's JSON parser on",
  form: "Add express.urlencoded() or @fastify/formbody",
  multipart: 'Add multer, or @fastify/multipart with attachFieldsToBody: "keyValues"',
};

function judge(
  part: InputPart,
  schema: PayloadSchema,
  reading: RequestPart,
): Verdict | Promise<Verdict> {
  const toVerdict = (result: Validated): Verdict =>
    result.issues
      ? { part, issues: toIssues(result.issues, reading.value, part) }
      : { part, value: result.value };
  try {
    const result = reading.refusal
      ? { issues: [reading.refusal] }
      : validatorOf(schema)(reading.value);
    return "then" in result ? Promise.resolve(result).then(toVerdict) : toVerdict(result);
  } catch (failure) {
    // Thrown at once, it would leave the promise of an earlier part with no handler.
    return Promise.reject(failure);
  }
}

const validatorOf = memo(
  (schema: PayloadSchema): ((value: unknown) => Validated | Promise<Validated>) => {
    if (!isZod(schema)) return (value) => schema["~standard"].validate(value) as Validated;
    // Zod's own `validate` tries a synchronous parse first, which runs an async check twice.
    if (mayWait(schema)) return (value) => safeParseAsync(schema, value).then(resultOf);
    return (value) => resultOf(safeParse(schema, value));
  },
);

function resultOf(result: ReturnType<typeof safeParse>): Validated {
  return result.success ? { value: result.data } : { issues: result.error.issues };
}
