import type { Answer } from "../../server/answer.ts";
import type { RawRequest, RawResponse } from "./http.ts";
import { NodeExchange } from "./node-exchange.ts";
import { abandon, clearDraft, setHeaders, writeRaw } from "./write.ts";

/** Express's response, of version 4 or 5. */
export interface ExpressResponse extends RawResponse {
  readonly req: RawRequest & { readonly id?: unknown };
  readonly app?: { get(setting: string): unknown };
  send(body: Uint8Array): unknown;
}

/** An Express request and its response, as the responder sees them. */
export class ExpressExchange extends NodeExchange {
  readonly packer: unknown;
  declare protected readonly response: ExpressResponse;

  constructor(res: ExpressResponse, packer: unknown) {
    super(res.req, res);
    this.packer = packer;
  }

  get frameworkId(): unknown {
    return this.response.req.id;
  }

  serialiser(): ((data: unknown) => string) | undefined {
    const replacer = this.response.app?.get("json replacer") as string[] | undefined;
    return replacer && ((data: unknown) => JSON.stringify(data, replacer));
  }

  override deliver(answer: Answer, explicit: boolean): void {
    const res = this.response;
    if (res.headersSent) abandon(res, answer);
    else if (answer.stream) {
      prepareResponse(res, answer);
      (answer.stream as { pipe(to: unknown): unknown }).pipe(res);
    }
    // Through Express, for its ETag and 304. A Buffer is sent as it is.
    else if (answer.success) res.send(Buffer.from(prepareResponse(res, answer)));
    else writeRaw(res, { ...answer, body: bodyFor(res, answer) }, explicit);
  }
}

/** Sets an answer's status and headers, and gives the body for `res.send`. */
export function prepareResponse(res: ExpressResponse, answer: Answer): string {
  if (!answer.success) clearDraft(res, res, answer, false);
  setHeaders(res, answer);
  res.statusCode = answer.status;
  return bodyFor(res, answer);
}

function bodyFor(res: ExpressResponse, { body }: Answer): string {
  if (!res.app?.get("json escape")) return body;
  return body.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
