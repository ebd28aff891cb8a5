// The error formats of 24 public APIs. Field names and nesting are theirs; the values are made up.
import { ErrPack, ep, google, jsonApi, jsonRpc, problem } from "errpack";
import * as z from "zod";

const text = z.string();
const code = ep.code(text);
const msg = ep.msg();
const error = (init) => new ErrPack({ code: 1, status: 400, msg: "Not valid", ...init });
const docs = "https://docs.example.com/e";
const title = { path: ["title"], msg: "Too short", code: "short" };
const slug = { path: ["slug"], msg: "Missing", code: "missing" };
const only = (issue, ...keys) => Object.fromEntries(keys.map((key) => [key, issue[key]]));

const cause = z.object({
  type: text,
  reason: text,
  get caused_by() {
    return cause.optional();
  },
});

/** Discord nests its issues as the request is nested. */
const toTree = ({ issues = [] }) => {
  const tree = {};
  for (const { path, code, msg: message } of issues) {
    const leaf = path.reduce(
      (node, key) => Object.assign(node, { [key]: node[key] ?? {} })[key],
      tree,
    );
    leaf._errors = [...(leaf._errors ?? []), { code, message }];
  }
  return tree;
};
const fromTree = ({ _errors = [], ...children }, path = []) => [
  ..._errors.map(({ code, message }) => ({ path, code, msg: message })),
  ...Object.entries(children).flatMap(([key, child]) => fromTree(child, [...path, key])),
];

/** For each: a shape or a packer, an error, its exact body, and what a client gets back. */
export const envelopes = {
  stripe: {
    shape: z.object({
      error: z
        .object({
          type: ep.meta("type", text),
          code: code.optional(),
          message: msg,
          doc_url: ep.reference().optional(),
          request_log_url: z.templateLiteral(["https://logs.example.com/", ep.requestId()]),
        })
        .catchall(ep.details()),
    }),
    error: error({
      code: "expired_card",
      status: 402,
      reference: docs,
      meta: { type: "card_error" },
      details: { param: "exp_year" },
    }),
    body: {
      error: {
        type: "card_error",
        code: "expired_card",
        message: "Not valid",
        doc_url: docs,
        request_log_url: "https://logs.example.com/r-1",
        param: "exp_year",
      },
    },
    back: {
      code: "expired_card",
      msg: "Not valid",
      details: { param: "exp_year" },
      requestId: "r-1",
    },
  },
  "github-rest": {
    shape: z.object({
      message: msg,
      errors: ep
        .issues(
          z.array(
            z.object({
              resource: ep.meta("resource", text),
              code: ep.issue.code(),
              field: ep.issue.path(),
            }),
          ),
        )
        .optional(),
      documentation_url: ep.reference(),
      status: ep.status(text),
    }),
    error: error({
      status: 422,
      reference: docs,
      meta: { resource: "Label" },
      issues: [title, slug],
    }),
    body: {
      message: "Not valid",
      errors: [
        { resource: "Label", code: "short", field: "title" },
        { resource: "Label", code: "missing", field: "slug" },
      ],
      documentation_url: docs,
      status: "422",
    },
    back: {
      msg: "Not valid",
      status: 422,
      issues: [only(title, "path", "code"), only(slug, "path", "code")],
    },
  },
  "google-aip-193": {
    packer: google({ domain: "disks.example.com" }),
    error: error({
      code: "DISK_FULL",
      status: 429,
      msg: { en: "Disk {disk} is full" },
      params: { disk: "d1" },
      title: "Quotas",
      reference: docs,
    }),
    body: {
      error: {
        code: 429,
        message: "Disk d1 is full",
        status: "RESOURCE_EXHAUSTED",
        details: [
          {
            "@type": "type.googleapis.com/google.rpc.ErrorInfo",
            reason: "DISK_FULL",
            domain: "disks.example.com",
            metadata: { disk: "d1" },
          },
          {
            "@type": "type.googleapis.com/google.rpc.LocalizedMessage",
            locale: "en",
            message: "Disk d1 is full",
          },
          {
            "@type": "type.googleapis.com/google.rpc.Help",
            links: [{ description: "Quotas", url: docs }],
          },
        ],
      },
    },
    back: { code: "DISK_FULL", msg: "Disk d1 is full", details: { disk: "d1" }, reference: docs },
  },
  "microsoft-graph": {
    shape: z.object({
      error: z.object({
        code,
        message: msg,
        innerError: z.object({
          code: ep.meta("inner", text),
          "request-id": ep.requestId(),
          date: ep.timestamp(text.overwrite((iso) => iso.slice(0, 19))),
        }),
      }),
    }),
    error: error({ code: "badRange", meta: { inner: "gap" } }),
    body: {
      error: {
        code: "badRange",
        message: "Not valid",
        innerError: { code: "gap", "request-id": "r-1", date: "2030-01-02T03:04:05" },
      },
    },
    back: { code: "badRange", msg: "Not valid", requestId: "r-1", meta: { inner: "gap" } },
  },
  slack: {
    shape: z.object({ ok: ep.ok(), error: code.optional() }).catchall(ep.details()),
    status: 200,
    error: error({ code: "not_in_channel", details: { channel: "C1" } }),
    body: { ok: false, error: "not_in_channel", channel: "C1" },
    back: { code: "not_in_channel", details: { channel: "C1" } },
  },
  "json-api": {
    packer: jsonApi(),
    error: error({
      code: "INVALID",
      status: 422,
      title: "Invalid",
      issues: [title, { ...slug, source: "query" }],
    }),
    body: {
      errors: [
        {
          id: "r-1",
          status: "422",
          code: "INVALID",
          title: "Invalid",
          detail: "Too short",
          source: { pointer: "/title" },
        },
        {
          id: "r-1",
          status: "422",
          code: "INVALID",
          title: "Invalid",
          detail: "Missing",
          source: { parameter: "slug" },
        },
      ],
    },
    back: {
      code: "INVALID",
      issues: [only(title, "path", "msg"), { path: ["slug"], source: "query" }],
    },
  },
  "json-rpc-2.0": {
    packer: jsonRpc(),
    error: error({ code: -32000, details: "0x1f" }),
    body: { jsonrpc: "2.0", id: 5, error: { code: -32000, message: "Not valid", data: "0x1f" } },
    back: { code: -32000, msg: "Not valid", details: "0x1f" },
  },
  graphql: {
    shape: z.object({
      errors: z
        .array(
          z.object({
            message: ep.issue.msg(),
            path: ep.issue.path("array").optional(),
            extensions: z.object({ code, timestamp: ep.timestamp() }),
          }),
        )
        .optional(),
      data: z.unknown(),
    }),
    status: 200,
    ctx: { fields: { data: { cart: [null] } } },
    error: error({ code: "NO_PRICE", issues: [{ path: ["cart", 0], msg: "No price" }] }),
    body: {
      errors: [
        {
          message: "No price",
          path: ["cart", 0],
          extensions: { code: "NO_PRICE", timestamp: "2030-01-02T03:04:05.678Z" },
        },
      ],
      data: { cart: [null] },
    },
    back: { code: "NO_PRICE", msg: "No price", issues: [{ path: ["cart", 0], msg: "No price" }] },
  },
  "oauth2-token": {
    shape: z.object({
      error: code,
      error_description: msg.optional(),
      error_uri: ep.reference().optional(),
    }),
    error: error({ code: "invalid_grant", reference: docs }),
    body: { error: "invalid_grant", error_description: "Not valid", error_uri: docs },
    back: { code: "invalid_grant", msg: "Not valid", reference: docs },
  },
  "cloudflare-v4": {
    shape: z.object({
      success: ep.ok(),
      errors: z.array(
        z.object({
          code: ep.code(),
          message: msg,
          error_chain: ep
            .issues(z.array(z.object({ code: ep.issue.code(z.number()), message: ep.issue.msg() })))
            .optional(),
        }),
      ),
      messages: z.array(text),
      result: ep.data(z.unknown()).nullable(),
    }),
    error: error({ code: 7003, issues: [{ path: [], code: "7000", msg: "No route" }] }),
    body: {
      success: false,
      errors: [
        { code: 7003, message: "Not valid", error_chain: [{ code: 7000, message: "No route" }] },
      ],
      messages: [],
      result: null,
    },
    back: { code: 7003, msg: "Not valid", issues: [{ code: "7000", msg: "No route" }] },
  },
  wechat: {
    shape: z.object({
      errcode: ep.code(),
      errmsg: z.templateLiteral([msg, " rid: ", ep.requestId()]),
    }),
    status: 200,
    error: error({ code: 40013 }),
    body: { errcode: 40013, errmsg: "Not valid rid: r-1" },
    back: { code: 40013, msg: "Not valid", requestId: "r-1" },
  },
  alipay: {
    shape: z.object({
      alipay_trade_pay_response: z.object({
        code: ep.meta("group", text),
        msg: ep.title(),
        sub_code: code,
        sub_msg: msg,
      }),
      sign: text,
    }),
    status: 200,
    ctx: { fields: { sign: "c2ln" } },
    error: error({
      code: "ACQ.CLOSED",
      title: "Business Failed",
      msg: "交易已关闭",
      meta: { group: "40004" },
    }),
    body: {
      alipay_trade_pay_response: {
        code: "40004",
        msg: "Business Failed",
        sub_code: "ACQ.CLOSED",
        sub_msg: "交易已关闭",
      },
      sign: "c2ln",
    },
    back: { code: "ACQ.CLOSED", msg: "交易已关闭" },
  },
  "aws-json-1.0": {
    shape: z
      .object({ __type: z.templateLiteral(["com.example.tables#", code]), message: msg })
      .catchall(ep.details()),
    error: error({ code: "TableMissing" }),
    body: { __type: "com.example.tables#TableMissing", message: "Not valid" },
    back: { code: "TableMissing", msg: "Not valid" },
  },
  "spring-boot": {
    shape: z.object({
      timestamp: ep.timestamp(text.overwrite((iso) => iso.replace("Z", "+00:00"))),
      path: ep.path(),
      status: ep.status(),
      error: ep.statusText(),
      message: msg,
      requestId: ep.requestId(),
    }),
    error: error({}),
    body: {
      timestamp: "2030-01-02T03:04:05.678+00:00",
      path: "/things",
      status: 400,
      error: "Bad Request",
      message: "Not valid",
      requestId: "r-1",
    },
    back: { msg: "Not valid", status: 400, requestId: "r-1" },
  },
  nestjs: {
    shape: z.object({
      statusCode: ep.status(),
      error: ep.statusText(),
      message: z.union([msg, ep.issues(z.array(text))]),
    }),
    error: error({ issues: [{ path: ["age"], msg: "age is too low" }, slug] }),
    body: { statusCode: 400, error: "Bad Request", message: ["age is too low", "slug: Missing"] },
    back: { issues: [{ msg: "age is too low" }, only(slug, "path", "msg")] },
    plain: { statusCode: 400, error: "Bad Request", message: "Not valid" },
  },
  fastapi: {
    shape: z.object({
      detail: z.union([
        msg,
        ep.issues(
          z.array(
            z.object({ type: ep.issue.code(), loc: ep.issue.path("located"), msg: ep.issue.msg() }),
          ),
        ),
      ]),
    }),
    error: error({ status: 422, issues: [{ ...title, source: "query" }] }),
    body: { detail: [{ type: "short", loc: ["query", "title"], msg: "Too short" }] },
    back: { issues: [{ ...title, source: "query" }] },
    plain: { detail: "Not valid" },
  },
  "django-rest-framework": {
    shape: z.union([
      z.object({ detail: msg }),
      ep.issues(z.record(text.default("non_field_errors"), z.array(text))),
    ]),
    error: error({ issues: [title, { path: [], msg: "Dates overlap" }] }),
    body: { title: ["Too short"], non_field_errors: ["Dates overlap"] },
    back: { issues: [only(title, "path", "msg"), { path: [], msg: "Dates overlap" }] },
    plain: { detail: "Not valid" },
  },
  "aspnet-validation-problem": {
    shape: z.object({
      type: ep.reference(),
      title: msg,
      status: ep.status(),
      traceId: ep.requestId(),
      errors: ep.issues(z.record(text, z.array(text))),
    }),
    error: error({ reference: docs, issues: [{ path: [], msg: "No body" }, title] }),
    body: {
      type: docs,
      title: "Not valid",
      status: 400,
      traceId: "r-1",
      errors: { "": ["No body"], title: ["Too short"] },
    },
    back: { msg: "Not valid", issues: [{ path: [], msg: "No body" }, only(title, "path", "msg")] },
  },
  rfc9457: {
    packer: problem({ extend: (schema) => schema.omit({ code: true, status: true }) }),
    error: error({ status: 403, title: "No credit", reference: docs, details: { balance: 3 } }),
    body: { type: docs, title: "No credit", detail: "Not valid", instance: "/things", balance: 3 },
    back: { reference: docs, title: "No credit", msg: "Not valid", details: { balance: 3 } },
  },
  elasticsearch: {
    shape: z.object({
      error: z.object({
        root_cause: z.array(z.object({ type: code, reason: msg })),
        type: code,
        reason: msg,
        caused_by: ep.details(cause).optional(),
      }),
      status: ep.status(),
    }),
    error: error({
      code: "bad_query",
      details: { type: "a", reason: "b", caused_by: { type: "c", reason: "d" } },
    }),
    body: {
      error: {
        root_cause: [{ type: "bad_query", reason: "Not valid" }],
        type: "bad_query",
        reason: "Not valid",
        caused_by: { type: "a", reason: "b", caused_by: { type: "c", reason: "d" } },
      },
      status: 400,
    },
    back: { code: "bad_query", msg: "Not valid" },
  },
  "oci-registry": {
    shape: z.object({
      errors: z.array(z.object({ code, message: msg.optional(), detail: ep.details().optional() })),
    }),
    error: error({ code: "BLOB_UNKNOWN", status: 404, details: { digest: "d" } }),
    body: { errors: [{ code: "BLOB_UNKNOWN", message: "Not valid", detail: { digest: "d" } }] },
    back: { code: "BLOB_UNKNOWN", msg: "Not valid", details: { digest: "d" } },
  },
  discord: {
    shape: z.object({
      code: ep.code(),
      errors: ep.from(z.record(text, z.unknown()), toTree, (tree) => ({ issues: fromTree(tree) })),
      message: msg,
    }),
    error: error({ code: 50035, issues: [{ ...title, path: ["files", 0, "name"] }] }),
    body: {
      code: 50035,
      errors: { files: { 0: { name: { _errors: [{ code: "short", message: "Too short" }] } } } },
      message: "Not valid",
    },
    back: { code: 50035, msg: "Not valid", issues: [{ ...title, path: ["files", "0", "name"] }] },
  },
  paypal: {
    shape: z.object({
      name: ep.meta("name", text),
      message: msg,
      debug_id: ep.requestId(),
      details: z.array(
        z.object({
          field: ep.issue.path("pointer").optional(),
          location: ep.issue.source().optional(),
          issue: code,
          description: ep.issue.msg(),
        }),
      ),
      links: z.array(
        z.object({
          href: ep.reference(),
          rel: z.literal("information_link"),
          method: z.literal("GET"),
        }),
      ),
    }),
    error: error({
      code: "BAD_AMOUNT",
      status: 422,
      reference: docs,
      meta: { name: "UNPROCESSABLE_ENTITY" },
      issues: [{ ...title, source: "body" }],
    }),
    body: {
      name: "UNPROCESSABLE_ENTITY",
      message: "Not valid",
      debug_id: "r-1",
      details: [
        { field: "/title", location: "body", issue: "BAD_AMOUNT", description: "Too short" },
      ],
      links: [{ href: docs, rel: "information_link", method: "GET" }],
    },
    back: { code: "BAD_AMOUNT", msg: "Not valid", issues: [only(title, "path", "msg")] },
  },
  openai: {
    shape: z.object({
      error: z.object({
        message: msg,
        type: ep.meta("type", text),
        param: ep.issue.path().nullable(),
        code: ep.code(z.string().regex(/^[a-z_]+$/)).nullable(),
      }),
    }),
    error: error({ meta: { type: "invalid_request_error" } }),
    body: {
      error: { message: "Not valid", type: "invalid_request_error", param: null, code: null },
    },
    back: { msg: "Not valid", meta: { type: "invalid_request_error" } },
  },
};
