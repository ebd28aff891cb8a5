import { codeMsgData, defineErrors } from "@errpack/core";
import * as contract from "@errpack/core/contract";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { checkChange, moduleOf } from "../testing/contracts.ts";
import { errpack, read, useEmptyProject } from "../testing/project.ts";
import { changesSince } from "./compare.ts";
import { describeModule } from "./describe-packers.ts";
import { gravest } from "./types/verdicts.ts";
import { lockText } from "./write-lock.ts";

useEmptyProject();

const Errors = defineErrors({
  NoOrder: { code: 1, status: 404, msg: "No order" },
  OutOfStock: { code: 2, status: 409, msg: "Out of stock" },
});
const packer = codeMsgData({ errors: Errors });

const [text, int] = [z.string(), z.int()];
const card = z.object({ by: z.literal("card"), token: text });
const invoice = z.object({ by: z.literal("invoice"), vat: text.optional() });
const pay = (...ways) => z.discriminatedUnion("by", ways);
const Line = z.object({ sku: text.regex(/^[A-Z]+$/), count: int.min(1).max(99) });

const shapes = {
  order: {
    id: int,
    state: z.enum(["open", "paid"]),
    priority: z.enum({ Low: 1, High: 2 }),
    placed: z.iso.datetime(),
    gift: z.stringbool(),
  },
  headers: { "x-tenant": text, "x-trace": text.optional() },
  query: {
    page: int.positive().default(1),
    size: int.max(100).optional(),
    state: z.enum(["open", "paid"]).optional(),
    tags: z.array(text).optional(),
    urgent: z.boolean().optional(),
    late: z.stringbool().optional(),
    since: z.iso.datetime({ offset: true }).optional(),
    near: z.object({ km: int }).optional(),
    limit: text.transform(Number).pipe(z.number().max(50)).optional(),
  },
  body: {
    email: z.email(),
    note: text.max(200).nullish(),
    lines: z.array(Line).min(1).max(20),
    pay: pay(card, invoice),
    tip: z.number().multipleOf(0.5).optional(),
    speed: z.enum(["slow", "fast"]).default("slow"),
    labels: z.record(text, text).optional(),
    extra: z.unknown().optional(),
  },
  upload: { scan: z.file().max(1000).mime(["image/png", "application/pdf"]), pages: int },
};

const defined = (object) => Object.fromEntries(Object.entries(object).filter(([, each]) => each));

/** A shop's API. A change replaces keys of the shapes above, or options of an endpoint. */
function shop(change = {}) {
  const object = (name) => z.object(defined({ ...shapes[name], ...change[name] }));
  const base = packer.route({ headers: object("headers") });
  const data = object("order");
  const params = z.object({ id: int });
  const options = {
    get: { method: "GET", path: "/orders/:id", params, data, errors: [Errors.NoOrder] },
    list: {
      method: "GET",
      path: "/orders",
      query: object("query"),
      data: z.array(data),
      fields: { total: int },
    },
    add: { method: "POST", path: "/orders", body: object("body"), data, successStatus: 201 },
    cancel: { method: "POST", path: "/orders/:id/cancel" },
    attach: {
      method: "PUT",
      path: "/orders/:id/scan",
      body: object("upload"),
      bodyType: "multipart",
    },
    watch: { method: "GET", path: "/events", events: z.object({ id: int, state: text }) },
    report: { method: "GET", path: "/report", file: "text/csv" },
  };
  const orders = Object.entries(options)
    .filter(([name]) => change[name] !== null)
    .map(([name, own]) => [name, base.route(defined({ ...own, ...change[name] }))]);
  const api = { orders: Object.fromEntries(orders) };
  return { Errors, ...(change.exports?.(api, base) ?? { api }) };
}

const query = (keys) => ({ query: keys });
const body = (keys) => ({ body: keys });
const line = (keys) => body({ lines: z.array(Line.extend(keys)).min(1).max(20) });
const scan = (file) => ({ upload: { scan: file } });
const order = (keys) => ({ order: keys });
const types = ["image/png", "application/pdf"];

// biome-ignore format: one row for each change
const mutations = {
  error: [
    [{ get: { path: "/order/:id" } }, "GET /orders/:id (api.orders.get) moved to GET /order/:id"],
    [{ add: { method: "PUT" } }, "POST /orders (api.orders.add) moved to PUT /orders"],
    [{ cancel: null }, "The endpoint POST /orders/:id/cancel (api.orders.cancel) was removed"],
    [{ cancel: { method: null, path: null } }, "POST /orders/:id/cancel (api.orders.cancel) was removed"],
    [{ exports: ({ orders: o }) => ({ api: { orders: { ...o, get: o.list, list: undefined } } }) }, "GET /orders/:id (api.orders.get) was removed"],
    [{ get: { params: z.object({ id: z.uuid() }) } }, "request.params.id was integer and is now string(uuid)"],
    [{ get: { path: "/orders/:no", params: z.object({ no: int.min(5) }) } }, "request.params.no was integer and is now integer where value>=5"],
    [{ cancel: { params: z.object({ id: int }) } }, "request.params.id was string and is now integer"],
    [{ headers: { "x-key": text } }, "request.headers.x-key (string) is new, and required"],
    [{ headers: { "x-trace": text } }, "x-trace was optional string and is now string"],
    [{ headers: { "x-trace": null } }, "request.headers.x-trace (optional string) was removed"],
    [query({ shop: text }), "In GET /orders: request.query.shop (string) is new, and required"],
    [{ cancel: { query: z.object({ why: text }) } }, "request.query.why (string) is new, and required"],
    [query({ ids: z.array(int).min(1) }), "request.query.ids (array) is new, and required"],
    [query({ size: null }), "request.query.size (optional integer) was removed"],
    [{ list: { query: null } }, "request.query.page (optional integer) was removed"],
    [query({ size: null, take: int.optional() }), "request.query.size (optional integer) was renamed to request.query.take"],
    [query({ size: int.max(50).optional() }), "where value<=100 and is now optional integer where value<=50"],
    [query({ size: int.min(1).max(100).optional() }), "is now optional integer where value>=1"],
    [query({ page: int.positive() }), "request.query.page was optional integer where default=1 and is now integer"],
    [query({ page: int.positive().default(2) }), "where default=1 and is now optional integer where default=2"],
    [query({ state: z.enum(["open"]).optional() }), "was optional 'open' | 'paid' and is now optional 'open'"],
    [query({ tags: text.optional() }), "request.query.tags was optional array and is now optional string"],
    [query({ tags: z.array(int).optional() }), "request.query.tags[] was string and is now integer"],
    [query({ late: z.boolean().optional() }), "request.query.late was optional '0' |"],
    [query({ late: z.stringbool({ truthy: ["Y"], falsy: ["N"] }).optional() }), "request.query.late was"],
    [query({ since: z.iso.datetime().optional() }), "string(date-time) where offset and is now"],
    [query({ near: z.object({ km: text }).optional() }), "request.query.near.km was integer and is now string"],
    [query({ limit: text.transform(Number).pipe(z.number().max(9)).optional() }), "where value<=9"],
    [body({ phone: text }), "In POST /orders: request.body.phone (string) is new, and required"],
    [body({ phone: text.nullable() }), "request.body.phone (string | null) is new, and required"],
    [body({ note: null }), "request.body.note (optional string | null) was removed"],
    [body({ note: text.max(200).optional() }), "was optional string | null and is now optional string"],
    [body({ note: text.max(200).nullable() }), "was optional string | null and is now string | null"],
    [body({ note: text.max(100).nullish() }), "where length<=100"],
    [body({ note: text.min(1).max(200).nullish() }), "where length>=1"],
    [body({ note: text.max(200).regex(/^\w/).nullish() }), "where pattern='/^\\\\w/'"],
    [body({ note: text.max(200).startsWith("#").nullish() }), "where prefix='#'"],
    [body({ note: z.base64().max(200).nullish() }), "where format='base64'"],
    [body({ note: text.max(200).pipe(z.url()).nullish() }), "is now optional string(uri) | null"],
    [body({ note: z.enum(["a"]).nullish() }), "is now optional 'a' | null"],
    [body({ email: z.uuid() }), "was string(email) and is now string(uuid)"],
    [body({ lines: z.array(Line).min(2).max(20) }), "where items>=2"],
    [body({ lines: z.array(Line).min(1).max(10) }), "where items<=10"],
    [body({ lines: Line }), "request.body.lines was array"],
    [line({ count: text }), "request.body.lines[].count was integer"],
    [line({ count: int.min(1).lt(99) }), "is now integer where value<=98"],
    [line({ size: text }), "request.body.lines[].size (string) is new, and required"],
    [body({ pay: card }), "request.body.pay was object<by=card> | object<by=invoice> and is now object"],
    [body({ pay: pay(card, invoice.required()) }), "pay<by=invoice>.vat was optional string and is now string"],
    [body({ tip: int.optional() }), "request.body.tip was optional number"],
    [body({ tip: z.number().multipleOf(2).optional() }), "is now optional number where step=2"],
    [body({ speed: z.enum(["slow", "quick"]).default("slow") }), "is now optional 'quick' | 'slow'"],
    [body({ labels: z.record(text, int).optional() }), "request.body.labels.* was string and is now integer"],
    [body({ extra: text.optional() }), "request.body.extra was optional any and is now optional string"],
    [{ add: { body: null } }, "request.body (object) was removed"],
    [{ cancel: { body: z.object({ why: text.optional() }) } }, "request.body (object) is new, and required"],
    [{ add: { bodyType: "form" } }, "the type of the request's body was json and is now form"],
    [scan(z.file().max(500).mime(types)), "is now file where size<=500"],
    [scan(z.file().max(1000).mime("image/png")), "was file where mime='application/pdf' and is now file"],
    [scan(text), "request.body.scan was file"],
    [order({ state: null }), "data.state ('open' | 'paid') was removed"],
    // Before Zod had codecs, a stringbool was sent as a boolean.
    ...(z.codec ? [
      [order({ gift: z.stringbool({ truthy: ["Y"], falsy: ["N"] }) }), "is now string where 'n'=false 'y'=true"],
      [order({ gift: z.stringbool({ truthy: ["false"], falsy: ["true"] }) }), "where 'false'=true"],
    ] : []),
    [order({ priority: z.enum({ Low: 2, High: 1 }) }), "1='Low' 2='High' and is now 1 | 2 where 1='High' 2='Low'"],
    [order({ placed: z.iso.datetime({ local: true }) }), "is now string(date-time) where local"],
    [{ add: { successStatus: 200 } }, "the success status was 201 and is now 200"],
    [{ list: { fields: null } }, "In GET /orders: body.total (integer from fields) was removed"],
    [{ list: { fields: { total: int.optional() } } }, "is now optional integer from fields"],
    [{ list: { fields: { total: text } } }, "body.total was integer from fields and is now string from fields"],
    [{ watch: { events: z.object({ id: int }) } }, "In GET /events: events.state (string) was removed"],
    [{ watch: { events: null, data: z.array(int) } }, "the success was a stream of events and is now data"],
    [{ report: { file: "application/pdf" } }, "was a file of text/csv and is now a file of application/pdf"],
    [{ get: { data: null, file: "text/html" } }, "the success was data and is now a file of text/html"],
  ],
  warning: [
    [line({ sku: text.regex(/^[A-Z0-9]+$/) }), "is now string where pattern='/^[A-Z0-9]+$/'"],
    [body({ email: z.email().refine((each) => each.endsWith(".com")) }), "where refined"],
    [body({ email: text.max(254) }), "was string(email) and is now string where length<=254"],
    [body({ email: z.custom(Boolean) }), "was string(email) and is now opaque"],
    [{ add: { body: z.strictObject(shapes.body) } }, "request.body was object and is now object where strict"],
    [query({ size: int.max(100).default(20) }), "is now optional integer where default=20"],
    [order({ state: z.enum(["open", "paid", "sent"]) }), "is now 'open' | 'paid' | 'sent'"],
    [{ get: { errors: [] } }, "NoOrder (code 1) is no longer listed"],
  ],
  note: [
    [{ exports: (api) => ({ shop: { v1: api } }) }, "GET /orders is now exported as shop.v1.orders.list"],
    [{ exports: ({ orders: o }) => ({ api: { orders: { ...o, get: o.list, list: o.get } } }) }, "is now exported as api.orders.get"],
    [{ get: { path: "/orders/:orderId", params: z.object({ orderId: int }) } }, "is now written GET /orders/:orderId"],
    [{ exports: (api, base) => ({ api, ping: base.route({ method: "GET", path: "/ping", query: z.object({ a: text }) }) }) }, "The endpoint GET /ping is new"],
    [{ get: { params: null } }, "request.params.id was integer and is now string"],
    [{ headers: { "x-tenant": text.optional() } }, "x-tenant was string and is now optional string"],
    [query({ sort: text.optional() }), "request.query.sort (optional string) is new"],
    [query({ sort: text.default("id") }), "request.query.sort (optional string) is new"],
    [query({ ids: z.array(int) }), "request.query.ids (optional array) is new"],
    [{ cancel: { query: z.object({ why: text.optional() }) } }, "request.query.why (optional string) is new"],
    [query({ size: int.max(500).optional() }), "where value<=500"],
    [query({ size: z.number().optional() }), "is now optional number"],
    [query({ size: z.coerce.number().int().max(100).optional() }), "where coerce"],
    [query({ state: z.enum(["open", "paid", "sent"]).optional() }), "'open' | 'paid' | 'sent'"],
    [query({ state: z.array(z.enum(["open", "paid"])).optional() }), "is now optional array"],
    [query({ urgent: z.stringbool().optional() }), "request.query.urgent was optional boolean"],
    [query({ since: z.iso.datetime({ offset: true, local: true }).optional() }), "where local"],
    [body({ phone: text.optional() }), "request.body.phone (optional string) is new"],
    [body({ email: text }), "was string(email) and is now string"],
    [body({ email: z.email().nullish() }), "is now optional string(email) | null"],
    [body({ email: z.email().or(int.min(1)) }), "is now integer | string(email) where value>=1"],
    [body({ email: z.unknown() }), "was string(email) and is now any"],
    [body({ note: text.nullish() }), "where length<=200 and is now optional string | null"],
    [line({ sku: text }), "where pattern='/^[A-Z]+$/' and is now string"],
    [body({ pay: pay(card, invoice, z.object({ by: z.literal("cash") })) }), "object<by=cash>"],
    [body({ tip: z.number().multipleOf(0.25).optional() }), "where step=0.25"],
    [body({ speed: z.enum(["slow", "fast"]).default("fast") }), "where default='fast'"],
    [body({ speed: text.min(1).max(10).default("slow") }), "is now optional string where length<=10"],
    [{ cancel: { body: z.object({ why: text }).optional() } }, "request.body (optional object) is new"],
    [scan(z.file().max(2000).mime([...types, "image/jpeg"])), "where mime='image/jpeg' size<=2000"],
    [order({ paid: z.boolean() }), "data.paid (boolean) is new"],
    [order({ priority: z.enum({ Usual: 1, High: 2 }) }), "where 1='Usual'"],
    [{ list: { fields: { total: int, next: text } } }, "body.next (string from fields) is new"],
    [{ watch: { events: z.object({ id: int, state: text, at: text }) } }, "events.at (string) is new"],
    [{ add: { errors: [Errors.OutOfStock] } }, "OutOfStock (code 2) is newly listed"],
  ],
};

// The command is left out here, since loading a module for each change would take most of the time.
const catalogOf = (exports) => ({ items: [], unresolved: new Set(), module: { exports } });
const lockFor = (change) => describeModule(catalogOf(shop(change)));
const locked = lockText(lockFor());

describe.each(Object.entries(mutations))("the gravest verdict is %s", (verdict, rows) => {
  test.each(rows.map(([change, fault]) => [fault, change]))("%s", (fault, change) => {
    const lock = { routes: [], ...JSON.parse(locked) };
    const changes = changesSince(lock, lockFor(change), catalogOf({}));
    expect(changes).toContainEqual(
      expect.objectContaining({ severity: verdict, fault: expect.stringContaining(fault) }),
    );
    expect(gravest(changes.map(({ severity }) => severity))).toBe(verdict);
  });
});

test.each([
  ["a bound is spelt another way", query({ page: int.min(0).gte(1).default(1) })],
  ["a header is spelt in capitals", { headers: { "x-tenant": null, "X-Tenant": text } }],
  ["text is trimmed and described", body({ note: text.trim().max(200).describe("A").nullish() })],
  ["a value is transformed", body({ email: z.email().transform((each) => each.length) })],
  ["a default is new at each call", body({ extra: z.unknown().default(Math.random) })],
  ["a default is the time", body({ extra: z.unknown().default(Date.now) })],
  ["the document gains a summary", { get: { openapi: { summary: "One order" } } }],
  ["a file names UTF-8", { report: { file: "text/CSV; charset=utf-8" } }],
  ["the API has a second name", { exports: (api) => ({ api, same: api }) }],
])("the lock stays the same when %s", (_, change) => {
  expect(lockText(lockFor(change))).toBe(locked);
});

const cuidOrUlid = z.cuid().or(z.ulid());
const orEmpty = (schema) => schema.or(z.literal(""));

// biome-ignore format: one row for each change
test.each([
  ["error", "empty text is no longer taken", body, orEmpty(text.min(3)), text.min(3)],
  ["error", "a number below the bound is no longer taken", body, int.min(1).or(z.literal(-1)), int.min(1)],
  ["warning", "empty text must now fit a pattern", body, orEmpty(text.regex(/^a/)), text.regex(/^a/)],
  ["note", "empty text now fits the bounds", body, orEmpty(text.min(1).max(5)), text.max(5)],
  ["error", "one of two formats is gone", body, cuidOrUlid, z.cuid()],
  ["error", "one of three formats is gone", body, cuidOrUlid.or(z.nanoid()), cuidOrUlid],
  ["error", "text must have one of two formats", body, text, cuidOrUlid],
  ["note", "a second format is taken", body, z.cuid(), cuidOrUlid],
  ["note", "two formats become any text", body, cuidOrUlid, text],
  ["error", "a record's keys get a format", body, z.record(text, int), z.record(z.uuid(), int)],
  ["warning", "a record's keys get another bound", body, z.record(text.max(9), int), z.record(text.max(3), int)],
  ["note", "a record's keys lose their format", body, z.record(z.uuid(), int), z.record(text, int)],
  ["note", "a record takes any key", body, z.partialRecord(z.enum(["a"]), int), z.record(text, int)],
  ["error", "one key of a record gets its own type", body, z.record(text, text), z.object({ a: int.optional() }).catchall(text)],
  ["error", "a key beside a record's others is gone", body, z.object({ a: text }).catchall(text), z.record(text, text)],
  ["note", "a pair becomes a list", body, z.tuple([int, int]), z.array(int)],
  ["error", "a pair becomes a list of other values", body, z.tuple([int, text]), z.array(int)],
  ["error", "a list becomes a pair", body, z.array(int), z.tuple([int, int])],
  ["error", "a GUID must be a UUID", body, z.guid(), z.uuid()],
  ["note", "a UUID may be any GUID", body, z.uuid(), z.guid()],
  ["note", "one or many become a list", query, text.or(z.array(text)), z.array(text)],
  ["error", "one or many become a short list", query, text.or(z.array(text)), z.array(text).max(2)],
  ["error", "one or many become a list in JSON", body, text.or(z.array(text)), z.array(text)],
  ["error", "a list has another default", query, z.array(text).default(["a", "b c"]), z.array(text).default(["a"])],
])("the verdict is %s if %s", (verdict, _, part, was, now) => {
  const changes = changesSince(lockFor(part({ k: was })), lockFor(part({ k: now })), catalogOf({}));
  expect(gravest(changes.map(({ severity }) => severity))).toBe(verdict);
});

test("a path's parameters may be renamed, but not swapped", async () => {
  const at = (path) => ({ Errors, api: { get: packer.route({ method: "GET", path }) } });
  const renamed = await checkChange(at("/:shop/:item"), at("/:store/:item"), "--strict");
  expect(renamed).toMatchObject({ exit: 0, stderr: expect.not.stringContaining("no catalog") });
  expect((await checkChange(at("/:shop/:item"), at("/:item/:shop"))).stderr).toContain(
    "error: The endpoint GET /:shop/:item is now GET /:item/:shop, with :shop in another place",
  );
});

test("an API passes against itself, and a finding points at its line of the lock", async () => {
  const { stdout, stderr } = await checkChange(shop(), shop(), "--strict");
  expect(stdout, stderr).toBe("2 entries, 7 endpoints, 0 warnings, no breaking change\n");
  const changed = await checkChange(shop(), shop(body({ note: null })));
  const at = Number(/lock\.json:(\d+): error/.exec(changed.stderr)[1]);
  expect(read("lock.json").split("\n")[at - 1]).toContain('"request.body.note"');
});

test("endpoints are found at any depth", async () => {
  const deep = (change) => ({
    Errors,
    a: [..."bcdefghij"].reduce((inner, key) => ({ [key]: inner }), shop(change).api),
  });
  expect((await checkChange(deep(), deep(body({ phone: text })))).exit).toBe(1);
});

test("two APIs of one module may share a method and a path", async () => {
  const both = (change) => ({
    Errors,
    v1: shop().api,
    v2: shop({ ...query({ size: null }), ...change }).api,
  });
  expect((await checkChange(both(), both(), "--strict")).exit).toBe(0);
  expect((await checkChange(both(), both({ list: null }))).stderr).toContain(
    "error: The endpoint GET /orders (v2.orders.list) was removed",
  );
});

test("a route may become an endpoint, and its extended field may become one of `fields`", async () => {
  const data = z.array(int);
  const was = packer.route({ data, extend: (shape) => shape.extend({ total: int.optional() }) });
  const now = packer.route({ data, fields: { total: int }, method: "GET", path: "/", query: Line });
  const { exit, stderr } = await checkChange(
    { Errors, list: was },
    { Errors, list: now },
    "--strict",
  );
  expect(stderr).toContain("note: The route list is now the endpoint GET /.");
  expect(exit, stderr).toBe(0);
});

test("beside endpoints, a packer or a base route may be renamed, unless it also changes", async () => {
  const { api } = shop();
  const was = { Errors, api, packer, base: packer.route({ errors: [Errors.NoOrder] }) };
  const now = { Errors, api, envelope: packer, signedIn: was.base };
  const { exit, stderr } = await checkChange(was, now, "--strict");
  expect(stderr).toContain("note: The packer packer is now exported as envelope.");
  expect(exit, stderr).toBe(0);
  expect((await checkChange(was, { ...now, signedIn: packer.route({}) })).exit).toBe(1);
});

test("input that the lock cannot see fails --strict", async () => {
  const hidden = { "~standard": { version: 1, vendor: "own", validate: (value) => ({ value }) } };
  const api = shop({ add: { body: hidden } });
  expect(await checkChange(api, api, "--strict")).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining(
      "In POST /orders: the lock cannot see the type of request.body.",
    ),
  });
});

test("a contract gets the checks that a server would make at start-up", async () => {
  const get = contract.codeMsgData().route({ method: "GET", path: "/a", body: Line });
  for (const args of [["check"], ["lock", "--out", "lock.json"]]) {
    const { exit, stderr } = await errpack(args[0], moduleOf({ Errors, get }), ...args.slice(1));
    expect({ exit, stderr }).toEqual({ exit: 1, stderr: expect.stringMatching(/In get: .*body/) });
  }
});
