import type { $ZodType } from "zod/v4/core";
import { entriesOf } from "../catalog/catalog.ts";
import type { Entry } from "../catalog/entry.ts";
import { compileMessage, type Message, messageFault } from "../catalog/message.ts";
import { compile } from "../envelope/compile.ts";
import type { Plan } from "../envelope/plan.ts";
import { requireZod } from "../zod/definition.ts";
import { type Contract, dataOf } from "./contract.ts";
import { withStatus } from "./fallbacks.ts";
import type { RouteOptions } from "./packer-types.ts";

/** The contract of a route. It shares all that it leaves unchanged, so the catalog's size is no cost. */
export function routeContract(from: Contract, options: RouteOptions): Contract {
  const { extend, successStatus, successMsg, method, path, params, query, body } = options;
  const { headers = from.route?.input.headers, bodyType = "json" } = options;
  // Each of the three takes the place of the others.
  const replies = options.data ?? options.events ?? options.file;
  const { data, events, file } = replies ? options : (from.route ?? options);
  const own = entriesOf(options.errors ?? [], "the option errors of route").map(
    from.fallbacks.recoded,
  );
  const errors = [...new Set([...(from.route?.errors ?? []), ...own])];
  const plan = extend ? extended(from.plan, extend) : from.plan;
  const ok = successEntry(from.fallbacks.ok, successStatus, successMsg);
  const fallbacks = { ...from.fallbacks, ok };
  return {
    ...from,
    plan,
    data: data ?? dataOf(plan),
    route: {
      parent: from.route?.parent ?? from,
      call: [from, options],
      data,
      errors,
      status: successStatus ?? from.route?.status,
      endpoint: method && path ? { method, path } : undefined,
      input: { params, query, headers, body },
      bodyType,
      fields: options.fields ? { ...from.route?.fields, ...options.fields } : from.route?.fields,
      events,
      file,
      openapi: { ...from.route?.openapi, ...options.openapi },
    },
    fallbacks,
  };
}

function extended({ root }: Plan, extend: (shape: never) => unknown): Plan {
  const schema = extend(root.schema as never);
  requireZod(schema, 'the option "extend" of route must return', "shape.extend({ ... })");
  return compile(schema as $ZodType);
}

/** The entry of a success, with another status or message. */
export function successEntry(usual: Entry, status = usual.status, msg?: Message): Entry {
  if (msg === undefined) return status === usual.status ? usual : withStatus(usual, status);
  const fault = messageFault(msg);
  if (fault) throw new TypeError(`errpack: the success ${fault}.`);
  return {
    ...withStatus(usual, status),
    msg,
    wordings: compileMessage(msg, usual.catalog?.locale),
  };
}
