// errpack beside what NestJS apps install. These need the newest NestJS, so they stand apart.
import { join } from "node:path";
import { CacheInterceptor, CacheModule } from "@nestjs/cache-manager";
import {
  Body,
  Controller,
  Get,
  Inject,
  Injectable,
  Post,
  UseFilters,
  UseGuards,
  UseInterceptors,
} from "@nestjs/common";
import { ConfigModule, ConfigService } from "@nestjs/config";
import { APP_FILTER, APP_INTERCEPTOR, BaseExceptionFilter } from "@nestjs/core";
import { ClientProxyFactory, MessagePattern, RpcException, Transport } from "@nestjs/microservices";
import { AuthGuard, PassportStrategy } from "@nestjs/passport";
import { ApiOkResponse, DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { HealthCheck, HealthCheckService, TerminusModule } from "@nestjs/terminus";
import { SentryGlobalFilter, SentryModule } from "@sentry/nestjs/setup";
import { Validator } from "@seriousme/openapi-schema-validator";
import { IsEmail } from "class-validator";
import { createPacker } from "errpack";
import { ErrpackModule, ok, Responds, SkipEnvelope } from "errpack/nest";
import { I18nModule, I18nValidationPipe, i18nValidationMessage } from "nestjs-i18n";
import { LoggerModule, PinoLogger } from "nestjs-pino";
import {
  cleanupOpenApiDoc,
  createZodDto,
  ZodSerializerDto,
  ZodSerializerInterceptor,
  ZodValidationPipe,
} from "nestjs-zod";
import { Strategy } from "passport-local";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import * as olderZod from "zod-lowest/v4";
import { anyData, controllerOf, platforms, startNest } from "../nest/apps.ts";
import { capture, secret, throwing } from "../support/servers.ts";

const crashing = () => controllerOf(throwing(() => new Error("disk full")));

// nestjs-pino keeps one logger for the whole process.
const pino = capture();

// nestjs-zod's `cleanupOpenApiDoc` cannot take a schema with an id from the newest Zod.
const Cat = olderZod.object({ name: olderZod.string() }).meta({ id: "Cat" });

describe.each(platforms)("$name", (platform) => {
  test("@nestjs/config gives forRootAsync its options", async () => {
    const errpack = ErrpackModule.forRootAsync({
      imports: [
        ConfigModule.forRoot({ ignoreEnvFile: true, load: [() => ({ header: "x-trace" })] }),
      ],
      inject: [ConfigService],
      useFactory: (config) => ({
        packer: createPacker(anyData),
        requestId: { header: config.get("header") },
      }),
    });
    const app = await startNest(
      platform,
      { imports: [errpack], controllers: [controllerOf(() => 1)] },
      { stock: true },
    );
    expect((await app.get("/", { "x-trace": "t" })).json).toMatchObject({ id: "t", data: 1 });
  });

  test("a terminus check is left to Nest by two decorators", async () => {
    const states = ["up", "down"];
    @Controller()
    @SkipEnvelope()
    @UseFilters(BaseExceptionFilter)
    class Health {
      @Inject(HealthCheckService) health;
      @Get() @HealthCheck() check() {
        return this.health.check([() => ({ db: { status: states.shift() } })]);
      }
    }
    const app = await startNest(platform, {
      imports: [TerminusModule.forRoot({ logger: false })],
      controllers: [Health],
    });
    expect([await app.get(), await app.get()]).toMatchObject([
      { status: 200, json: { status: "ok" } },
      { status: 503, json: { status: "error", error: { db: { status: "down" } } } },
    ]);
  });

  test("passport's refusal is a 401 in the envelope", async () => {
    @Injectable()
    class Local extends PassportStrategy(Strategy) {
      validate(name, password) {
        return password === secret && { name };
      }
    }
    const controllers = [controllerOf(() => "in", Post(), UseGuards(AuthGuard("local")))];
    const app = await startNest(platform, { controllers, providers: [Local] });
    expect([
      await app.post("/", { username: "a", password: secret }),
      await app.post("/", { username: "a", password: "b" }),
    ]).toMatchObject([
      { status: 201, json: { data: "in" } },
      { status: 401, json: { code: 4001 } },
    ]);
  });

  test("cache-manager keeps the bare data, so each hit has its own request id", async () => {
    let calls = 0;
    const controllers = [controllerOf(() => ++calls, UseInterceptors(CacheInterceptor))];
    const app = await startNest(platform, { imports: [CacheModule.register()], controllers });
    const replies = [
      await app.get("/", { "x-request-id": "a" }),
      await app.get("/", { "x-request-id": "b" }),
    ];
    expect(replies.map(({ json }) => [json.id, json.data])).toEqual([
      ["a", 1],
      ["b", 1],
    ]);
  });

  test("cache-manager on a method with fields is warned of at start-up", async () => {
    const paged = Responds(createPacker(anyData).route({ fields: { total: z.int() } }));
    const warnings = [];
    const logger = { log() {}, error() {}, warn: (text) => warnings.push(text) };
    const cached = UseInterceptors(CacheInterceptor);
    const controllers = [[paged, cached], [paged], [cached]].map((each) =>
      controllerOf(() => [], ...each),
    );
    for (const controller of controllers)
      await startNest(
        platform,
        { imports: [CacheModule.register()], controllers: [controller] },
        { logger },
      );
    expect(warnings).toEqual([expect.stringContaining("CacheInterceptor keeps no fields")]);
  });

  test("nestjs-pino gets the error as fields, when its logger is named", async () => {
    const errpack = ErrpackModule.forRootAsync({
      inject: [PinoLogger],
      useFactory: (logger) => ({ packer: createPacker(anyData), logger }),
    });
    const imports = [
      LoggerModule.forRoot({ pinoHttp: [{ autoLogging: false }, pino.stream] }),
      errpack,
    ];
    const app = await startNest(platform, { imports, controllers: [crashing()] }, { stock: true });
    const { json } = await app.get();
    expect(pino.lines.at(-1)).toMatchObject({
      level: 50,
      requestId: json.id,
      err: { message: "disk full", stack: expect.stringContaining("packages.test.ts") },
    });
  });

  test("nestjs-i18n's pipe gives issues in its own words", async () => {
    class SignUp {
      @IsEmail({}, { message: i18nValidationMessage("check.email") }) email;
    }
    @Controller()
    class Accounts {
      @Post() add(@Body() _body: SignUp) {}
    }
    const imports = [
      I18nModule.forRoot({
        fallbackLanguage: "en",
        loaderOptions: { path: join(import.meta.dirname, "locales") },
      }),
    ];
    const before = (nest) => nest.useGlobalPipes(new I18nValidationPipe());
    const app = await startNest(platform, { imports, controllers: [Accounts] }, { before });
    expect(await app.post("/", { email: secret })).toMatchObject({
      status: 400,
      json: { issues: [{ path: "email", msg: "That is no address" }] },
    });
  });

  test("nestjs-zod names the field, filters the data of ok, and keeps a valid document", async () => {
    class CatDto extends createZodDto(Cat) {}
    @Controller()
    class Cats {
      @Post() @ZodSerializerDto(CatDto) @ApiOkResponse({ type: CatDto }) add(
        @Body(ZodValidationPipe) body: CatDto,
      ) {
        return ok({ ...body, chip: secret }, { msg: "Added" });
      }
    }
    const providers = [{ provide: APP_INTERCEPTOR, useClass: ZodSerializerInterceptor }];
    const app = await startNest(platform, { controllers: [Cats], providers });
    const [added, refused] = [await app.post("/", { name: "Tom" }), await app.post("/", {})];
    expect([added.json.msg, added.json.data, refused.json.issues[0].path]).toEqual([
      "Added",
      { name: "Tom" },
      "name",
    ]);
    const document = cleanupOpenApiDoc(
      SwaggerModule.createDocument(app.app, new DocumentBuilder().build()),
    );
    expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({
      valid: true,
    });
  });

  test("Sentry's module changes nothing, and its global filter is warned of", async () => {
    const warnings = [];
    const logger = {
      log() {},
      error() {},
      warn: (line) => line.startsWith("errpack") && warnings.push(line),
    };
    const metadata = { imports: [SentryModule.forRoot()], controllers: [crashing()] };
    const app = await startNest(platform, metadata, { logger });
    expect([(await app.get()).json.code, app.alerts.length, warnings]).toEqual([5900, 1, []]);
    await startNest(
      platform,
      { ...metadata, providers: [{ provide: APP_FILTER, useClass: SentryGlobalFilter }] },
      { logger },
    );
    expect(warnings).toEqual([expect.stringContaining("SentryGlobalFilter")]);
  });
});

test("a microservice's 404 keeps its status at a gateway that trusts it", async () => {
  @Controller()
  class Cats {
    @MessagePattern("find") find() {
      throw new RpcException({ statusCode: 404, message: "No such cat" });
    }
  }
  const options = { host: "127.0.0.1", port: 30_000 + (process.pid % 2000) };
  const client = ClientProxyFactory.create({ transport: Transport.TCP, options });
  const controllers = [Cats, controllerOf(() => client.send("find", {}))];
  const trust = [(thrown) => !(thrown instanceof Error)];
  const gateway = await startNest(platforms[0], { controllers }, { adapter: { trust } });
  const service = gateway.app.connectMicroservice({ transport: Transport.TCP, options });
  await gateway.app.startAllMicroservices();
  onTestFinished(() => Promise.all([client.close(), service.close()]));
  expect(await gateway.get()).toMatchObject({ status: 404, json: { msg: "No such cat" } });
});
