import type { Contract } from "@errpack/core/internal-plan";
import { wrongTypeIn } from "./body/data.ts";
import { parseJson } from "./body/json.ts";
import { decode } from "./body/verdict.ts";
import { type ClientError, unexpectedError } from "./client-error.ts";
import { eventParser } from "./transport/event-stream.ts";
import type { Stream } from "./transport/read-body.ts";
import { type AnyResponse, isUnread } from "./transport/response.ts";

/** The items of an event stream. The loop throws the error that ends it, and a cut is one too. */
export function readEvents(
  contract: Contract,
  response: AnyResponse,
  maxBytes: number,
  onBreak: (cause: unknown) => ClientError,
): AsyncGenerator<unknown, void> {
  const { next, close } = piecesOf(response);
  let hasLeft = false;

  async function* read(): AsyncGenerator<unknown, void> {
    const parse = eventParser(maxBytes);
    try {
      for (;;) {
        const piece = await next().catch((cause) => {
          if (!hasLeft) throw onBreak(cause);
        });
        if (hasLeft) return;
        if (piece === undefined) throw unexpectedError("a stream with no end", response, "network");
        for (const event of parse(piece)) {
          if (!event) throw unexpectedError(`an event of more than ${maxBytes} bytes`, response);
          const { name, data } = event;
          if (name === "done") return;
          // A server that is ahead may send events of other names.
          if (!/^(|message|error)$/.test(name)) continue;
          const item = parseJson(data);
          if (name === "error") {
            throw decode(contract, item, response, true)?.error ?? unexpectedError(data, response);
          }
          if (item === undefined || wrongTypeIn(contract.route?.events, item)) {
            throw unexpectedError(`an event that does not fit: ${data}`, response);
          }
          yield item;
        }
      }
    } finally {
      close();
    }
  }

  const items = read();
  const leave = items.return.bind(items);
  // A generator's own `return` would wait for the next event, or do nothing before the first.
  items.return = (value) => {
    hasLeft = true;
    close();
    return leave(value);
  };
  return items;
}

/** A body as text, piece by piece. `next` gives `undefined` at its end. */
function piecesOf(response: AnyResponse): { next(): Promise<string | undefined>; close(): void } {
  const isFetched = isUnread(response);
  const source = (isFetched ? response.body : response.data) as Stream | undefined;
  // A `Response` makes a web stream of what axios and node-fetch give.
  const isStandard = isFetched && (!source || source.getReader);
  const standard = isStandard ? (response as Response) : new Response(source as Blob);
  const reader = standard.body?.getReader();
  const decoder = new TextDecoder();
  return {
    async next() {
      // React Native has no stream, and gives the whole text at once.
      if (!reader) return (!standard.bodyUsed && (await standard.text())) || undefined;
      const { value } = await reader.read();
      return value && decoder.decode(value, { stream: true });
    },
    close() {
      reader?.cancel().catch(() => {});
      source?.destroy?.();
    },
  };
}
