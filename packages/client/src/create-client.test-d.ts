import { codeMsgData, createPacker, defineErrors, ep } from "errpack/contract";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { type ClientError, createClient, isClientError, safe, unwrap } from "./index.ts";

const Errors = defineErrors({
  NoUser: { code: 1, msg: "No user" },
  Locked: { code: 2, msg: "Locked", details: z.object({ until: z.string() }) },
});
const packer = codeMsgData();
const User = z.object({ id: z.int(), name: z.string() });
type User = z.infer<typeof User>;
const signedIn = packer.route({ headers: z.object({ Authorization: z.string() }) });

const api = {
  User,
  packer,
  users: {
    get: packer.route({
      method: "GET",
      path: "/users/:id",
      params: z.object({ id: z.int() }),
      data: User,
      errors: Errors,
    }),
    list: packer.route({
      method: "GET",
      path: "/users",
      query: z.object({ page: z.coerce.number().default(1), tags: z.array(z.string()).optional() }),
      data: z.array(User),
      fields: { total: z.int() },
    }),
    add: packer.route({ method: "POST", path: "/users", body: User.partial(), data: User }),
    photo: packer.route({
      method: "PUT",
      path: "/users/:id/photo",
      body: z.object({ photo: z.file() }),
      bodyType: "multipart",
    }),
  },
  me: signedIn.route({ method: "GET", path: "/me", data: User }),
  feed: packer.route({ method: "GET", path: "/feed", events: z.object({ at: z.date() }) }),
  report: packer.route({ method: "GET", path: "/report", file: "text/csv" }),
};
const client = createClient(api);

test("a client has the endpoints, and nothing else", () => {
  expectTypeOf<keyof typeof client>().toEqualTypeOf<"users" | "me" | "feed" | "report">();
});

test("a call gives what safe gives", async () => {
  const { data, error, body } = await client.users.list();
  expectTypeOf(data).toEqualTypeOf<User[] | undefined>();
  if (error) return void expectTypeOf(error).toEqualTypeOf<ClientError>();
  expectTypeOf(data).toEqualTypeOf<User[]>();
  expectTypeOf(body.total).toBeNumber();
});

test("input that is wrong, missing or misspelt does not compile", () => {
  client.users.get({ params: { id: 7 } }, { signal: AbortSignal.abort(), credentials: "include" });
  client.users.list({ query: { page: 2, tags: ["a"] } });
  client.users.photo({ params: { id: "7" }, body: { photo: new File([], "a.png") } });
  // @ts-expect-error: no input
  client.users.get();
  // @ts-expect-error: no parameter
  client.users.get({ params: {} });
  // @ts-expect-error: text for a number
  client.users.get({ params: { id: "7" } });
  // @ts-expect-error: a parameter with no schema is text
  client.users.photo({ params: { id: 7 }, body: { photo: new File([], "a.png") } });
  // @ts-expect-error: a misspelt key
  client.users.list({ query: { pgae: 2 } });
  // @ts-expect-error: a schema that coerces asks for what it gives
  client.users.list({ query: { page: {} } });
  // @ts-expect-error: a part that is not declared
  client.users.list({ body: {} });
  // @ts-expect-error: no part at all is declared
  client.report({ query: {} });
  // @ts-expect-error: a body is needed, though each of its keys is optional
  client.users.add({});
  // @ts-expect-error: the endpoint has the method
  client.report({}, { method: "POST" });
});

test("a declared header is needed, unless the client always sends it", () => {
  // @ts-expect-error: no header
  client.me();
  client.me({ headers: { Authorization: "a" } });
  createClient(api, { headers: { authorization: "a" } }).me();
  createClient(api, { headers: async () => ({ authorization: "a" }) }).me();
  createClient(api, { headers: () => (Math.random() ? { authorization: "a" } : {}) }).me();
  createClient(api, { headers: new Headers() }).me();
  // @ts-expect-error: another header
  createClient(api, { headers: { "x-app": "a" } }).me();
});

test("throwOnError, on the client or on a call, leaves only the success", async () => {
  const throwing = createClient(api, { throwOnError: true, fetch });
  const input = { params: { id: 7 } };
  expectTypeOf((await throwing.users.get(input)).data).toEqualTypeOf<User>();
  expectTypeOf((await throwing.users.get(input, { signal: null })).data).toEqualTypeOf<User>();
  expectTypeOf((await client.users.get(input, { throwOnError: true })).data).toEqualTypeOf<User>();
  for (const throwOnError of [false, true]) {
    const { data } = await throwing.users.get(input, { throwOnError });
    expectTypeOf(data).toEqualTypeOf<User | undefined>();
  }
});

test("an error of the route that has no case does not compile", async () => {
  const { error } = await client.users.get({ params: { id: 7 } });
  if (!api.users.get.is(error) || error.name === "NoUser") return;
  expectTypeOf(error.details.until).toBeString();
  expectTypeOf(error.response?.status).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: Locked is left
  error.name satisfies never;
});

test("fields stand where the data does", async () => {
  const result = z.object({ rows: ep.data(z.unknown()) }).optional();
  const nested = createPacker(z.object({ code: ep.code(), result }));
  const list = nested.route({ data: z.array(User), fields: { total: z.int(), at: z.date() } });
  const { error, body } = await safe(list, fetch("/"));
  if (error) return;
  expectTypeOf(body.result.total).toBeNumber();
  expectTypeOf(body.result.at).toBeString();
  expectTypeOf(body.result.rows).toEqualTypeOf<User[]>();
});

test("events are an async iterable, and a file is the response", async () => {
  const { data } = await client.feed({}, { throwOnError: true });
  expectTypeOf(data).toEqualTypeOf<AsyncIterable<{ at: string }>>();
  expectTypeOf(await unwrap(api.report, fetch("/"))).toEqualTypeOf<Response>();
});

test("isClientError narrows a caught value", () => {
  const caught: unknown = undefined;
  if (isClientError(caught))
    expectTypeOf(caught.response?.headers).toEqualTypeOf<Headers | undefined>();
});
