import {
  type Answer,
  handleFailure,
  isReturnedError,
  packerKey,
  type Responder,
} from "@errpack/core/internal-adapter";
import {
  type CanActivate,
  type ExceptionFilter,
  HttpException,
  type NestInterceptor,
  StreamableFile,
} from "@nestjs/common";
import { BaseExceptionFilter, type HttpAdapterHost } from "@nestjs/core";
import { map, takeLast } from "rxjs";
import { packerOf, returnsData } from "./decorators.ts";
import { exchangeOf, type PlatformResponse, prepare } from "./exchange.ts";

/** Answers whatever is thrown in an HTTP request. */
export function filterFor(responder: Responder, adapterHost: HttpAdapterHost): ExceptionFilter {
  return {
    catch(thrown, host) {
      // For GraphQL and microservices, a filter that returns nothing leaves the failure to Nest.
      if (host.getType() !== "http") return;
      if (thrown instanceof HttpException && thrown.getStatus() < 400) {
        new BaseExceptionFilter(adapterHost.httpAdapter).catch(thrown, host);
        return;
      }
      const response: PlatformResponse = host.getArgByIndex(1);
      const fail = (_: unknown, failure: unknown): void =>
        responder.fail(exchangeOf(host.getArgByIndex(0), response), failure);
      if (response.raw) handleFailure(response, thrown, fail);
      else fail(response, thrown);
    },
  };
}

/** Gives a request its method's contract, before any other guard can refuse it. */
export const contractGuard: CanActivate = {
  canActivate(context) {
    if (context.getType() !== "http") return true;
    context.getArgByIndex(0)[packerKey] = packerOf(context.getHandler());
    return true;
  },
};

/** Sends what a method returns as a success. */
export function interceptorFor(responder: Responder): NestInterceptor {
  const wrapsByController = new WeakMap<object, WeakMap<object, boolean>>();
  return {
    intercept(context, next) {
      if (context.getType() !== "http") return next.handle();
      const [controller, method] = [context.getClass(), context.getHandler()];
      const byMethod = wrapsByController.get(controller) ?? new WeakMap<object, boolean>();
      if (!byMethod.has(method))
        wrapsByController.set(controller, byMethod.set(method, returnsData(context)));
      if (!byMethod.get(method)) return next.handle();

      const wrap = (data: unknown): unknown => {
        if (isReturnedError(data)) throw data;
        const response: PlatformResponse = context.getArgByIndex(1);
        if (isBytes(data) || isSettled(response)) return data;
        const exchange = exchangeOf(context.getArgByIndex(0), response);
        const deliver = (answer: Answer): unknown => prepare(response, answer);
        return responder.ok(Object.assign(exchange, { deliver }), data);
      };
      // Of an observable, Nest sends only the last value.
      return next.handle().pipe(takeLast(1), map(wrap));
    },
  };
}

function isBytes(data: unknown): boolean {
  if (typeof data !== "object" || data === null) return false;
  const { pipe, getReader } = data as Record<string, unknown>;
  const isStream = typeof pipe === "function" || typeof getReader === "function";
  return (
    isStream ||
    data instanceof StreamableFile ||
    ArrayBuffer.isView(data) ||
    data instanceof Response
  );
}

/** Whether the method has replied, or has chosen a status or a type that no success of ours has. */
function isSettled(response: PlatformResponse): boolean {
  if ((response.raw ?? response).headersSent || response.statusCode >= 300) return true;
  const type = response.getHeader("content-type");
  return type !== undefined && !/^application\/json\b/i.test(`${type}`);
}
