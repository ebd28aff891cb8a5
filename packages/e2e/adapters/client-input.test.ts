// Whatever input a client is given, the handler gets that same input, on every host.
import { createClient } from "errpack/client";
import { codeMsgData } from "errpack/contract";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { endpointHosts, serve } from "../support/endpoint-hosts.ts";

const awkward = fc.constantFrom(
  ..."/\\?#%&=+;:,.[] '\"\t\0",
  "%2F",
  "%zz",
  "..",
  "null",
  "1",
  "true",
);
const unit = fc.oneof(awkward, fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }));
const text = fc.string({ unit, maxLength: 6 });
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
const list = (item) => fc.array(item, { maxLength: 3 });
const word = fc.stringMatching(/^[!-+\--~]{1,8}$/);

/** Members that travel as text: the schema of each, and its values. */
const members = {
  text: [z.string(), text],
  "odd key[]": [z.string().optional(), fc.option(text, { nil: undefined })],
  number: [z.number(), number],
  big: [z.bigint(), fc.bigInt()],
  flag: [z.boolean(), fc.boolean()],
  at: [z.date(), fc.date({ noInvalidDate: true })],
  level: [z.literal([1, "high"]), fc.constantFrom(1, "high")],
  parent: [z.int().nullable(), fc.option(fc.integer())],
  tags: [z.array(z.string()), list(text)],
  ids: [z.array(z.int()), list(fc.integer())],
  range: [z.object({ from: z.int() }), fc.record({ from: fc.integer() })],
};
const sideOf = (index, keys) => Object.fromEntries(keys.map((key) => [key, members[key][index]]));
const queryKeys = Object.keys(members);
// In a form, brackets in a key belong to the app's parser.
const formKeys = queryKeys.filter((key) => !key.includes("["));

const packer = codeMsgData({ issues: true });
const withBody = (bodyType, body) =>
  packer.route({
    method: "POST",
    path: `/${bodyType}/:name/数/:n`,
    params: z.object({ name: z.string(), n: z.number() }),
    query: z.object(sideOf(0, queryKeys)),
    headers: z.object({ "X-Word": z.string(), "x-ids": z.array(z.int()), "x-on": z.boolean() }),
    body,
    bodyType,
  });
const Form = z.object(sideOf(0, formKeys));
const api = {
  json: withBody("json", z.unknown()),
  form: withBody("form", Form),
  multipart: withBody("multipart", Form.extend({ photo: z.file() })),
};

const jsonBody = fc
  .jsonValue({ maxDepth: 2 })
  .map((value) => JSON.stringify({ value }))
  .filter((json) => !/__proto__|constructor/.test(json))
  .map((json) => JSON.parse(json));
const inputWith = (body) =>
  fc.record({
    params: fc.record({ name: text.filter((each) => !/^\.{0,2}$/.test(each)), n: number }),
    query: fc.record(sideOf(1, queryKeys)),
    headers: fc.record({ "X-Word": word, "x-ids": list(fc.integer()), "x-on": fc.boolean() }),
    body,
  });

describe.each(endpointHosts)("$name", (host) => {
  test.each(Object.keys(api))("gets the client's input, with a %s body", async (bodyType) => {
    const received = [];
    const handler = (input, { ok }) => {
      received.push(input);
      return ok(null);
    };
    const isUpload = bodyType === "multipart";
    const route = { endpoint: api[bodyType], handler, upload: isUpload ? "photo" : undefined };
    const { url } = await serve(host, packer, [route]);
    const call = createClient(api, { baseUrl: url })[bodyType];

    const body = bodyType === "json" ? jsonBody : fc.record(sideOf(1, formKeys));
    const property = fc.asyncProperty(inputWith(body), async (input) => {
      const photo = new File([Uint8Array.of(0, 13, 10, 255)], "a.png", { type: "image/png" });
      const { error } = await call(isUpload ? { ...input, body: { photo, ...input.body } } : input);
      expect(error?.toJSON()).toBeUndefined();
      const got = received.pop();
      const { photo: sent, ...fields } = got.body;
      expect({ ...got, body: fields }).toEqual(input);
      if (isUpload && !host.leavesFiles) {
        expect([sent.name, await sent.arrayBuffer()]).toEqual(["a.png", await photo.arrayBuffer()]);
      }
    });
    await fc.assert(property, { seed: 20, numRuns: 15 });
  });
});
