import { peek } from "../errors/cause-chain.ts";
import type { ForeignError } from "./recognition.ts";

/** Whether an error carries another service's reply, as those of HTTP clients do. */
export function isUpstream(error: ForeignError): boolean {
  return (
    error.response !== undefined ||
    error.isAxiosError === true ||
    peek(error.data, "isResponseError") === true ||
    String(error.code).startsWith("UND_ERR")
  );
}
