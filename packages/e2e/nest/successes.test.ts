import { Readable } from "node:stream";
import {
  ClassSerializerInterceptor,
  Controller,
  Delete,
  Get,
  Header,
  HttpCode,
  Module,
  Post,
  Redirect,
  Render,
  Res,
  Sse,
  StreamableFile,
  UseGuards,
} from "@nestjs/common";
import { APP_INTERCEPTOR } from "@nestjs/core";
import { ClientProxyFactory, MessagePattern, RpcException, Transport } from "@nestjs/microservices";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { Test } from "@nestjs/testing";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Exclude } from "class-transformer";
import { createPacker, ep } from "errpack";
import { ErrpackModule, Responds, SkipEnvelope } from "errpack/nest";
import { lastValueFrom, of } from "rxjs";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { clientOf, Errors, secret } from "../support/servers.ts";
import { anyData, platforms, startNest } from "./apps.ts";

class Account {
  name = "Ada";
  @Exclude() password = secret;
}

@Controller()
class Data {
  @Get() one() {
    return new Account();
  }
  @Get("text") text() {
    return "hello";
  }
  @Get("none") none() {}
  @Get("last") last() {
    return of(1, 2);
  }
  @Get("cookie") cookie(@Res({ passthrough: true }) res) {
    res.status(202).header("set-cookie", "a=1");
    return 1;
  }
  @Post() add() {
    return 1;
  }
  @Post("search") @HttpCode(200) search() {
    return 1;
  }
  @Delete() @HttpCode(204) remove() {}
}

@Controller()
class Untouched {
  @Get("file") file() {
    return new StreamableFile(Buffer.from("a,b"));
  }
  @Get("stream") stream() {
    return new StreamableFile(Readable.from(["a", "b"]), { type: "text/csv" });
  }
  @Sse("events") events() {
    return of({ data: "a" }, { data: "b" });
  }
  @Get("redirect") @Redirect("/a") redirect() {
    return { url: "/b" };
  }
  @Get("view") @Render(import.meta.filename) view() {
    return { name: "Ada" };
  }
  @Get("own") own(@Res() res) {
    setTimeout(() => res.send({ own: true }));
  }
  @Get("csv") @Header("Content-Type", "text/csv") csv() {
    return "a,b";
  }
  @Get("skipped") @SkipEnvelope() skipped() {
    return { bare: true };
  }
}

@Controller("health")
@SkipEnvelope()
class Health {
  @Get() check() {
    return { up: true };
  }
}

const contracts = createPacker(
  z.object({ result: ep.code(), user: ep.data(z.unknown()).optional() }),
);
const User = z.object({ name: z.string() });
const getUser = contracts.route({ data: User, errors: [Errors.UserNotFound] });

@Controller("users")
class Users {
  @Get() @Responds(getUser) find() {
    return { name: "Ada", password: secret };
  }
  @Get("bad") @Responds(getUser) bad() {
    return { name: 7, password: secret };
  }
  @Get("no") @Responds(getUser) @UseGuards({ canActivate: () => false }) refused() {}
  @Responds(getUser) @Post() add() {
    return { name: "Ada" };
  }
  @Post("later") @Responds(getUser.route({ successStatus: 202 })) queue() {
    return { name: "Ada" };
  }
}

describe.each(platforms)("$name", (platform) => {
  test("return values are successes, after the app's serialiser, with Nest's status", async () => {
    const providers = [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }];
    const app = await startNest(platform, { controllers: [Data], providers });
    const res = await app.get();
    expect(res.json).toEqual({
      code: 2000,
      msg: "success",
      id: res.headers["x-request-id"],
      data: { name: "Ada" },
    });
    expect(res.headers["content-type"]).toBe("application/json; charset=utf-8");
    const replies = [
      ...(await Promise.all(["/text", "/none", "/last", "/cookie"].map((path) => app.get(path)))),
      await app.post("/", {}),
      await app.post("/search", {}),
      await app.send("/", { method: "DELETE" }),
    ];
    expect(replies.map(({ status, json }) => [status, json?.code, json?.data])).toEqual([
      [200, 2000, "hello"],
      [200, 2000, undefined],
      [200, 2000, 2],
      [202, 2000, 1],
      [201, 2000, 1],
      [200, 2000, 1],
      [204, undefined, undefined],
    ]);
    expect([app.lines, app.alerts]).toEqual([[], []]);
  });

  test("every other kind of reply is as without errpack, but for its id", async () => {
    const before = (nest) => {
      const instance = nest.getHttpAdapter().getInstance();
      if (platform.isExpress)
        instance.engine("ts", (_file, { name }, done) => done(null, `<p>${name}`));
      else
        instance.decorateReply("view", function (_file, { name }) {
          return this.type("text/html").send(`<p>${name}`);
        });
    };
    const metadata = { controllers: [Untouched, Health] };
    const ours = await startNest(platform, metadata, { before });
    const stock = await startNest(platform, metadata, { before, stock: true });
    for (const path of [
      "file",
      "stream",
      "events",
      "redirect",
      "view",
      "own",
      "csv",
      "skipped",
      "health",
    ]) {
      const [got, usual] = [
        await ours.get(`/${path}`, { "x-request-id": "r" }),
        await stock.get(`/${path}`),
      ];
      expect(usual.status, path).toBeLessThan(400);
      const headers = { ...usual.headers, date: got.headers.date, "x-request-id": "r" };
      expect(got, path).toEqual({ ...usual, headers });
    }
  });

  test("Responds checks and filters the data, and shapes the method's failures", async () => {
    const app = await startNest(platform, { controllers: [Users] });
    const replies = [
      await app.get("/users"),
      await app.get("/users/bad"),
      await app.get("/users/no"),
      await app.post("/users", {}),
      await app.post("/users/later", {}),
    ];
    const user = { result: 2000, user: { name: "Ada" } };
    expect(replies.map(({ status, json }) => [status, json])).toEqual([
      [200, user],
      [500, { result: 5900 }],
      [403, { result: 4002 }],
      [201, user],
      [202, user],
    ]);
    expect(JSON.stringify(app.lines)).not.toContain(secret);
  });

  test("Responds shows in @nestjs/swagger, with the status that is sent", async () => {
    const document = {};
    const before = (nest) => {
      Object.assign(document, SwaggerModule.createDocument(nest, new DocumentBuilder().build()));
    };
    await startNest(platform, { controllers: [Users] }, { before });
    const { get, post } = document.paths["/users"];
    const statuses = [get, post, document.paths["/users/later"].post].map(({ responses }) =>
      Object.keys(responses).join(),
    );
    expect(statuses).toEqual(["200,400,404,500", "201,400,404,500", "202,400,404,500"]);
    expect(get.responses[200].content["application/json"].schema.properties.user).toMatchObject({
      required: ["name"],
    });
    expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({
      valid: true,
    });
  });

  test("forRootAsync works in a testing module", async () => {
    @Module({
      providers: [{ provide: "packer", useValue: createPacker(anyData) }],
      exports: ["packer"],
    })
    class Config {}
    const errpack = ErrpackModule.forRootAsync({
      imports: [Config],
      inject: ["packer"],
      useFactory: async (packer) => ({ packer, requestId: { header: "x-trace" } }),
    });
    const module = await Test.createTestingModule({
      imports: [errpack],
      controllers: [Data, Health],
    }).compile();
    const nest = module.createNestApplication(platform.adapter());
    await nest.listen(0, "127.0.0.1");
    const app = clientOf(nest.getHttpServer());
    expect((await app.get("/text", { "x-trace": "t" })).json).toMatchObject({
      id: "t",
      data: "hello",
    });
    expect((await app.get("/health", { "x-trace": "t" })).headers["x-trace"]).toBe("t");
  });
});

test("a microservice that inherits the app's set-up is left to Nest", async () => {
  @Controller()
  class Messages {
    @MessagePattern("sum") sum() {
      return { total: 3 };
    }
    @MessagePattern("fail") fail() {
      throw new RpcException("no");
    }
  }
  const { app, lines } = await startNest(platforms[0], { controllers: [Messages, Users] });
  const options = { host: "127.0.0.1", port: 20_000 + (process.pid % 10_000) };
  const service = app.connectMicroservice(
    { transport: Transport.TCP, options },
    { inheritAppConfig: true },
  );
  await app.startAllMicroservices();
  const client = ClientProxyFactory.create({ transport: Transport.TCP, options });
  onTestFinished(() => Promise.all([client.close(), service.close()]));
  expect(await lastValueFrom(client.send("sum", {}))).toEqual({ total: 3 });
  await expect(lastValueFrom(client.send("fail", {}))).rejects.toEqual({
    status: "error",
    message: "no",
  });
  expect(lines).toEqual([]);
});

test("a faulty option fails at start-up", async () => {
  const imports = [ErrpackModule.forRoot({ packer: {} })];
  await expect(Test.createTestingModule({ imports }).compile()).rejects.toThrow("needs a packer");
});
