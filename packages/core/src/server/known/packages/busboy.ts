import type { RequestRecogniser } from "../recognition.ts";

const brokenForm =
  /^(Multipart: Boundary not found|Unexpected end of (form|file|multipart data)|Malformed (part header|content type)|Unsupported [Cc]ontent.[Tt]ype|.* terminated early due to unexpected end|The needle cannot )/;

/** Busboy, under multer and @fastify/multipart, reports a broken form with a bare Error. */
export const busboy: RequestRecogniser = ({ message }, facts) =>
  /^multipart\//i.test(String(facts.requestHeader("content-type"))) && brokenForm.test(message)
    ? { status: 400, quotesInput: true }
    : undefined;
