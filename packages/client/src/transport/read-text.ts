import type { FetchResponse } from "./any-response.ts";

/** What a body may be: a web stream, a Node stream, or in React Native neither. */
interface Body {
  getReader?(): ReadableStreamDefaultReader<Uint8Array>;
  on?(event: "data", listener: (chunk: Uint8Array) => void): void;
  destroy?(reason: Error): void;
}

/** As much of a body as could be read, and why that was not all of it. */
export interface Text {
  text: string;
  tooLong?: boolean;
  broke?: { readonly cause: unknown };
}

/** Reads a body up to a size, and lets go of a connection that sends more. */
export async function readText(response: FetchResponse, maxBytes: number): Promise<Text> {
  const body = response.body as Body | null | undefined;
  const result: Text = { text: "" };
  let size = 0;
  const overflows = ({ length }: Uint8Array | string): boolean => {
    size += length;
    result.tooLong = size > maxBytes;
    return result.tooLong;
  };
  try {
    const reader = body?.getReader?.();
    if (reader) {
      const decoder = new TextDecoder();
      for (let done = false; !done; ) {
        const { value } = await reader.read();
        result.text += decoder.decode(value, { stream: value !== undefined });
        done = value === undefined || overflows(value);
      }
      if (result.tooLong) reader.cancel().catch(() => {});
    } else {
      // node-fetch reports an earlier failure only through text(), so its stream is just watched.
      const whole = response.text();
      body?.on?.("data", (chunk) => overflows(chunk) && body.destroy?.(new RangeError()));
      result.text = await whole;
      if (size === 0) overflows(result.text);
    }
  } catch (cause) {
    result.broke = { cause };
  }
  return result;
}
