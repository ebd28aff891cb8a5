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
