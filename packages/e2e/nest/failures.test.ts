import {
  BadRequestException,
  Body,
  Catch,
  Controller,
  ForbiddenException,
  Get,
  Header,
  HttpException,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
  Res,
  UnauthorizedException,
  UseGuards,
  ValidationPipe,
} from "@nestjs/common";
import { APP_FILTER, APP_GUARD } from "@nestjs/core";
import { ThrottlerGuard, ThrottlerModule } from "@nestjs/throttler";
import { IsEmail } from "class-validator";
import { createPacker } from "errpack";
import { attachClientErrors } from "errpack/express";
import { serverOptions } from "errpack/fastify";
import { describe, expect, test } from "vitest";
import { Errors, secret, settle, throwing } from "../support/servers.ts";
import { allPlatforms, anyData, startNest } from "./apps.ts";

class SignUp {
  @IsEmail() email;
}

/** An app whose `GET /` and `POST /` call `run`. */
function startWith(platform, run, rest, metadata) {
  @Controller()
  class Only {
    @Get() get() {
      return run();
    }
    @Post() post(@Body() _body) {
      return run();
    }
  }
  return startNest(platform, { controllers: [Only], ...metadata }, rest);
}

describe.each(allPlatforms)("$name", (platform) => {
  test.each([
    ["a crash", throwing(() => new Error(secret)), 500, 5900],
    ["a rejection with no value", () => Promise.reject(), 500, 5900],
    ["a SyntaxError of the app's", () => JSON.parse("{"), 500, 5900],
    ["a bare status", throwing(() => ({ statusCode: 404, message: secret })), 500, 5900],
    ["a 5xx exception", throwing(() => new HttpException(secret, 503)), 503, expect.any(Number)],
    ["a catalog error", throwing(() => Errors.Taken()), 409, 20103],
    ["an uncalled entry", throwing(() => Errors.Taken), 409, 20103],
    ["a returned entry", () => Errors.Taken, 409, 20103],
  ])("%s gives the envelope, one line and one alert", async (_, run, status, code) => {
    const app = await startWith(platform, run);
    const res = await app.get();
    const id = res.headers["x-request-id"];
    expect([res.status, res.json]).toEqual([status, { code, msg: expect.any(String), id }]);
    expect(res.text).not.toContain(secret);
    await settle();
    expect([app.lines, app.alerts]).toMatchObject([[{ status, requestId: id }], [{ status }]]);
  });

  test("an HttpException keeps its status and the app's message, and a redirect is Nest's", async () => {
    const app = await startWith(
      platform,
      throwing(() => new NotFoundException("No such cat")),
    );
    expect(await app.get()).toMatchObject({
      status: 404,
      json: { code: 4005, msg: "No such cat" },
    });
    const moved = await startWith(
      platform,
      throwing(() => new HttpException("Moved", 302)),
    );
    expect([(await moved.get()).status, moved.lines]).toEqual([302, []]);
  });

  test("what never reaches Nest can have the envelope too", async () => {
    const packer = createPacker(anyData);
    const { frameworkErrors, clientErrorHandler } = serverOptions({ packer });
    const adapter = () => platform.adapter({ frameworkErrors, clientErrorHandler });
    const before = (nest) =>
      !platform.isFastify && attachClientErrors(nest.getHttpServer(), { packer });
    const app = await startWith({ adapter }, () => 1, { before });
    const replies = [await app.get("/", { big: "a".repeat(17_000) }), await app.get("/%zz")];
    expect(replies.map(({ status, json }) => [status, typeof json.code])).toEqual([
      [431, "number"],
      [platform.isExpress ? 404 : 400, "number"],
    ]);
  });

  test("broken JSON and an unknown route quote nothing, also outside a global prefix", async () => {
    const app = await startWith(platform, () => 1, {
      before: (nest) => nest.setGlobalPrefix("api"),
    });
    const replies = [
      await app.post("/api", `{"a":${secret}}`),
      await app.get(`/api/nope?${secret}`),
      await app.get(`/nope?${secret}`),
    ];
    expect(replies.map(({ status, json }) => `${status} ${json?.code}`)).toEqual([
      "400 4004",
      "404 4005",
      "404 4005",
    ]);
    expect(JSON.stringify([replies, app.lines])).not.toContain(secret);
    expect(app.lines).toHaveLength(3);
  });

  test("the language is negotiated", async () => {
    const app = await startWith(
      platform,
      throwing(() => Errors.UserLocked()),
    );
    expect(await app.get("/", { "accept-language": "zh-CN" })).toMatchObject({
      json: { msg: "用户已锁定" },
      headers: { "content-language": "zh-CN", vary: "Accept-Language" },
    });
  });

  test("guards and pipes end in the envelope, and ValidationPipe names the field", async () => {
    @Controller()
    class Guarded {
      @Get("no") @UseGuards({ canActivate: () => false }) refused() {}
      @Get("n/:n") count(@Param("n", ParseIntPipe) _n) {}
      @Post() signUp(@Body() _body: SignUp) {}
    }
    const before = (nest) => nest.useGlobalPipes(new ValidationPipe());
    const app = await startNest(platform, { controllers: [Guarded] }, { before });
    expect(await app.get("/no")).toMatchObject({ status: 403, json: { code: 4002 } });
    expect(await app.get("/n/x")).toMatchObject({ status: 400, json: { code: 4004 } });
    const res = await app.post("/", { email: secret });
    expect(res).toMatchObject({ status: 400, json: { issues: [{ path: "email" }] } });
    expect(res.text).not.toContain(secret);
  });

  test.each([
    ["throws", throwing(() => new UnauthorizedException())],
    ["passes on", (_req, _res, next) => next(new UnauthorizedException())],
  ])("a middleware that %s ends in the envelope, with CORS headers", async (_, middleware) => {
    const app = await startWith(platform, () => 1, {
      before: (nest) => nest.enableCors(),
      configure: (consumer) => consumer.apply(middleware).forRoutes("/"),
    });
    const stock = await startWith(platform, () => 1, {
      stock: true,
      before: (nest) => nest.enableCors(),
      configure: (consumer) => consumer.apply(middleware).forRoutes("/"),
    });
    const [res, usual] = await Promise.all(
      [app, stock].map((each) => each.get("/", { origin: "https://a.test" })),
    );
    expect(res).toMatchObject({
      status: 401,
      json: { code: 4001, id: res.headers["x-request-id"] },
    });
    expect(res.headers["access-control-allow-origin"]).toBe(
      usual.headers["access-control-allow-origin"],
    );
  });

  test("@nestjs/throttler gives a 429 with Retry-After", async () => {
    const app = await startWith(
      platform,
      () => 1,
      {},
      {
        imports: [ThrottlerModule.forRoot([{ ttl: 60_000, limit: 1 }])],
        providers: [{ provide: APP_GUARD, useClass: ThrottlerGuard }],
      },
    );
    await app.get();
    expect(await app.get()).toMatchObject({
      status: 429,
      json: { code: 4010 },
      headers: { "retry-after": "60" },
    });
  });

  test("the app's own filters go first", async () => {
    @Catch(ForbiddenException)
    class Own {
      catch(_thrown, host) {
        host.switchToHttp().getResponse().status(418).send("mine");
      }
    }
    const thrown = [new ForbiddenException(), new BadRequestException()];
    const providers = [{ provide: APP_FILTER, useClass: Own }];
    const app = await startWith(
      platform,
      throwing(() => thrown.shift()),
      {},
      { providers },
    );
    expect([(await app.get()).text, (await app.get()).json.code]).toEqual(["mine", 4004]);
  });

  test("a failure drops the success's headers, and cuts off a body that has begun", async () => {
    @Controller()
    class Files {
      @Get()
      @Header("Content-Type", "text/csv")
      @Header("Cache-Control", "private, max-age=60")
      report() {
        throw Errors.Taken();
      }
      @Get("half") async half(@Res() res) {
        (res.raw ?? res).write("a,b\n");
        await settle();
        throw new Error("row 2");
      }
    }
    const app = await startNest(platform, { controllers: [Files] });
    expect((await app.get()).headers).toMatchObject({
      "cache-control": "private",
      "content-type": "application/json; charset=utf-8",
    });
    await expect(app.get("/half")).rejects.toThrow("aborted");
  });

  test("without a logger on the packer, the line goes to Nest's", async () => {
    const errors = [];
    const logger = { log() {}, warn() {}, error: (...args) => errors.push(args) };
    const app = await startWith(
      platform,
      throwing(() => new Error("real error")),
      {
        options: { logger: undefined },
        before: (nest) => nest.useLogger(logger),
      },
    );
    const { json } = await app.get();
    expect(errors.map((args) => [args[0], args.at(-1)])).toEqual([
      [expect.stringMatching(`^real error.*${json.id}`), "errpack"],
    ]);
  });
});
