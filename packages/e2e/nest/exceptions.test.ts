import {
  BadRequestException,
  Body,
  Catch,
  Controller,
  HttpException,
  NotFoundException,
  Post,
  UnprocessableEntityException,
  UseGuards,
  ValidationPipe,
} from "@nestjs/common";
import { APP_FILTER } from "@nestjs/core";
import { Type } from "class-transformer";
import { IsEmail, ValidateNested } from "class-validator";
import { defineErrors, ErrPack } from "errpack";
import { describe, expect, test } from "vitest";
import { secret, throwing } from "../support/servers.ts";
import { controllerOf, platforms, startNest } from "./apps.ts";

class Owner {
  @IsEmail() email;
}

class SignUp {
  @IsEmail() email;
  @ValidateNested() @Type(() => Owner) owner;
}

@Controller("accounts")
class Accounts {
  @Post() add(@Body() _body: SignUp) {}
}

class Refusal extends HttpException {
  constructor(status = 200) {
    super({ code: 77, msg: "Out of credit" }, status);
  }
}

const textsOf = ({ constraints }) => Object.values(constraints ?? {});

describe.each(platforms)("$name", (platform) => {
  const answer = async (thrown, options) => {
    const app = await startNest(
      platform,
      { controllers: [controllerOf(throwing(() => thrown))] },
      { options },
    );
    return { ...(await app.get()), lines: app.lines, alerts: app.alerts };
  };

  test.each([
    ["as it is", new Refusal(), {}],
    ["with a status that has no body", new Refusal(204), {}],
    ["as a trusted class", new Refusal(), { trust: [Refusal] }],
    [
      "through map",
      new HttpException("x", 200),
      { map: [() => new ErrPack({ code: 77, status: 200, msg: "Out of credit" })] },
    ],
  ])("an HttpException with a 2xx, %s, is a failure with a 200", async (_, thrown, options) => {
    expect(await answer(thrown, options)).toMatchObject({
      status: 200,
      json: { code: 77, msg: "Out of credit" },
      lines: [{ code: 77 }],
      alerts: [{ status: 200 }],
    });
  });

  test("a trusted HttpException has the code in its body", async () => {
    expect(await answer(new Refusal(402), { trust: [Refusal] })).toMatchObject({
      status: 402,
      json: { code: 77, msg: "Out of credit" },
    });
  });

  test.each([
    ["nothing", []],
    ["any Error", [Error]],
  ])("with %s trusted, what Nest made up yields to the app's fallbacks", async (_, trust) => {
    const own = defineErrors({
      invalid: { code: 1, status: 400, msg: "Check the form" },
      403: { code: 2, status: 403, msg: "Not yours" },
      404: { code: 3, status: 404, msg: "Nothing here" },
    });
    const thrown = [
      new NotFoundException(),
      new NotFoundException({ id: 7 }),
      new NotFoundException("No such cat"),
    ];
    const guarded = controllerOf(() => 1, Post("guarded"), UseGuards({ canActivate: () => false }));
    const controllers = [Accounts, guarded, controllerOf(throwing(() => thrown.shift()))];
    const before = (nest) => nest.useGlobalPipes(new ValidationPipe());
    const app = await startNest(
      platform,
      { controllers },
      { before, options: { trust, fallbacks: own } },
    );
    const replies = [
      await app.post("/accounts", {}),
      await app.post("/guarded", {}),
      await app.get("/nope"),
      await app.get(),
      await app.get(),
      await app.get(),
    ];
    const sent = [
      "Check the form",
      "Not yours",
      "Nothing here",
      "Nothing here",
      "Nothing here",
      "No such cat",
    ];
    expect(replies.map(({ json }) => json.msg)).toEqual(sent);
  });

  test.each([
    ["class-validator's objects", 400, (faults) => faults, ["email", "owner.email"]],
    [
      "those under errors",
      422,
      (errors) => ({ message: "Check it", errors }),
      ["email", "owner.email"],
    ],
    [
      "fields with a message",
      422,
      ([fault]) => [{ field: fault.property, message: textsOf(fault)[0] }],
      ["email"],
    ],
    [
      "fields with messages",
      400,
      ([fault]) => [{ property: fault.property, errors: textsOf(fault) }],
      ["email"],
    ],
    [
      "texts by field, under errors",
      422,
      ([fault]) => ({ errors: { email: textsOf(fault).join() } }),
      ["email"],
    ],
    ["lists by field", 400, ([fault]) => ({ email: textsOf(fault) }), ["email"]],
    ["a body that is about no field", 400, () => ({ reason: "Closed" }), undefined],
  ])("an exceptionFactory that gives %s", async (_, status, bodyOf, paths) => {
    const Exception = status === 400 ? BadRequestException : UnprocessableEntityException;
    const exceptionFactory = (faults) => new Exception(bodyOf(faults));
    const before = (nest) => nest.useGlobalPipes(new ValidationPipe({ exceptionFactory }));
    const app = await startNest(platform, { controllers: [Accounts] }, { before });
    const res = await app.post("/accounts", { email: secret, owner: { email: secret } });
    expect([res.status, res.json.issues?.map(({ path }) => path)]).toEqual([status, paths]);
    expect(JSON.stringify([res.text, app.lines])).not.toContain(secret);
  });
});

test.each([
  [[], 1],
  [[Error], 1],
  [[NotFoundException], 0],
])("a global filter of %j gives %i warning at start-up", async (caught, count) => {
  @Catch(...caught)
  class Everything {
    catch() {}
  }
  const warnings = [];
  const logger = { log() {}, error() {}, warn: (line) => warnings.push(line) };
  await startNest(
    platforms[0],
    { providers: [{ provide: APP_FILTER, useClass: Everything }] },
    { logger },
  );
  expect(warnings.filter((line) => line.includes("global filter Everything"))).toHaveLength(count);
});
