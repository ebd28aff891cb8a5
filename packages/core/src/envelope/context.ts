/** What a packer may know about the request. Adapters supply all of it. */
export interface PackContext<Fields = unknown> {
  readonly requestId?: string;
  /** The request's path. A query is cut off. */
  readonly path?: string;
  /** A language tag, or a whole `Accept-Language` value. */
  readonly locale?: string;
  /** The framework's own request, for `ep.from` and `onError`. */
  readonly request?: unknown;
  /** Values for role-less or default fields, nested as the body is. */
  readonly fields?: Fields;
}

/** What `ep.from` is told: the context, and the language chosen if the message names any. */
export interface FillContext extends PackContext {
  readonly language?: string;
}

/** A request target without its query or fragment, and without the host that a proxy may send. */
export function pathOf(target: string): string {
  const path = before(before(target, "?"), "#");
  return path.startsWith("/") ? path : path.replace(/^[a-z]+:\/\/[^/]*/i, "");
}

// Every response needs a path, and this is several times as fast as a pattern.
function before(text: string, mark: string): string {
  const end = text.indexOf(mark);
  return end < 0 ? text : text.slice(0, end);
}
