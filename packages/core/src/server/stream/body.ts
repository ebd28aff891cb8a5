import type { Contract } from "../../contract/contract.ts";
import { release } from "../not-data.ts";
import type { Eventual } from "../send-types.ts";

/** Whether a contract's success is events or a file. */
export const isStreamed = ({ route }: Contract): boolean =>
  (route?.events ?? route?.file) !== undefined;

/** A part of a body. Text is sent as UTF-8. */
export type Piece = string | Uint8Array;

/** A body that is sent as it is produced. */
export interface StreamBody {
  /** Waits until the reply can begin. It rejects with a failure that comes before that. */
  open(): Promise<void>;
  /** Its headers, once it is open. `own` gives those that the handler has set. */
  headers(own: (name: string) => unknown): Record<string, string>;
  /** The next piece, or `undefined` at the end. If it rejects, the host cuts the connection. */
  read(): Promise<Piece | undefined>;
  /** Releases the source, since nobody will read on. */
  close(): void;
  /** Ends it because the server is closing. Only a body that may have no end has this. */
  shutDown?(): void;
}

/** What a body tells the responder. */
export interface Listener {
  /** Logs and alerts a failure that cannot be the reply, and gives its envelope. */
  report(thrown: unknown): string;
  /** The source has closed, and its `finally` has run. */
  released(): void;
}

/** Any stream or iterable, read in one way. */
export interface Source {
  next(): Eventual<{ readonly done?: boolean | undefined; readonly value?: unknown }>;
  close(): Promise<unknown>;
}

/** The source of a value's items. For any other value it throws, and says what the route `takes`. */
export function sourceOf(value: unknown, takes: string): Source {
  const members = typeof value === "object" && value !== null ? Object(value) : {};
  if (typeof members.getReader === "function") {
    const reader: ReadableStreamDefaultReader = members.getReader();
    // It rejects if the stream has failed, which `read` has told.
    return { next: () => reader.read(), close: () => reader.cancel().catch(() => {}) };
  }
  const iterate = members[Symbol.asyncIterator] ?? members[Symbol.iterator];
  if (typeof iterate !== "function") {
    if (typeof members.resume === "function") return sourceOf(fromOlderStream(members), takes);
    release(value);
    throw new TypeError(`errpack: the handler of a route with ${takes}.`);
  }
  const items: AsyncIterator<unknown> = iterate.call(value);
  return {
    next: () => items.next(),
    async close() {
      // The iterator of a Node stream would first wait for its next chunk.
      if (typeof members.pipe === "function") release(value);
      await items.return?.();
    },
  };
}

interface OlderStream {
  readonly destroyed?: boolean;
  on(event: string, listener: (value: unknown) => void): unknown;
  pause(): unknown;
  resume(): unknown;
}

/** A stream of readable-stream 2, as JSZip makes, cannot be iterated. */
function fromOlderStream(stream: OlderStream): ReadableStream {
  let isOver = false;
  return new ReadableStream({
    start(queue) {
      const unlessOver = (act: (value: unknown) => void, ends: boolean) => (value?: unknown) => {
        if (isOver) return;
        isOver = ends;
        stream.pause();
        act(value);
      };
      const cutShort = new Error("errpack: a stream closed before its end.");
      const fail = unlessOver((error) => queue.error(error || cutShort), true);
      stream.on(
        "data",
        unlessOver((piece) => queue.enqueue(piece), false),
      );
      stream.on(
        "end",
        unlessOver(() => queue.close(), true),
      );
      stream.on("error", fail);
      stream.on("close", () => fail());
      if (stream.destroyed) fail();
    },
    pull: () => void stream.resume(),
    cancel() {
      isOver = true;
      release(stream);
    },
  });
}
