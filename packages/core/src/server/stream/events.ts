import { builtin } from "../../catalog/builtin.ts";
import { fallbackError } from "../../contract/fallbacks.ts";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { isAbort } from "../client-left.ts";
import { isReturnedError, refuseStreamOrFile } from "../not-data.ts";
import { payloadJson } from "../payload/payload.ts";
import { type Listener, type Source, type StreamBody, sourceOf } from "./body.ts";

const openingMilliseconds = 1000;
const quietMilliseconds = 15_000;
/** How much text may wait for the host before the source is paused. */
const mostWaiting = 16_384;

/** A source's items as server-sent events. Frames that wait together are read as one piece. */
export function eventsBody(
  schema: PayloadSchema,
  items: unknown,
  { report, released }: Listener,
): StreamBody {
  let source: Source | undefined;
  let waiting = "";
  // The source pauses after its first item, since a HEAD wants no more.
  let room = 0;
  let hasBegun = false;
  let hasEnded = false;
  let comment: ReturnType<typeof setTimeout> | undefined;
  let wakeReader: (() => void) | undefined;
  let wakeSource: (() => void) | undefined;
  let refuse: (thrown: unknown) => void;

  function push(frame: string): void {
    waiting += frame;
    hasBegun = true;
    wakeReader?.();
    wakeReader = undefined;
  }

  function end(frame = ""): void {
    if (hasEnded) return;
    hasEnded = true;
    clearTimeout(comment);
    push(frame);
    wakeSource?.();
    Promise.resolve(source?.close()).catch(fail).then(released);
  }

  function fail(thrown: unknown): void {
    if (hasEnded) {
      if (!isAbort(thrown, "mid-reply")) report(thrown);
    } else if (hasBegun) end(`event: error\ndata: ${report(thrown)}\n\n`);
    else {
      refuse(thrown);
      end();
    }
  }

  /** Only a reader sets the timer, so a body that a host drops unread leaves none behind. */
  function commentAfter(milliseconds: number): void {
    comment ??= setTimeout(() => {
      comment = undefined;
      push(":\n\n");
    }, milliseconds);
  }

  async function pump(): Promise<void> {
    source = sourceOf(items, "events gives an iterable, such as an async generator");
    while (!hasEnded) {
      const { done, value: item } = await source.next();
      // As `for await` does with a list of promises.
      const value = item instanceof Promise ? await item : item;
      if (hasEnded) return;
      // An `EventSource` ignores an event with no data.
      if (done) return end("event: done\ndata: null\n\n");
      if (isReturnedError(value)) throw value;
      refuseStreamOrFile(value);
      // JSON escapes every line break, so it is always one line.
      const json = payloadJson(schema, value);
      if (json === undefined) throw new TypeError("errpack: an event has no JSON.");
      push(`data: ${json}\n\n`);
      if (waiting.length > room) await new Promise<void>((resolve) => (wakeSource = resolve));
    }
  }

  function take(): string | undefined {
    const piece = waiting;
    waiting = "";
    room = mostWaiting;
    wakeSource?.();
    wakeSource = undefined;
    return piece || undefined;
  }

  return {
    open: () =>
      new Promise<void>((resolve, reject) => {
        [wakeReader, refuse] = [resolve, reject];
        commentAfter(openingMilliseconds);
        pump().catch(fail);
      }).then(() => {
        clearTimeout(comment);
        comment = undefined;
      }),
    headers: (own) => ({
      "content-type": "text/event-stream",
      // Compression and nginx would each hold the frames back.
      "cache-control": `${own("cache-control") ?? "no-cache"}, no-transform`,
      "x-accel-buffering": "no",
    }),
    read() {
      if (waiting || hasEnded) return Promise.resolve(take());
      commentAfter(quietMilliseconds);
      return new Promise((resolve) => {
        wakeReader = () => resolve(take());
      });
    },
    close: () => end(),
    shutDown: () => hasEnded || fail(fallbackError(builtin.ShuttingDown)),
  };
}
