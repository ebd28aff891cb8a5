/** A header's name, in lower case, and its value. */
export type Header = readonly [name: string, value: string];

/** Text wherever the bytes are text. `undefined` is a body that was not recorded or not read. */
export type Body = string | Buffer | undefined;

/** A request, apart from the server that it goes to. */
export interface Request {
  readonly method: string;
  /** The path and the query, spelt as they were recorded. */
  readonly target: string;
  readonly headers: readonly Header[];
  readonly body: Body;
}

/** A server's reply. */
export interface Reply {
  readonly status: number;
  readonly headers: readonly Header[];
  readonly body: Body;
}

/** A request, where it went, and the reply if one came. */
export interface Entry {
  readonly origin: string;
  readonly request: Request;
  readonly reply: Reply | undefined;
}

/** The first value of a header, or empty text. */
export function headerOf({ headers }: Pick<Reply, "headers">, name: string): string {
  return headers.find(([each]) => each === name)?.[1] ?? "";
}

/** The content type without its parameters. */
export function mediaTypeOf(message: Pick<Reply, "headers">): string {
  return headerOf(message, "content-type")
    .replace(/[;,].*/s, "")
    .trim()
    .toLowerCase();
}

/** The character set that the content type names, or empty text. */
export function charsetOf(message: Pick<Reply, "headers">): string {
  return /charset="?([\w-]+)/.exec(headerOf(message, "content-type").toLowerCase())?.[1] ?? "";
}

/** Whether the content type is JSON, or a kind of it such as `application/problem+json`. */
export function isJson(message: Pick<Reply, "headers">): boolean {
  return /[/+]json$/.test(mediaTypeOf(message));
}

/** A reply's bytes as text, if they are valid in its character set. */
export function textOrBytes(bytes: Buffer, headers: readonly Header[]): string | Buffer {
  try {
    return new TextDecoder(charsetOf({ headers }) || "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return bytes;
  }
}

/** The value of a body that is JSON, whatever its content type says. Any other body, as it is. */
export function parsed(body: Body): unknown {
  try {
    return typeof body === "string" ? JSON.parse(body) : body;
  } catch {
    return body;
  }
}

/** A request's path, without the query. */
export function pathOf({ target }: Request): string {
  return target.replace(/\?.*/s, "");
}
