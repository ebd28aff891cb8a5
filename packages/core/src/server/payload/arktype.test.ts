// A file of its own, since two versions of ArkType cannot share a process.
import { type } from "arktype2";
import { expect, test } from "vitest";
import { problem } from "../../index.ts";

const routeOf = (data) => problem().route({ data });

test("ArkType 2 drops undeclared keys", () => {
  const tagged = type({ kind: "'a'" }).or({ kind: "'b'" });
  const route = routeOf(type({ list: tagged.array() }));
  expect(route.ok({ list: [{ kind: "a", hash: "x" }], hash: "x" })).toEqual({
    list: [{ kind: "a" }],
  });
});

test("what ArkType 2 cannot filter is refused at start-up", () => {
  expect(() => routeOf(type({ id: "number", "next?": "this" }))).toThrow("is a recursive type");
  expect(() => routeOf(type({ a: "string" }).or({ b: "number" }))).toThrow("tells them apart");
});
