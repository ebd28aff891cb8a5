import {
  type Answer,
  type AnyLogger,
  abandon,
  clearDraft,
  type Draft,
  joinVary,
  jsonType,
  NodeExchange,
  packerKey,
  type RawResponse,
  setHeaders,
  uniqueIdOf,
  writeRaw,
} from "@errpack/core/internal-adapter";
import { Logger } from "@nestjs/common";

/** The request of either platform. */
export interface PlatformRequest {
  readonly raw?: RawResponse["req"];
  readonly id?: unknown;
  readonly originalUrl?: string;
  readonly app?: { get(setting: string): never };
  readonly routeOptions?: { readonly schema?: { readonly response?: unknown } };
  [packerKey]?: unknown;
}

/** Fastify's reply, of version 4 or 5. */
interface Reply extends Draft {
  readonly raw: RawResponse;
  header(name: string, value: unknown): Reply;
  serialize(payload: unknown): string;
  send(body: string | Uint8Array): unknown;
}

/** Express's response, Fastify's reply, or Node's own response in a middleware on Fastify. */
export type PlatformResponse = Reply | (RawResponse & { readonly raw?: undefined });

const nestLogger = new Logger("errpack");

/** A request to Nest and its response, as the responder sees them. */
export class NestExchange extends NodeExchange {
  declare readonly request: PlatformRequest;
  readonly packer: unknown;
  protected readonly response: PlatformResponse;

  constructor(request: PlatformRequest, response: PlatformResponse) {
    const incoming = request.raw ?? (request as unknown as RawResponse["req"]);
    super(incoming, response.raw ?? response, request, response);
    this.packer = request[packerKey];
    this.response = response;
  }

  get frameworkId(): unknown {
    return uniqueIdOf(this.request);
  }

  logger(): AnyLogger {
    return nestLogger;
  }

  /** The platform's own filter for what a method returns. */
  serialiser(): ((data: unknown) => string) | undefined {
    const { request, response } = this;
    if (response.raw) {
      return request.routeOptions?.schema?.response
        ? (data) => response.serialize(data)
        : undefined;
    }
    const replacer = request.app?.get("json replacer");
    return replacer && ((data: unknown) => JSON.stringify(data, replacer));
  }

  override deliver(answer: Answer): void {
    const { response } = this;
    if (!response.raw) writeRaw(response, answer);
    else if (response.raw.headersSent) abandon(response.raw, answer);
    else {
      this.prepare(answer);
      // Fastify would add a charset to the type of a text that has none.
      const isUsual = answer.headers["content-type"] === jsonType;
      response.send(isUsual ? answer.body : Buffer.from(answer.body));
    }
  }

  /** Sets an answer's status and headers. */
  protected prepare(answer: Answer): void {
    const { response } = this;
    if (!answer.success) clearDraft(response, response.raw ?? response, answer, false);
    response.statusCode = answer.status;
    if (!response.raw) setHeaders(response, answer);
    else {
      for (const [name, value] of Object.entries(answer.headers)) {
        const isVary = name === "vary";
        response.header(name, isVary ? joinVary(response.getHeader(name), `${value}`) : value);
      }
    }
  }
}

/** The exchange of a method that has returned. Nest sends the body, as it does any other. */
export class ReturnedExchange extends NestExchange {
  body = "";

  override deliver(answer: Answer): void {
    this.prepare(answer);
    this.body = answer.body;
  }
}
