import type { Packer } from "@errpack/core/contract";
import type { $ZodType } from "zod/v4/core";
import type { SentData } from "./data-types.ts";
import { outcomeOf } from "./outcome.ts";
import type { AnyResponse, ReadOptions } from "./transport/response.ts";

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
  const { data, error } = await outcomeOf("unwrap", packer, response, options, (rejection) => {
    throw rejection;
  });
  if (error) throw error;
  return data as SentData<Shape>;
}
