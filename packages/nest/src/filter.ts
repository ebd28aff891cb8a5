import { handleFailure, progressOf, type Responder } from "@errpack/core/internal-adapter";
import { type ExceptionFilter, HttpException } from "@nestjs/common";
import { FILTER_CATCH_EXCEPTIONS } from "@nestjs/common/constants.js";
import { type ApplicationConfig, BaseExceptionFilter, type HttpAdapterHost } from "@nestjs/core";
import { fail, nestLogger, type PlatformResponse } from "./exchange.ts";

/** Answers whatever is thrown in an HTTP request. */
export function filterFor(responder: Responder, platform: HttpAdapterHost): ExceptionFilter {
  return {
    catch(thrown, host) {
      const response: PlatformResponse | undefined = host.getArgByIndex(1);
      // A filter that returns nothing leaves the failure to Nest. Even a job may call itself "http".
      if (host.getType() !== "http" || typeof response?.getHeaders !== "function") return;
      if (isRedirect(thrown)) new BaseExceptionFilter(platform.httpAdapter).catch(thrown, host);
      else if (response.raw && progressOf(response).onFailure) {
        // It has come through Fastify's error handler, so a hook may have failed on our answer.
        handleFailure(response, thrown, (reply, failure) => fail(responder, reply, failure));
      } else fail(responder, response, thrown);
    },
  };
}

function isRedirect(thrown: unknown): boolean {
  const status = thrown instanceof HttpException ? thrown.getStatus() : 0;
  return status >= 300 && status < 400;
}

/** Warns of each global filter of the app's that takes every failure before ours can. */
export function warnOfCatchAlls(config: ApplicationConfig, ours: ExceptionFilter): void {
  const classes = [
    ...config
      .getGlobalFilters()
      .filter((filter) => filter !== ours)
      .map((filter) => filter?.constructor),
    ...config.getGlobalRequestFilters().map(({ metatype }) => metatype),
  ];
  for (const filter of classes) {
    if (!filter) continue;
    const caught: unknown[] = Reflect.getMetadata(FILTER_CATCH_EXCEPTIONS, filter) ?? [];
    if (caught.length > 0 && !caught.includes(Error)) continue;
    nestLogger.warn(
      `errpack: the global filter ${filter.name} catches every error, so failures get no envelope, log line or onError. Remove it and report from onError, or name its classes in @Catch.`,
    );
  }
}
