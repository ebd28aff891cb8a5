import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { createPacker, defineErrors, ep, parseInput, parseInputAsync } from "../../index.ts";

const secret = "s3cr3t-9f8e7d";
const shape = z.object({ code: ep.code(), issues: ep.issues() });
const packer = createPacker(shape);
const rejection = (schema, value) =>
  parseInputAsync(schema, value).then(expect.unreachable, (error) => error);
const inZod = (zod) => zod.object({ users: zod.array(zod.object({ role: zod.enum(["a", "b"]) })) });

test.each([
  ["Zod 4", inZod(z)],
  ["Zod mini", inZod(mini)],
  ["Zod 3", inZod(z3)],
  ["Valibot", v.object({ users: v.array(v.object({ role: v.picklist(["a", "b"]) })) })],
  ["ArkType", type({ users: type({ role: "'a' | 'b'" }).array() })],
  ["Yup", yup.object({ users: yup.array(yup.object({ role: yup.mixed().oneOf(["a", "b"]) })) })],
])("%s names the field, and never echoes the value", async (_, schema) => {
  const good = { users: [{ role: "a" }] };
  expect(await parseInputAsync(schema, good)).toEqual(good);
  for (const role of [secret, { nested: secret }, 987654321]) {
    const body = packer.pack(await rejection(schema, { users: [{ role }] }));
    expect(body).toMatchObject({
      code: 4004,
      issues: [{ path: "users.0.role", msg: expect.stringMatching(/\w/) }],
    });
    expect(JSON.stringify(body)).not.toMatch(/s3cr3t|987654321/);
  }
});

test("a schema's own message is kept, unless it quotes the value", async () => {
  const msgOf = async (error) =>
    packer.pack(await rejection(z.string().max(1, { error }), secret)).issues[0].msg;
  expect(await msgOf("No payment received yet")).toBe("No payment received yet");
  expect(await msgOf(({ input }) => `${input} is too long`)).toBe("Invalid value");
});

test("each unknown key is an issue of its own", async () => {
  const { issues } = packer.pack(await rejection(z.strictObject({}), { a: 1, b: 2 }));
  expect(issues.map(({ path }) => path)).toEqual(["a", "b"]);
});

test("the error packs as fallbacks.invalid", async () => {
  const { Bad } = defineErrors({ Bad: { code: 1, status: 422, msg: "Bad" } });
  const own = createPacker(shape, { fallbacks: { invalid: Bad } });
  expect(own.render(await rejection(z.string(), 1)).status).toBe(422);
});

test("parseInput gives the parsed data, and refuses what it cannot run", () => {
  expect(parseInput(z.coerce.number(), "7")).toBe(7);
  expect(() =>
    parseInput(
      z.string().refine(async () => true),
      "",
    ),
  ).toThrow("parseInputAsync");
  expect(() => parseInput({}, "")).toThrow("Standard Schema");
});

test.each([
  ["张三", "用户“张三”已存在", "Invalid value"],
  ["张三", "用户已存在：张三", "Invalid value"],
  ["Иван", "Имя «Иван» занято", "Invalid value"],
  ["короткий", "Слишком короткий пароль", "Слишком короткий пароль"],
  ["密码", "密码太短", "密码太短"],
])("a quoted value is told from chance in any script: %s", async (value, error, msg) => {
  const { issues } = await rejection(z.string().max(1, { error }), value);
  expect(issues).toMatchObject([{ msg }]);
});

test("an object's keys are listed once, however many issues it has", async () => {
  let listings = 0;
  const ownKeys = (target) => ++listings && Reflect.ownKeys(target);
  const body = { user: new Proxy({ a: 1 }, { ownKeys }) };
  const keys = Array.from({ length: 500 }, String);
  const issues = [
    { message: "Bad", path: [] },
    { message: "Bad", path: ["user"] },
    { message: "Extra", path: ["user"], code: "unrecognized_keys", keys },
  ];
  const error = await rejection({ "~standard": { validate: () => ({ issues }) } }, body);
  expect([packer.pack(error).issues.length, listings]).toEqual([100, 1]);
});

test("ep.from can send the validator's own issues, which no copy of an issue holds", async () => {
  const schema = z3.object({ role: z3.enum(["a", "b"]) });
  const error = await rejection(schema, { role: secret });
  const own = ep.from(z.array(z.unknown()), ({ issues }) => issues?.map(({ raw }) => raw));
  expect(createPacker(z.object({ msg: ep.msg(), issues: own })).pack(error).issues).toEqual(
    schema.safeParse({ role: secret }).error.issues,
  );
  expect(JSON.stringify([error, { ...error.issues[0] }, packer.pack(error)])).not.toContain(secret);
});
