import type { ErrPack, Packer } from "@errpack/core/contract";
import { contractOf } from "@errpack/core/internal-plan";
import { isPlainText, parseJson } from "./body/json.ts";
import { fromContent } from "./outcome.ts";

/**
 * The error in a response's body, or `undefined` for a success. The body is parsed JSON or its text.
 * @example const error = unpack(packer, response.data, response);
 */
export function unpack(
  packer: Packer,
  body: unknown,
  { status, headers }: { readonly status?: number; readonly headers?: object } = {},
): ErrPack | undefined {
  const contract = contractOf(packer, "unpack");
  // Bare data may be a string, which is then parsed already.
  const mayBeText = status !== undefined && status < 300 && !contract.plan.data;
  const isParsed =
    typeof body !== "string" || (mayBeText && isPlainText(body) && parseJson(body) === undefined);
  const content = isParsed ? { parsed: body } : { text: body };
  return fromContent(contract, content, { status, headers }).error;
}
