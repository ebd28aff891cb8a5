// What a newer Zod, or a library built on it, may bring: types and checks that we have never seen.
import { codeMsgData, createPacker, defineErrors, ep } from "errpack";
import { unwrap } from "errpack/client";
import { errorResponses, openapiDocument } from "errpack/openapi";
import { expect, test } from "vitest";
import * as z from "zod";
import { zodInputType, zodType } from "../../cli/src/guard/types/from-zod.ts";
import { outlineOf } from "../../cli/src/guard/types/outline.ts";

const refuse = (payload, inst) =>
  payload.issues.push({ code: "custom", input: payload.value, inst });

function newType(def, parse, hooks) {
  const Type = z.core.$constructor(def.type, (inst, own) => {
    z.core.$ZodType.init(inst, own);
    inst._zod.parse = (payload, ctx) => parse(payload, ctx, own, inst);
    Object.assign(inst._zod, hooks);
  });
  return new Type(def);
}

/** Text with two decimals. Its `parts` and `in` are no schemas. */
const money = () =>
  newType({ type: "money", parts: [{ digits: 2 }], in: "EUR" }, (payload, _ctx, _def, inst) => {
    if (!/^\d+\.\d\d$/.test(payload.value)) refuse(payload, inst);
    return payload;
  });

/** Looks like a wrapper, but gives its value in a list. */
const listed = (innerType) =>
  newType({ type: "listed", innerType }, (payload, ctx, def) => {
    const result = def.innerType._zod.run(payload, ctx);
    result.value = [result.value];
    return result;
  });

const Even = z.core.$constructor("Even", (inst, def) => {
  z.core.$ZodCheck.init(inst, def);
  inst._zod.check = (payload) => {
    if ((payload.value.length ?? payload.value) % 2 !== 0) refuse(payload, inst);
  };
});
const even = () => new Even({ check: "even", value: 0, maximum: 99 });

const Order = z.object({
  price: money(),
  later: z.lazy(() => z.optional(money())),
  owner: listed(z.object({ name: z.string() })),
  count: z.number().check(even()),
  pair: z.array(z.string()).check(even()),
});
const order = { price: "1.50", owner: { name: "Ada", hash: "x" }, count: 2, pair: ["a", "b"] };
const sent = { ...order, owner: [{ name: "Ada" }] };
const route = codeMsgData().route({ data: Order });

test("Zod itself checks and filters a payload, and the client reads it", async () => {
  expect(route.ok(order).data).toEqual(sent);
  expect(await unwrap(route, Response.json(route.ok(order)))).toEqual(sent);
  for (const wrong of [{ price: "1.5" }, { later: "1" }, { count: 3 }, { pair: ["a"] }]) {
    expect(() => route.ok({ ...order, ...wrong })).toThrow();
  }
});

test("a field of the envelope, and details, hold only what Zod accepts", () => {
  const packer = createPacker(
    z.object({
      code: ep.code(),
      fee: z.optional(ep.meta("fee", money())),
      details: ep.details().optional(),
    }),
  );
  const details = z.object({ price: money() });
  const { Good, Bad } = defineErrors({
    Good: { code: 1, status: 400, msg: "Good", meta: { fee: "2.00" }, details },
    Bad: { code: 2, status: 400, msg: "Bad", meta: { fee: "2" }, details },
  });
  expect(packer.pack(Good({ details: { price: "1.00", hash: "x" } }))).toEqual({
    code: 1,
    fee: "2.00",
    details: { price: "1.00" },
  });
  expect(packer.pack(Bad({ details: { price: "1" } }))).toEqual({ code: 2 });
});

test("the document allows any value there, and describes the rest", () => {
  const { schema } = errorResponses(route)[200].content["application/json"];
  const { price, owner, count } = schema.properties.data.properties;
  expect({ price, owner, count }).toEqual({ price: {}, owner: {}, count: { type: "number" } });
  expect(Order.shape.price._zod.toJSONSchema).toBeUndefined();
});

const described = (schema) => {
  const copy = z.core.clone(schema);
  z.globalRegistry.add(copy, { description: "A price" });
  return copy;
};
const fail = () => {
  throw new Error("no JSON Schema");
};

test.each([
  ["no description", {}, {}, {}],
  ["an innerType that is no schema", { innerType: "EUR" }, {}, {}],
  ["a toJSONSchema that throws", {}, { toJSONSchema: fail }, {}],
  ["a processJSONSchema that throws", {}, { processJSONSchema: fail }, {}],
  [
    "its own description",
    {},
    { toJSONSchema: () => Object.freeze({ type: "string" }) },
    { type: "string" },
  ],
])("a type with %s is documented, also as a copy, and is left as it was", (_, def, hooks, json) => {
  const price = newType({ type: "money", ...def }, (payload) => payload, hooks);
  const both = z.object({ price, copy: described(price) });
  const add = codeMsgData().route({ method: "POST", path: "/", body: both, data: both });
  const { post } = openapiDocument({ add }, { info: { title: "Shop", version: "1" } }).paths["/"];
  const [taken, sent] = [post.requestBody, post.responses[200]].map(
    ({ content }) => content["application/json"].schema,
  );
  const properties = { price: json, copy: { ...json, description: "A price" } };
  expect([taken.properties, sent.properties.data.properties]).toEqual([properties, properties]);
  // Such a type may give `undefined`, which JSON leaves out.
  expect(sent.properties.data.required).toBeUndefined();
  expect(price._zod.toJSONSchema).toBe(hooks.toJSONSchema);
});

test("the lock takes a check with no name, and reads no format from one that it does not know", () => {
  const checked = (def) => outlineOf("body", zodInputType(z.number().check(new Even(def)))).body;
  expect(checked({})).toBe("number where check='undefined'");
  expect(checked({ check: "grid", format: "point" })).toBe("number where check='grid'");
});

test("the lock guards the key, and calls its type opaque", () => {
  expect(outlineOf("data", zodType(Order))).toEqual({
    data: "object",
    "data.count": "number",
    "data.later": "optional opaque",
    "data.owner": "opaque",
    "data.pair": "array",
    "data.pair[]": "string",
    "data.price": "opaque",
  });
  expect(outlineOf("body", zodInputType(Order))).toMatchObject({
    "body.count": "number where check='even'",
    "body.price": "opaque",
  });
});

test("a lazy schema may name one that is defined after its route, and is built once", () => {
  const early = codeMsgData().route({ data: z.lazy(() => z.array(Late).meta({ id: "Lates" })) });
  const Late = z.object({ id: z.int() });
  expect(early.ok([{ id: 1, hash: "x" }]).data).toEqual([{ id: 1 }]);
});

test("a type that keeps its children by name has their fallbacks filtered, and may recur", () => {
  const owner = z.object({ name: z.string() }).catch({ name: "Ada", hash: "x" });
  const fields = {
    owner,
    get next() {
      return z.optional(struct);
    },
  };
  const struct = newType({ type: "struct", fields }, (payload, ctx, def) => {
    const read = (key) => def.fields[key]._zod.run({ value: payload.value[key], issues: [] }, ctx);
    return { ...payload, value: { owner: read("owner").value, next: read("next").value } };
  });
  const sent = { owner: { name: "Ada" } };
  expect(codeMsgData().route({ data: struct }).ok({ next: {} }).data).toEqual({
    ...sent,
    next: sent,
  });
});
