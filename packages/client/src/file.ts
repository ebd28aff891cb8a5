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
  // Only a reply of JSON or HTML that has no name may be something else.
  const type =
    !headerOf(response, "content-disposition") &&
    /^[^;]*(?:[/+]json|html)(?=;|$)/.exec(headerOf(response, "content-type"))?.[0];
  if (type && !type.startsWith(declared.replace(/[*;].*/, ""))) return undefined;
  const { status } = response;
  const file = isUnread(response)
    ? (response as Response)
    : new Response(response.data as Blob, { status, headers: toHeaders(response) });
  // Where a failure has the file's status, or the route takes any type, only the body tells.
  if (!type || (contract.options.status !== status && !declared.includes("*"))) return file;
  const { text = "" } = await readBody(file.clone(), peekLength);
  return decode(contract, parseJson(text), response)?.error ? undefined : file;
}
