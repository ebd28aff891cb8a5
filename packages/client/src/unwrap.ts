import type { Packer } from "@errpack/core";
import { compiledOf, type DataOutput, peek } from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import { wrongTypeIn } from "./data-check.ts";
import { notTheEnvelope } from "./remote-error.ts";
import { decodeBody } from "./unpack.ts";

/** A value after a trip through JSON, which turns a date into text. */
type Sent<Value> = Value extends Date
  ? string
  : Value extends object
    ? { [Key in keyof Value]: Sent<Value[Key]> }
    : Value;

const mebibyte = 1024 * 1024;

/**
 * The data of a `fetch` response; throws the `ErrPack` if it is a failure. It reads at most
 * `maxBytes` (32 MiB), and at most 1 MiB of a reply whose status is not 2xx.
 * @example const user = await unwrap(packer, await fetch("/users/7"));
 */
export async function unwrap<Shape extends $ZodType>(
  packer: Packer<Shape>,
  response: Response | PromiseLike<Response>,
  { maxBytes = 32 * mebibyte }: { readonly maxBytes?: number } = {},
): Promise<Sent<DataOutput<Shape>>> {
  const reply = await response;
  const compiled = compiledOf(packer, "unwrap");
  if (typeof reply?.headers?.get !== "function" || reply.bodyUsed) {
    throw new TypeError("errpack: unwrap takes an unread fetch Response. For a body, use unpack.");
  }
  const text = await readText(reply, reply.ok ? maxBytes : Math.min(maxBytes, mebibyte));
  const decoded = decodeBody(compiled, text, reply);
  if ("error" in decoded) throw decoded.error;

  const schema = text === "" ? undefined : compiled.plan.data?.schema;
  const misfit = schema && wrongTypeIn(schema, decoded.data);
  if (misfit) throw notTheEnvelope(`data that does not fit ep.data, at ${misfit}`, reply);
  return decoded.data as Sent<DataOutput<Shape>>;
}

async function readText(response: Response, maxBytes: number): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read().catch((failure) => {
      // The caller's own signal is not the other service's fault.
      const bySignal = /^(Abort|Timeout)Error$/.test(String(peek(failure, "name")));
      throw bySignal
        ? failure
        : notTheEnvelope(`a body that broke off: ${text}`, response, failure);
    });
    if (done) break;
    size += value.byteLength;
    text += decoder.decode(value, { stream: true });
    if (size > maxBytes) {
      reader.cancel().catch(() => {});
      throw notTheEnvelope(`more than ${maxBytes} bytes: ${text}`, response);
    }
  }
  return text + decoder.decode();
}
