import type { Packer } from "@errpack/core/contract";
import { contractOf } from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import type { SentData } from "./data-types.ts";
import { settle } from "./settle.ts";
import type { AnyResponse, ReadOptions } from "./transport/any-response.ts";
import { checkReadable, responseIn } from "./transport/receive.ts";

/**
 * The data of a response; throws the `ErrPack` if it is a failure. If the request itself fails or
 * is aborted, it rejects as the transport does.
 * @example const user = await unwrap(getUser, fetch("/users/7"));
 */
export async function unwrap<Shape extends $ZodType>(
  packer: Packer<Shape>,
  response: AnyResponse | PromiseLike<AnyResponse>,
  options: ReadOptions = {},
): Promise<SentData<Shape>> {
  const reply = await Promise.resolve(response).catch(responseIn);
  const compiled = contractOf(packer, "unwrap");
  const { data, error } = await settle(compiled, checkReadable(reply, "unwrap"), options);
  if (error) throw error;
  return data as SentData<Shape>;
}
