import { codeMsgData } from "errpack/contract";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { endpoint, handle, ok } from "./index.ts";

const packer = codeMsgData();
const data = z.object({ role: z.enum(["admin", "guest"]) });
const get = packer.route({ method: "GET", path: "/:id", params: z.object({ id: z.int() }), data });
const list = packer.route({ method: "GET", path: "/", data, fields: { total: z.int() } });

test("the input and the result are typed by the endpoint", () => {
  endpoint(get, async ({ params }, request) => {
    expectTypeOf(params).toEqualTypeOf<{ id: number }>();
    expectTypeOf(request).toEqualTypeOf<Request>();
    return { role: "admin" };
  });
  endpoint(list, () => ok({ role: "admin" }, { fields: { total: 1 } }));
  // @ts-expect-error: a wrong type
  endpoint(get, () => ({ role: "root" }));
  // @ts-expect-error: the fields are missing
  endpoint(list, () => ({ role: "admin" }));
  // @ts-expect-error: the fields are missing
  endpoint(list, () => ok({ role: "admin" }));
  // @ts-expect-error: no method and path
  endpoint(packer.route({ data }), () => ({ role: "admin" }));
});

test("a function that takes only its input suits any host", () => {
  const GET = endpoint(get, ({ params }) => ({ role: params.id ? "admin" : "guest" }));
  const request = new Request("/");
  GET(request);
  GET({ request });
  GET(request, { params: {} });
  expectTypeOf<Parameters<typeof GET>>().toEqualTypeOf<[Request]>();
  // @ts-expect-error: this one would read the event as a request
  endpoint(get, (_input, { url }) => ({ role: url ? "admin" : "guest" }))({ request });
});

test("a host's own type for a handler types its event", () => {
  type Host = (event: { request: Request; locals: { role: "admin" } }) => Promise<Response>;
  const _ofEndpoint: Host = endpoint(get, (_input, { locals }) => locals);
  const _ofHandle: Host = handle(packer.route({ data }), ({ locals }) => locals);
});
