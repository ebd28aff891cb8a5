// An endpoint's input as a request, in the form that a server reads back as the same values.
import type { EndpointContract, InputPart } from "@errpack/core/internal-plan";

type Route = EndpointContract["route"];

/** The input of a call, before its types are known. */
export type Parts = { readonly [Part in InputPart]?: unknown };

/** The URL of a call. Throws if a parameter cannot be one segment of the path. */
export function urlOf(baseUrl: string, { endpoint }: Route, { params, query }: Parts): string {
  const path = endpoint.path.replace(/[^/]+/g, (segment) => {
    if (segment[0] !== ":") return encodeURI(segment);
    const value: unknown = Object(params)[segment.slice(1)];
    const isOne = typeof value !== "object" || value instanceof Date;
    const text = isOne && value !== undefined ? textOf(value) : "";
    // A URL resolves dots even when they are escaped.
    if (!/^\.{0,2}$/.test(text)) return encodeURIComponent(text);
    const fix = 'It must be one value, and not empty, "." or ".."';
    throw new TypeError(`errpack: ${segment} of ${endpoint.path} is no path segment. ${fix}.`);
  });
  const [, base = "", fixed] = /(.*?)\/*(?:(\?[^#]*)|#|$)/.exec(baseUrl) ?? [];
  const search = `${filled(new URLSearchParams(fixed), query)}`;
  return base + path + (search && `?${search}`);
}

/** The headers of several sources, of which the later win. An `undefined` value sets nothing. */
export function joinHeaders(sources: readonly unknown[]): Headers {
  const joined = new Headers();
  for (const source of sources.map((each) => Object(each))) {
    for (const [name, value] of Symbol.iterator in source ? source : Object.entries(source)) {
      const texts = listOf(value).map(textOf);
      if (Array.isArray(value) && texts.some((text) => text.includes(","))) {
        throw new TypeError(`errpack: an item of the header ${name} has a comma, which splits it.`);
      }
      if (texts.length > 0) joined.set(name, texts.join(", "));
    }
  }
  return joined;
}

/** The body of a call. Gives `headers` its media type. */
export function bodyOf({ bodyType }: Route, body: unknown, headers: Headers): RequestInit["body"] {
  // Fastify refuses a media type with no body, and only `fetch` knows a multipart body's boundary.
  if (body === undefined || bodyType !== "json") headers.delete("content-type");
  else if (!headers.has("content-type")) headers.set("content-type", "application/json");
  if (body === undefined) return undefined;
  if (bodyType === "json") return JSON.stringify(body);
  return filled(bodyType === "form" ? new URLSearchParams() : new FormData(), body);
}

/** Adds an object's members to a query or a form. A list is a repeated key. */
function filled<Form extends URLSearchParams | FormData>(form: Form, values: unknown): Form {
  const all = Object.entries(values ?? {}).flatMap(([key, value]) =>
    listOf(value).map((item) => [key, item] as const),
  );
  // Files go last, since a server that streams them sees only the fields that came before.
  for (const [key, item] of all.sort((a, b) => +isFile(a[1]) - +isFile(b[1]))) {
    if (isFile(item) && !(form instanceof FormData)) {
      throw new TypeError(`errpack: ${key} is a file, which needs bodyType: "multipart".`);
    }
    form.append(key, isFile(item) ? (item as string) : textOf(item));
  }
  return form;
}

// Not `instanceof`, since a test's DOM has a `Blob` of its own.
function isFile(value: unknown): boolean {
  return /Blob|File/.test({}.toString.call(value));
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value ?? []].flat();
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
