// Real failures of real ORMs on real servers: the log says what failed, and holds no value.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { createPacker } from "errpack";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startDatabase } from "../support/database-servers.ts";
import { installCopyOf } from "../support/pinned.ts";
import { capture, Errors, shape } from "../support/servers.ts";

// With the marks that end a value in one message or another, and a telltale on each side.
const value = `hunter2'"\`) - for key 'x\n\nhunter2`;
const number = 98765432109;
const telltale = /hunter2|98765/;

let folder = "";
beforeAll(() => {
  folder = installCopyOf(join(import.meta.dirname, "databases"));
  // `generate` never runs the schema engine, but downloads it unless it is given a path.
  const offline = { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  const env = { ...process.env, ...offline };
  execFileSync("node_modules/.bin/prisma", ["generate"], { cwd: folder, env, stdio: "pipe" });
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true }));
const load = (name) => import(join(folder, name));

function logged(thrown) {
  const { lines, logger } = capture();
  createPacker(shape, { logger }).toResponse(thrown);
  return JSON.stringify(lines);
}

/** Checks the line for a failure, thrown as it is and in the ways that apps pass one on. */
async function expectLogged(run, clue) {
  const error = await (async () => run())().then(
    () => expect.unreachable("it did not fail"),
    (thrown) => thrown,
  );
  for (const thrown of [
    error,
    new Error(`could not save: ${error.message}`, { cause: error }),
    Errors.Taken({ cause: error, internal: error.message }),
  ]) {
    expect(logged(thrown)).toMatch(clue);
    expect(logged(thrown)).not.toMatch(telltale);
  }
  return error;
}

const orms = ["Sequelize", "TypeORM", "Knex", "Drizzle"];

describe.each([
  ["postgres", "postgres://app@127.0.0.1:PORT/", ["pg", "postgres.js", ...orms, "Prisma"]],
  ["mariadbd", "mysql://root@127.0.0.1:PORT/", ["mysql2", ...orms]],
])("on %s", (program, address, names) => {
  let [url, clients] = ["", {}];
  beforeAll(async () => {
    const { port, stop } = await startDatabase(program);
    const sql = await load("sql.mjs");
    clients = sql.clients;
    const server = address.replace("PORT", port);
    const admin = await clients[names[0]](program === "postgres" ? `${server}postgres` : server);
    await admin.query("create database app");
    await admin.close();
    url = `${server}app`;
    const db = await clients[names[0]](url);
    for (const table of sql.tables) await db.query(table);
    await db.insert({ id: 1, email: value });
    await db.close();
    return stop;
  });

  describe.each(names)("%s", (name) => {
    let db = {};
    beforeAll(async () => {
      db = await clients[name](url);
      return db.close;
    });

    test.each([
      ["a duplicate", { email: value }, /members_email_key/],
      ["a missing parent", { team: value }, /members_team_fkey/],
      ["a failed check", { age: -98765 }, /members_age_check/],
      ["a null", { email: null }, /not-null|cannot be null/],
      ["a wrong type", { age: value }, /type integer|Incorrect integer value|Expected Int/],
      ["a number out of range", { age: number }, /out of range/i],
      ["a long text", { nick: value }, /too long/],
    ])("%s", async (_case, fields, clue) => {
      const row = { id: 2, email: `${value}2`, ...fields };
      const { message } = await expectLogged(() => db.insert(row), clue);
      expect(logged(new Error(`copied with no cause: ${message}`))).not.toMatch(telltale);
    });

    test("a missing column", async () => {
      await expectLogged(() => db.query("select missing_one from members"), /missing_one/);
    });

    test("a value in raw SQL", async () => {
      const insert = "insert into members (id, email, age) values (3, 'hunter2', 'hunter2')";
      await expectLogged(() => db.query(insert), /integer/);
      await expectLogged(() => db.query("select 1 1 'hunter2'"), /syntax/);
    });

    if (/Sequelize|TypeORM|Knex|Prisma/.test(name))
      test("a failed search", async () => {
        await expectLogged(() => db.find(`${value}3`), /missing_one|Could not find any entity/);
      });

    if (name === "Sequelize")
      test("a validator's refusal", async () => {
        await expectLogged(() => db.validate(value), /email \(isEmail\)/);
        await expectLogged(() => db.validateMany(value), /email \(isEmail\)/);
      });
  });
});

describe("Mongoose on mongod", () => {
  let Member = {};
  beforeAll(async () => {
    const { port, stop } = await startDatabase("mongod");
    const db = await (await load("mongo.mjs")).connect(`mongodb://127.0.0.1:${port}/app`);
    Member = db.Member;
    await Member.create({ email: value, handle: value });
    return () => db.close().then(stop);
  });

  test.each([
    [{ email: value }, /index: email_1/],
    [{ handle: value }, /index: handle_1/],
    [{ password: value, role: value }, /password \(minlength\), role \(enum\)/],
    [{ age: value }, /age \(Number\)/],
    [{ age: number }, /age \(max\)/],
    [{ motto: value }, /motto \(user defined\)/],
    [{ login: value }, /login \(user defined\)/],
    [{ scores: [value] }, /scores\.0/],
    [{ address: { zip: value } }, /address\.zip \(regexp\)/],
  ])("refuses a document: %#", async (document, clue) => {
    await expectLogged(() => Member.create(document), clue);
  });

  test.each([
    ["an id", () => Member.findById(value), /_id \(ObjectId\)/],
    ["a filter", () => Member.find(value), /must be an object/],
    ["a search", () => Member.findOne({ email: `${value}2` }).orFail(), /No document found/],
    ["a bulk write", () => Member.insertMany([{ email: value }]), /index: email_1/],
    ["a conversion", () => Member.aggregate([{ $set: { a: { $toInt: "$email" } } }]), /parse/],
    ["an update", () => Member.collection.updateOne({}, { $inc: { age: value } }), /increment/],
  ])("refuses %s", async (_case, run, clue) => {
    await expectLogged(run, clue);
  });

  test("a field's message that the app sends to the client stays out of the log", async () => {
    const cause = await Member.create({ motto: value }).catch((error) => error);
    const line = logged(Errors.Taken({ msg: cause.errors.motto.message, cause }));
    expect(line).toContain('"msg":"Validation failed: motto (user defined)"');
    expect(line).not.toMatch(telltale);
  });
});
