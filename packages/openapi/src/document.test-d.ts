import { expectTypeOf, test } from "vitest";
import { type OpenapiDocument, openapiDocument } from "./index.ts";

const info = { title: "Shop", version: "1" };

test("a head may have any keys beside its info", () => {
  const head = { info: { ...info, description: "Tea" }, servers: [{ url: "/v1" }] };
  expectTypeOf(openapiDocument({}, { ...head, tags: [] })).toEqualTypeOf<OpenapiDocument>();
  // @ts-expect-error: the version is missing
  openapiDocument({}, { info: { title: "Shop" } });
});
