import { type $ZodType, config } from "zod/v4/core";
import type { RouteContract } from "../../contract/contract.ts";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { limits } from "../../limits.ts";
import { memo } from "../../memo.ts";
import { isRecord, peek } from "../../unknown-values.ts";
import { copyOf, mapChildren, schemasIn } from "../../zod/children.ts";
import { defOf, isZod } from "../../zod/definition.ts";
import { declaredKeys, membersOf } from "./declared-keys.ts";
import { convertTexts, type TextSource } from "./from-text.ts";
import type { RawIssue } from "./to-issues.ts";

/** One part of a request: the value for its schema, or why no schema may see it. */
export interface RequestPart {
  readonly value?: unknown;
  readonly refusal?: RawIssue | undefined;
}

/** A request's headers, as Node or the web's `Headers` holds them. */
export type RequestHeaders = Readonly<Record<string, unknown>> | Iterable<[string, string]>;

type NamedValues = Record<string, unknown>;

/** An issue of our own in Zod's form, so that it is worded in the request's language too. */
export function refusal(issue: object): RawIssue {
  const text = config().localeError?.(issue as never) ?? "Invalid input";
  return { ...issue, message: typeof text === "string" ? text : text.message };
}

const protoKey = (path: readonly (string | number)[]): RawIssue =>
  refusal({ code: "unrecognized_keys", keys: ["__proto__"], path });

/** Reads names and texts. A repeated name becomes a list. */
export function readTexts(
  schema: PayloadSchema,
  pairs: Iterable<readonly [string, unknown]>,
  source: TextSource,
): RequestPart {
  const texts: NamedValues = {};
  let count = 0;
  for (const [key, value] of pairs) {
    if (key === "__proto__") return { refusal: protoKey([]) };
    if (++count > limits.inputKeys)
      return {
        refusal: refusal({
          code: "too_big",
          origin: "array",
          maximum: limits.inputKeys,
          inclusive: true,
        }),
      };
    const before = Object.hasOwn(texts, key) ? texts[key] : undefined;
    if (before === undefined) texts[key] = value;
    else if (Array.isArray(before)) before.push(value);
    else texts[key] = [before, value];
  }
  const repeated = convertTexts(schema, texts, source);
  if (repeated === undefined) return hasObject(texts) ? readJson(texts) : { value: texts };
  const issue = { code: "invalid_type", expected: "string", input: [], path: [repeated] };
  return { value: texts, refusal: refusal(issue) };
}

function hasObject(texts: NamedValues): boolean {
  for (const key in texts) if (typeof texts[key] === "object") return true;
  return false;
}

/** Reads the query from the URL itself, since each host's parser has rules of its own. */
export function readQuery(schema: PayloadSchema, url: string): RequestPart {
  const start = url.indexOf("?");
  const query = start < 0 ? "" : url.slice(start).replace(/#.*/s, "");
  return readTexts(schema, new URLSearchParams(query), "url");
}

/** Reads the headers that a schema names, under its spelling. One that takes any key gets them all. */
export function readHeaders(schema: PayloadSchema, headers: RequestHeaders): RequestPart {
  const all: NamedValues = Symbol.iterator in headers ? Object.fromEntries(headers) : headers;
  const named = declaredKeys(schema);
  const takesAll = !named || (isZod(schema) && !!membersOf(schema)?.others.length);
  const keys = new Set([...(named ?? []), ...(takesAll ? Object.keys(all) : [])]);
  const present = [...keys].filter((key) => Object.hasOwn(all, key.toLowerCase()));
  return readTexts(
    schema,
    present.map((key) => [key, String(all[key.toLowerCase()])]),
    "headers",
  );
}

/** Reads a `FormData`, or the object that the app's own parser has made of a form. */
export function readForm(
  schema: PayloadSchema,
  form: unknown,
  left: readonly string[],
): RequestPart {
  if (!isRecord(form)) return { value: form };
  const pairs =
    Symbol.iterator in form ? [...(form as Iterable<[string, unknown]>)] : Object.entries(form);
  // A browser sends a file input that was left empty as a file with no name.
  const given = pairs.filter(
    ([key, value]) =>
      !left.includes(key) && !(peek(value, "name") === "" && peek(value, "size") === 0),
  );
  return readTexts(schema, given, "form");
}

/** Refuses `__proto__` as a key at any depth, as Fastify's parser does. */
export function readJson(value: unknown): RequestPart {
  if (typeof value !== "object" || value === null) return { value };
  // A list and no recursion, since a body may nest deeper than the stack.
  const places: Nested[] = [{ value, key: "", owner: undefined, depth: 0 }];
  // Only the app's own middleware can make a cycle, so a shallow body is spared the set.
  let seen: Set<object> | undefined;
  for (let place = places.pop(); place; place = places.pop()) {
    const each = place.value as NamedValues;
    if (place.depth > 32) seen ??= new Set();
    if (seen?.has(each) || ArrayBuffer.isView(each)) continue;
    seen?.add(each);
    for (const key of Array.isArray(each) ? each.keys() : Object.keys(each)) {
      if (key === "__proto__") return { refusal: protoKey(pathTo(place)) };
      const member = each[key];
      if (typeof member === "object" && member !== null)
        places.push({ value: member, key, owner: place, depth: place.depth + 1 });
    }
  }
  return { value };
}

/** An object or a list in a body, and the way to it. */
interface Nested {
  readonly value: object;
  readonly key: string | number;
  readonly owner: Nested | undefined;
  readonly depth: number;
}

function pathTo(place: Nested): (string | number)[] {
  const path: (string | number)[] = [];
  for (let at = place; at.owner; at = at.owner) path.push(at.key);
  return path.reverse();
}

/** A multipart body's schema without its `z.file()` fields, and their keys. */
export const withoutFiles: (route: RouteContract) => { schema: PayloadSchema; files: string[] } =
  memo(({ input }) => {
    const schema = input.body as PayloadSchema;
    const holdsFile = (field: $ZodType): boolean =>
      schemasIn(field).some((each) => defOf(each).type === "file");
    const members = isZod(schema) ? [...(membersOf(schema)?.byKey ?? [])] : [];
    const files = members.filter(([, fields]) => fields.some(holdsFile)).map(([key]) => key);
    const drop = (each: $ZodType): $ZodType => {
      const def = defOf(each);
      if (def.type !== "object") return mapChildren(each, drop);
      const kept = Object.entries(def.shape).filter(([key]) => !files.includes(key));
      return copyOf(each, { shape: Object.fromEntries(kept) });
    };
    return { schema: files.length > 0 ? drop(schema as $ZodType) : schema, files };
  });
