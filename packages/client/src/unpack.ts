import type { ErrPack, Packer } from "@errpack/core/contract";
import { contractOf } from "@errpack/core/internal-plan";
import { isPlainText, parseJson } from "./parse-json.ts";
import { outcomeOf } from "./settle.ts";

/**
 * The error in a response's body, or `undefined` for a success. The body is parsed JSON or its text.
 * @example const error = unpack(packer, response.data, { status: response.status });
 */
export function unpack(
  packer: Packer,
  body: unknown,
  { status }: { readonly status?: number } = {},
): ErrPack | undefined {
  const compiled = contractOf(packer, "unpack");
  // Bare data may be a string, which is then parsed already.
  const mayBeText = status !== undefined && status < 300 && !compiled.plan.data;
  const isParsed =
    typeof body !== "string" || (mayBeText && isPlainText(body) && parseJson(body) === undefined);
  const content = isParsed ? { parsed: body } : { text: body };
  return outcomeOf(compiled, { reply: { status }, ...content }).error;
}
