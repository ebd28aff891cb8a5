import type { ErrPack, Packer } from "@errpack/core";
import { type Compiled, compiledOf } from "@errpack/core/internal-plan";
import { type Decoded, decode } from "./decode.ts";
import { parseJson } from "./parse-json.ts";
import { notTheEnvelope, type Reply } from "./remote-error.ts";

/**
 * The error in a response's body, or `undefined` for a success. The body is parsed JSON or its text.
 * @example const error = unpack(packer, response.data, { status: response.status });
 */
export function unpack(
  packer: Packer,
  body: unknown,
  { status }: { readonly status?: number } = {},
): ErrPack | undefined {
  const decoded = decodeBody(compiledOf(packer, "unpack"), body, { status });
  return "error" in decoded ? decoded.error : undefined;
}

/** Decodes a body or its text. A reply that is not the envelope becomes an error too. */
export function decodeBody(compiled: Compiled, body: unknown, reply: Reply): NonNullable<Decoded> {
  if (reply.status === 204 || reply.status === 205) return { data: undefined };
  const parsed = typeof body === "string" ? parseJson(body) : body;
  const decoded = parsed === undefined ? undefined : decode(compiled, parsed, reply);
  return decoded ?? { error: notTheEnvelope(textOf(body), reply) };
}

function textOf(body: unknown): string {
  try {
    return typeof body === "string" ? body : (JSON.stringify(body) ?? "");
  } catch {
    return "a body that is not JSON";
  }
}
