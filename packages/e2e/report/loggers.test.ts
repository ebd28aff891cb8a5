import { Console } from "node:console";
import { Writable } from "node:stream";
import { format as formatArguments } from "node:util";
import { Logger as Powertools } from "@aws-lambda-powertools/logger";
import { ConsoleLogger, Logger as NestLogger } from "@nestjs/common";
import bunyan from "bunyan";
import { createConsola } from "consola";
import { createPacker } from "errpack";
import log4js from "log4js";
import loglevel from "loglevel";
import { pino } from "pino";
import { afterEach, describe, expect, test, vi } from "vitest";
import winston from "winston";
import { samplesIn } from "../support/project.ts";
import { Errors, shape } from "../support/servers.ts";

afterEach(() => vi.restoreAllMocks());

const { combine, errors, json, printf, simple, splat, timestamp, logstash, cli } = winston.format;
const winstonWith =
  (format) =>
  (stream, level = "info") =>
    winston.createLogger({ level, format, transports: new winston.transports.Stream({ stream }) });

const onStdout = (make) => (stream, level) => {
  for (const output of [process.stdout, process.stderr])
    vi.spyOn(output, "write").mockImplementation((text) => stream.write(text));
  return make(level);
};
const nestLevels = (level) => (level ? [level] : ["log", "warn", "error"]);
const print = (stream, args) => stream.write(`${formatArguments(...args)}\n`);
const byLevel = (make) => ({ info: make("info"), warn: make("warn"), error: make("error") });

/** Loggers that can be set to a level. */
const libraries = {
  pino: (stream, level = "info") => pino({ level }, stream),
  bunyan: (stream, level) =>
    bunyan.createLogger({ name: "app", stream, level, serializers: bunyan.stdSerializers }),
  "winston, json": winstonWith(json()),
  "winston, simple": winstonWith(simple()),
  "winston, logstash": winstonWith(combine(timestamp(), logstash())),
  "winston, splat": winstonWith(combine(splat(), json())),
  "winston, errors": winstonWith(
    combine(
      errors({ stack: true }),
      printf((info) => info.stack ?? info.message),
    ),
  ),
  "winston, a child": (stream, level) => winstonWith(json())(stream, level).child({ app: "a" }),
  "winston, message only": winstonWith(printf((info) => `${info.level}: ${info.message}`)),
  "winston, cli, message only": winstonWith(cli()),
  consola: (stream, level) =>
    createConsola({
      level: level ? 0 : 3,
      reporters: [{ log: ({ args }) => print(stream, args) }],
    }),
  log4js(stream, level = "info") {
    const type = { configure: () => (event) => print(stream, event.data) };
    const categories = { default: { appenders: ["out"], level } };
    return log4js.configure({ appenders: { out: { type } }, categories }).getLogger();
  },
  loglevel(stream, level = "info") {
    const logger = loglevel.getLogger(Symbol());
    logger.methodFactory =
      () =>
      (...args) =>
        print(stream, args);
    logger.setLevel(level);
    return logger;
  },
  "NestJS's Logger": onStdout((level) => {
    NestLogger.overrideLogger(new ConsoleLogger({ logLevels: nestLevels(level) }));
    return new NestLogger("errpack");
  }),
  "NestJS's ConsoleLogger, as JSON": onStdout(
    (level) => new ConsoleLogger({ json: true, logLevels: nestLevels(level) }),
  ),
  Powertools: onStdout((logLevel = "info") => new Powertools({ logLevel, serviceName: "app" })),
};

const others = {
  console: (stream) => new Console(stream),
  "winston's default logger": (stream) => {
    winston.configure({ transports: new winston.transports.Stream({ stream }) });
    return winston;
  },
  "NestJS's static Logger": onStdout(() => {
    NestLogger.overrideLogger(new ConsoleLogger());
    return NestLogger;
  }),
  "a hand-written one that takes fields first": (stream) =>
    byLevel(() => (fields, msg) => stream.write(JSON.stringify({ ...fields, msg }))),
  "a hand-written one that takes a message": (stream) =>
    byLevel((level) => (message) => stream.write(`[${level}] ${message}`)),
  "a hand-written one that passes a message to winston": (stream) => {
    const inner = libraries["winston, message only"](stream);
    return byLevel((level) => (message, meta) => inner[level](message, meta));
  },
};

async function written(make, thrown, level?) {
  const chunks = [];
  const write = (chunk, _encoding, done) => done(void chunks.push(String(chunk)));
  const packer = createPacker(shape, { logger: make(new Writable({ write }), level) });
  packer.toResponse(
    thrown,
    new Request("http://app.test/users/7", { headers: { "x-request-id": "r-1" } }),
  );
  await new Promise(setImmediate);
  return chunks;
}

describe.each(Object.entries({ ...libraries, ...others }))("%s", (name, make) => {
  test("writes a 500 once, with its message, cause, request and stack", async () => {
    const cause = new Error("disk is full");
    const chunks = await written(make, new Error("saved 10%s of %d", { cause }));
    expect(chunks).toHaveLength(1);
    for (const part of ["saved 10%s of %d", "disk is full", "r-1", "/users/7"])
      expect(chunks[0]).toContain(part);
    expect(chunks[0]).not.toMatch(/\[object |\[Object|undefined/);
    if (!name.endsWith("message only")) expect(chunks[0]).toContain("loggers.test.ts");
  });

  test("writes a 404 on one short line", async () => {
    const chunks = await written(make, Errors.UserNotFound({ params: { id: "7\nERROR x" } }));
    expect(chunks).toEqual([expect.stringMatching(/User 7\\+nERROR x not found/)]);
    expect(chunks[0]).toContain("20101");
    expect(chunks[0].trimEnd()).toMatch(/^.{1,420}$/);
  });
});

test.each(Object.entries(libraries))("%s at level error drops a 404", async (_name, make) => {
  expect(await written(make, Errors.Taken(), "error")).toEqual([]);
  expect(await written(make, Errors.DbDown(), "error")).toHaveLength(1);
});

test.each(["pino", "bunyan", "winston, json", "consola", "log4js", "loglevel"])(
  "no line is built for a level that %s has off",
  async (name) => {
    const toJSON = vi.fn();
    await written(libraries[name], Errors.Taken({ internal: { toJSON } }), "error");
    expect(toJSON).not.toHaveBeenCalled();
  },
);

test.each(["pino", "bunyan", "winston, json", "Powertools"])(
  "%s keeps the fields",
  async (name) => {
    const [line] = await written(libraries[name], new RangeError("too far"));
    expect(JSON.parse(line)).toMatchObject({
      status: 500,
      requestId: "r-1",
      method: "GET",
      err: { name: "RangeError", message: "too far" },
    });
  },
);

test("the manual shows the lines as they are written", async () => {
  const thrown = Errors.UserNotFound({ params: { id: 7 } });
  const { level, time, pid, hostname, ...own } = JSON.parse(await written(libraries.pino, thrown));
  expect([own]).toEqual(
    samplesIn("docs/reference/logging.md", "json").map((each) => JSON.parse(each)),
  );
  expect(await written(others.console, thrown)).toEqual(
    samplesIn("docs/reference/logging.md", "text"),
  );
});
