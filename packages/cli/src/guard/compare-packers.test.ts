import {
  builtin,
  codeMsgData,
  createPacker,
  defineErrors,
  ep,
  google,
  jsonApi,
  jsonRpc,
  problem,
} from "@errpack/core";
import { expect, test } from "vitest";
import * as z from "zod";
import { checkChange, lockOf } from "../testing/contracts.ts";
import { read, useEmptyProject } from "../testing/project.ts";

useEmptyProject();

const User = z.object({ id: z.int(), name: z.string() });

/** A small API, with any of its parts replaced. */
function api({ entry = {}, fields = {}, options = () => ({}), route = () => ({}), more } = {}) {
  const Errors = defineErrors({
    NoUser: {
      code: 1,
      status: 404,
      msg: "No user",
      headers: { "Retry-After": 5 },
      details: z.object({ id: z.int() }),
      ...entry,
    },
    Crash: { code: 2, status: 500, msg: "Crash" },
  });
  const all = {
    code: ep.code(),
    msg: ep.msg(),
    data: ep.data(z.unknown()).optional(),
    details: ep.details().optional(),
    ...fields,
  };
  const shape = z.object(Object.fromEntries(Object.entries(all).filter(([, field]) => field)));
  const packer = createPacker(shape, options(Errors));
  const getUser = packer.route({ data: User, errors: [Errors.NoUser], ...route(Errors) });
  return { Errors, packer, getUser, ...more?.(packer) };
}

const both = "In packer, getUser:";

test.each([
  [
    { fields: { msg: null, message: ep.msg() } },
    `${both} body.msg (string from ep.msg) was renamed to body.message.`,
  ],
  [
    { fields: { msg: null, error: z.object({ text: ep.msg() }) } },
    "body.msg (string from ep.msg) was renamed to body.error.text.",
  ],
  [{ fields: { msg: null } }, "body.msg (string from ep.msg) was removed."],
  [{ fields: { msg: ep.ignore(ep.msg()) } }, "body.msg (string from ep.msg) was removed."],
  [{ fields: { msg: ep.msg().optional() } }, "is now optional string from ep.msg"],
  [{ fields: { msg: ep.title() } }, "was string from ep.msg and is now string from ep.title"],
  [{ fields: { msg: z.string() } }, "was string from ep.msg and is now string."],
  [{ fields: { code: ep.code(z.string()) } }, "was number from ep.code and is now string from"],
  [{ fields: { data: ep.data(z.unknown()).nullable() } }, "is now payload | null from ep.data"],
  [{ options: () => ({ status: 200 }) }, "errors was each error's own and is now always 200"],
  [
    { options: () => ({ contentType: "application/vnd.shop+json" }) },
    `${both} the media type was application/json and is now application/vnd.shop+json.`,
  ],
  [
    { options: ({ NoUser }) => ({ fallbacks: { 404: NoUser } }) },
    "the fallback for 404 was NotFound (code 4005) and is now NoUser (code 1)",
  ],
  [
    { options: ({ NoUser }) => ({ fallbacks: { 410: NoUser } }) },
    "the fallback for 410 was InputBody (code 4004) and is now NoUser (code 1)",
  ],
  [
    { options: ({ Crash }) => ({ fallbacks: { unknown: Crash } }) },
    "the fallback for unknown was Unknown (code 5900) with status 500 and is now Crash (code 2)",
  ],
  [
    { route: () => ({ successStatus: 201 }) },
    "In getUser: the success status was 200 and is now 201",
  ],
  [
    { route: () => ({ data: User.omit({ id: true }) }) },
    "In getUser: data.id (integer) was removed",
  ],
  [{ route: () => ({ data: undefined }) }, "In getUser: data was object and is now any"],
  [
    { route: () => ({ extend: (shape) => shape.omit({ msg: true }) }) },
    "In getUser: body.msg (string from ep.msg) was removed",
  ],
  [
    { entry: { details: z.object({ userId: z.int() }) } },
    "In NoUser: details.id (integer) was renamed to details.userId",
  ],
  [{ entry: { details: undefined } }, "In NoUser: details (object) was removed"],
  [{ entry: { headers: undefined } }, "In NoUser: the header retry-after was removed"],
  [{ entry: { status: 410 } }, "NoUser (code 1) changed status from 404 to 410"],
])("fails: %#", async (change, fault) => {
  const { exit, stderr } = await checkChange(api(), api(change));
  expect(stderr).toContain(fault);
  expect(exit).toBe(1);
  expect((await checkChange(api(change), api(change), "--strict")).exit).toBe(0);
});

test.each([
  [{ fields: { id: ep.requestId() } }, `${both} body.id (string from ep.requestId) is new`],
  [{ entry: { msg: "Nobody" } }, 'In NoUser: the message was reworded from "No user" to "Nobody"'],
  [
    { entry: { details: z.object({ id: z.int(), at: z.date() }) } },
    "details.at (string(date-time))",
  ],
  [{ route: () => ({ successMsg: "Found" }) }, 'reworded from "success" to "Found"'],
  [{ route: (Errors) => ({ errors: Errors }) }, "In getUser: Crash (code 2) is newly listed"],
  [{ more: (packer) => ({ ping: packer.route({}) }) }, "The route ping is new"],
  [
    { route: () => ({ extend: (shape) => shape.extend({ total: z.int() }) }) },
    "In getUser: body.total (integer) is new",
  ],
])("passes, and is listed: %#", async (change, note) => {
  const { exit, stdout, stderr } = await checkChange(api(), api(change), "--strict");
  expect(stderr).toContain(note);
  expect(stderr).toMatch(/1 change is not in the lock yet/);
  expect({ exit, stdout }).toEqual({ exit: 0, stdout: expect.stringContaining("no breaking") });
});

test("turning always-200 off fails too", async () => {
  const { stderr } = await checkChange(api({ options: () => ({ status: 200 }) }), api());
  expect(stderr).toContain("error: In packer, getUser: the status of errors was always 200");
});

test("a finding points at the line of the lock that it breaks", async () => {
  const { stderr } = await checkChange(api(), api({ fields: { msg: null } }));
  const line = Number(/lock\.json:(\d+): error/.exec(stderr)[1]);
  expect(read("lock.json").split("\n")[line - 1]).toContain('"body.msg"');
});

test("a removed route fails, and an error that a route stops listing is a warning", async () => {
  const { getUser: _, ...rest } = api();
  expect((await checkChange(api(), rest)).stderr).toContain("error: The route getUser was removed");
  const unlisted = api({ route: () => ({ errors: [] }) });
  expect(await checkChange(api(), unlisted)).toMatchObject({
    exit: 0,
    stderr: expect.stringContaining("warning: In getUser: NoUser (code 1) is no longer listed"),
  });
  expect((await checkChange(api(), unlisted, "--strict")).exit).toBe(1);
});

test("routes are guarded in groups, and without their packer", async () => {
  const grouped = ({ Errors, getUser }) => ({ Errors, routes: { users: { get: getUser } } });
  const { stderr } = await checkChange(grouped(api()), grouped(api({ fields: { msg: null } })));
  expect(stderr).toContain("error: In routes.users.get: body.msg (string from ep.msg) was removed");
  expect((await checkChange(grouped(api()), { ...grouped(api()), p: api().packer })).exit).toBe(0);
});

test("an error from another catalog is guarded, though it shares a name or a code", async () => {
  const withOther = (status) => {
    const Other = defineErrors({ NoUser: { code: 2, status, msg: "Elsewhere" } });
    return api({ route: ({ NoUser }) => ({ errors: [NoUser, Other.NoUser, builtin.NotLogin] }) });
  };
  expect((await checkChange(withOther(404), withOther(404), "--strict")).exit).toBe(0);
  const { stderr } = await checkChange(withOther(404), withOther(410));
  expect(stderr).toContain("error: NoUser (code 2) changed status from 404 to 410");
});

test("what no client can see leaves the lock as it is", async () => {
  const same = api({
    entry: { log: "warn", headers: { "retry-after": 9 } },
    options: () => ({ contentType: "Application/JSON", debug: true }),
    route: () => ({
      data: z.strictObject({ name: z.string().min(1).describe("A"), id: z.int32() }),
    }),
  });
  expect(await lockOf(same)).toBe(await lockOf(api()));
});

test.each([problem, jsonApi, google, jsonRpc, codeMsgData])(
  "%o passes against itself, and fails against any other preset",
  async (preset) => {
    const using = (each) => ({
      Errors: api({ entry: { details: undefined } }).Errors,
      packer: each(),
    });
    const { stdout, stderr } = await checkChange(using(preset), using(preset));
    expect(stderr).not.toMatch(/not in the lock|cannot see/);
    expect(stdout).toBe("2 entries, 1 packer, 0 warnings, no breaking change\n");
    for (const other of [problem, jsonApi, google, jsonRpc, codeMsgData]) {
      if (other !== preset) expect((await checkChange(using(preset), using(other))).exit).toBe(1);
    }
  },
);

test.each([
  [{ at: ep.issue.path("dot") }, { at: ep.issue.path("pointer") }, 1],
  [{ kind: ep.meta("kind") }, { kind: ep.meta("type") }, 1],
  [{ id: z.templateLiteral(["E-", ep.code()]) }, { id: z.templateLiteral(["E", ep.code()]) }, 1],
  [{ list: ep.issues() }, { list: ep.issues(z.array(z.string())) }, 1],
  [{ map: ep.issues(z.record(z.string(), z.string())) }, { map: ep.issues() }, 1],
  [{ url: ep.reference().default("-") }, { url: ep.reference().optional() }, 1],
  [{ url: ep.reference() }, { url: ep.reference().default("-") }, 0],
  [{ name: ep.name() }, { name: ep.from(z.string(), ({ name }) => name) }, 0],
])("a field of the envelope: %#", async (was, now, exit) => {
  expect((await checkChange(api({ fields: was }), api({ fields: now }))).exit).toBe(exit);
});

test("a flat success is guarded, and so is its flatness", async () => {
  const { Errors } = api();
  const head = z.object({ ok: ep.ok(), error: ep.name().optional() });
  const flat = createPacker(head.catchall(ep.data(z.unknown())));
  const nested = createPacker(head.extend({ data: ep.data(z.unknown()).optional() }));
  const using = (packer, data) => ({ Errors, post: packer.route({ data }) });
  const exitOf = async (now) => (await checkChange(using(flat, User), now)).exit;
  expect(await exitOf(using(flat, User.extend({ ts: z.string() })))).toBe(0);
  expect(await exitOf(using(flat, User.partial()))).toBe(1);
  expect(await exitOf(using(nested, User))).toBe(1);
});

test("a reference is guarded where it is the type of a problem", async () => {
  const using = (preset, reference) => ({ ...api({ entry: { reference } }), other: preset() });
  const change = (preset) => checkChange(using(preset, "urn:a"), using(preset, "urn:b"));
  expect((await change(problem)).stderr).toContain("reference was 'urn:a' and is now 'urn:b'");
  expect((await change(codeMsgData)).stderr).not.toContain("urn:");
});

test("a value of meta is guarded where a packer sends it", async () => {
  const using = (meta) => api({ entry: { meta }, fields: { type: ep.meta("type") } });
  const { stderr } = await checkChange(using({ type: "a", own: 1 }), using({ type: "b", own: 2 }));
  expect(stderr).toContain("warning: In NoUser: meta.type was 'a' and is now 'b'.");
  expect(stderr).not.toContain("meta.own");
});

test("the lock follows fallbackCode", async () => {
  const under = (fallbackCode) => api({ options: () => ({ fallbackCode }) });
  const was = under((status) => status);
  expect(await lockOf(was)).not.toMatch(/2000|400\d|5900/);
  const { exit, stderr } = await checkChange(
    was,
    under((status) => (status === 404 ? 7 : status)),
  );
  expect([exit, stderr]).toEqual([1, expect.stringContaining("the fallback for 404")]);
});
