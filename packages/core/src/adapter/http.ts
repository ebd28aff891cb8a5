// The parts of Node's HTTP objects that adapters share. Core imports nothing from Node.

/** A request's headers, by lower-case name. */
export type RequestHeaders = Readonly<Record<string, string | string[] | undefined>>;

/** Node's `IncomingMessage`. */
export interface RawRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: RequestHeaders;
  readonly complete: boolean;
  readonly socket?: { readonly destroyed: boolean } | null;
}

/** Where a response's status and headers wait to be sent: Node's response, or Fastify's reply. */
export interface Draft {
  statusCode: number;
  readonly headersSent?: boolean;
  readonly sent?: boolean;
  getHeader(name: string): unknown;
  getHeaders(): Readonly<Record<string, unknown>>;
  removeHeader(name: string): unknown;
}

/** Node's `ServerResponse`. */
export interface RawResponse extends Draft {
  statusMessage: string;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed: boolean;
  setHeader(name: string, value: string | number | readonly string[]): unknown;
  once(event: "close", listener: () => void): unknown;
  end(body?: string): unknown;
  setTimeout(idleMilliseconds: number, listener: () => void): unknown;
  destroy(): unknown;
}

/** A connection on which Node's parser met a fault. */
export interface RawSocket {
  readonly writable: boolean;
  end(text: string, written: () => void): unknown;
  destroy(): unknown;
}

/** The length of a body on the wire. Adapters run on Node, which has `Buffer`. */
export const byteLength = (body: string): number => Buffer.byteLength(body);
