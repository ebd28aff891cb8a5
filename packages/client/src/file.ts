import type { Contract } from "@errpack/core/internal-plan";
import { parseJson } from "./body/json.ts";
import { decode } from "./body/verdict.ts";
import { readBody } from "./transport/read-body.ts";
import { type AnyResponse, headerOf, isUnread, toHeaders } from "./transport/response.ts";

/** The largest error that is looked for in a file of JSON. */
const peekLength = 2 ** 18;

/** A 2xx as the unread file; `undefined` if it is an always-200 failure, or a proxy's page. */
export async function fileIn(
  contract: Contract,
  declared: string,
  response: AnyResponse,
): Promise<unknown> {
  const [type = ""] =
    /^[^;]*(?:[/+]json|html)(?=;|$)/.exec(headerOf(response, "content-type")) ?? [];
  const isNamed = headerOf(response, "content-disposition") !== "";
  if (type && !isNamed && !declared.startsWith(type)) return undefined;
  const { status } = response;
  const file = isUnread(response)
    ? (response as Response)
    : new Response(response.data as Blob, { status, headers: toHeaders(response) });
  // Where the file has the envelope's media type and a failure has its status, only the body tells.
  if (!type || isNamed || contract.options.status !== status) return file;
  const { text = "" } = await readBody(file.clone(), peekLength);
  return decode(contract, parseJson(text), response)?.error ? undefined : file;
}
