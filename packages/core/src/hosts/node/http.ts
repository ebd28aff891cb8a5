// The parts of Node's HTTP objects that adapters share. Core imports nothing from Node.

/** Node's `IncomingMessage`, or what stands for it under `inject` or on a serverless host. */
export interface RawRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly httpVersion?: string;
  readonly httpVersionMajor: number;
  readonly complete: boolean;
  readonly destroyed: boolean;
  readonly socket?: ServedSocket | null;
  unpipe(): unknown;
  resume(): unknown;
  once(event: "end", listener: () => void): unknown;
}

/** A request's socket, with the server that took it. */
interface ServedSocket {
  readonly destroyed: boolean;
  readonly server?: {
    readonly listening: boolean;
    getConnections(counted: (error: unknown, count: number) => void): unknown;
  };
  end?(): unknown;
  resetAndDestroy?(): unknown;
}

/** Where a response's status and headers wait to be sent: Node's response, or Fastify's reply. */
export interface Draft {
  statusCode: number;
  getHeader(name: string): unknown;
  getHeaders(): Readonly<Record<string, unknown>>;
  removeHeader(name: string): unknown;
}

/** Node's `ServerResponse`. */
export interface RawResponse extends Draft {
  statusMessage: string;
  readonly req: RawRequest;
  /** A serverless host puts a stand-in here, which may have nothing of a socket. */
  readonly socket?: { readonly destroyed?: boolean; readonly setTimeout?: unknown } | null;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly shouldKeepAlive?: boolean;
  readonly errored?: unknown;
  setHeader(name: string, value: string | number | readonly string[]): unknown;
  write(body: Uint8Array): unknown;
  end(body?: Uint8Array): unknown;
  setTimeout(idleMilliseconds: number, listener: () => void): unknown;
  destroy(error?: Error): unknown;
  listenerCount(event: string): number;
  emit(event: "error", error: Error): unknown;
  on(event: "finish" | "close", listener: () => void): this;
  getMaxListeners(): number;
  setMaxListeners(count: number): unknown;
  off(event: "finish" | "close", listener: () => void): this;
}

/** A connection on which Node's parser met a fault. */
export interface RawSocket {
  readonly writable: boolean;
  end(text: string, written: () => void): unknown;
  destroy(): unknown;
}
