import fc from "fast-check";
import { expect, test } from "vitest";
import { codeMsgData } from "../../index.ts";

const lines = [];
const write = (fields, msg) => lines.push({ ...fields, msg });
const packer = codeMsgData({ logger: { info: write, warn: write, error: write } });

function lineFor(thrown) {
  packer.toResponse(thrown);
  return lines.pop();
}

const secret = "Zq7Xk";
const textOf = (alphabet, maxLength = 12) =>
  fc.string({ unit: fc.constantFrom(...alphabet), maxLength });
const long = fc.constantFrom(0, 0, 0, 130, 600, 9000).map((length) => "x".repeat(length));
const hidden = (alphabet) =>
  fc.tuple(textOf(alphabet), long, fc.constant(secret), long, textOf(alphabet)).map(joined);
const joined = (parts) => parts.join("");
const all = (...parts) =>
  fc
    .tuple(...parts.map((part) => (Array.isArray(part) ? fc.constantFrom(...part) : part)))
    .map(joined);

const anyInWord = "aZ09/:@?#&=%+$'\"{}[]()\\;,.密й";
const hosts = ["a.example", "db:5432", "[::1]:80", "例子.测试"];
const paths = ["", "/", "/v1/a@b", "/用户", "/Users(1)"];
const keys = [
  "key=",
  "&key=",
  "$filter=x&key=",
  "q=O'Brien&k=",
  'f={"a": 1}&k=',
  "q=a b&k=",
  "键=",
];

function parserMessage(json) {
  try {
    return JSON.stringify(JSON.parse(json).length);
  } catch (error) {
    return error.message;
  }
}

const carriers = {
  "a password": all(
    ["redis://:", "postgres://app:", "https://a@b.example:"],
    hidden(anyInWord),
    ["@"],
    hosts,
    paths,
  ),
  "a password with spaces": all(
    ["amqp://app:p", "redis://:", "url=//a@b:p"],
    hidden("aZ0 /?#@"),
    ["@"],
    hosts,
    paths,
  ),
  "a token as the user": all(["https://x"], hidden("aZ09/+=_-"), ["@"], hosts, paths),
  "a query": all(
    ["https://a.example", "http://u:p@db", "/v1"],
    paths,
    ["?"],
    keys,
    hidden(anyInWord),
  ),
  "a fragment or a parameter": all(["https://"], hosts, paths, ["#t=", ";pw="], hidden(anyInWord)),
  "a token": all(
    ["Bearer ", "bearer\t", "BEARER  ", "Basic ", "Bearer token: ", "Bearer%20", "Basic Bearer "],
    hidden("aZ09/+=._~-!|:"),
  ),
  "a header": all(
    [
      "Authorization: ",
      '"authorization":"',
      "Proxy-Authorization=",
      "Authorization：",
      "['authorization', '",
    ],
    ["Token ", 'Digest a="b", c=', ""],
    hidden(`${anyInWord} `),
  ),
  "JSON.parse's quotation": all(
    ['{"pw":', "", "[1,\n"],
    textOf("x'\"\n 密", 3),
    [secret],
    textOf(`${anyInWord} \n`, 40),
  ).map(parserMessage),
};

// The longer ones put the secret's marker on either side of the cut.
const before = fc.oneof(
  fc.constantFrom(
    "",
    "request failed: ",
    "请求失败：",
    "GET '",
    "(",
    "see https://b.example/?a=1 or ",
  ),
  fc.integer({ min: 8150, max: 8195 }).map((length) => `${"x".repeat(length)} `),
);
const after = fc.constantFrom("", " failed", "'", "), 重试", "\nnext line");
const throwers = [
  (text) => new Error(text),
  (text) => text,
  (text) => new Error(`Bad reply: ${text}`, { cause: new Error(text) }),
  (text) => new Error(JSON.stringify({ text })),
  (text) => new Error(JSON.stringify([JSON.stringify([text])])),
  (text) => new AggregateError([new Error(text)]),
];

test.each(Object.entries(carriers))("no log line holds a secret in %s", (_, carrier) => {
  const leaves = fc.property(
    all(before, carrier, after),
    fc.constantFrom(...throwers),
    (text, make) => {
      // Half a secret is a leak too.
      expect(JSON.stringify(lineFor(make(text)))).not.toMatch(/Zq7|7Xk/);
    },
  );
  fc.assert(leaves, { seed: 17, numRuns: 200 });
});

test.each([
  [
    "connect to postgres://app:pw@db:5432/x failed",
    "connect to postgres://[redacted]@db:5432/x failed",
  ],
  ["GET 'https://a.example/x?key=1' gave 503", "GET 'https://a.example/x?[redacted]' gave 503"],
  ["GET /x?q=a b&key=1 gave 503", "GET /x?[redacted]"],
  ["db://a:b@one, then db://c:d@two", "db://[redacted]@one, then db://[redacted]@two"],
  [
    `Unexpected token 'x', "x" is not valid JSON; Unexpected token 'y', "y`,
    "Unexpected token [redacted]",
  ],
  [
    'Unexpected token in body: "x" is not valid JSON',
    "Unexpected token in body: [redacted] is not valid JSON",
  ],
  ["sent Bearer abcdef twice", "sent Bearer [redacted] twice"],
  [
    `Bad: Unexpected token 'x', "x" is not valid JSON`,
    "Bad: Unexpected token [redacted] is not valid JSON",
  ],
  [
    'Headers.append: "a\nb" is an invalid header value.',
    "Headers.append: [redacted] is an invalid header value.",
  ],
])("the rest of %j stays", (message, logged) => {
  expect(lineFor(new Error(message)).msg).toBe(logged);
});

test.each([
  "Cannot find file:///app/node_modules/@scope/name/index.js",
  "GET https://registry.example/@scope/name failed for ada@example.com",
  "No reply from http://db:5432, nor from http://[::1]:80/ or http://cache: timeout",
  "The Bearer token is missing on the Basic plan, or Basic 套餐",
  "user?.load is not a function. Did you mean values (?, ?)?",
])("%j stays whole", (message) => {
  expect(lineFor(new Error(message)).msg).toBe(message);
});
