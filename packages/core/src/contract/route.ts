import { entriesOf } from "../catalog/catalog.ts";
import { type Entry, reworded } from "../catalog/entry.ts";
import type { Message } from "../catalog/message.ts";
import { compile } from "../envelope/compile.ts";
import { type Contract, dataOf, type RouteContract } from "./contract.ts";
import { withStatus } from "./fallbacks.ts";
import type { RouteOptions } from "./packer-types.ts";

/** The contract of a route. It shares all that it leaves unchanged, so the catalog's size is no cost. */
export function routeContract(from: Contract, options: RouteOptions): Contract {
  const { extend, successStatus, successMsg, method, path, params, query, body } = options;
  const before: Partial<RouteContract> = from.route ?? {};
  const { headers = before.input?.headers, bodyType = "json" } = options;
  // Each of the three takes the place of the others.
  const { data, events, file } =
    (options.data ?? options.events ?? options.file) ? options : before;
  const own = entriesOf(options.errors ?? [], "the option errors of route");
  const plan = extend
    ? compile(extend(from.plan.root.schema as never), 'the option "extend" of route must return')
    : from.plan;
  return {
    ...from,
    plan,
    data: data ?? dataOf(plan),
    route: {
      parent: before.parent ?? from,
      call: [from, options],
      data,
      errors: [...new Set([...(before.errors ?? []), ...own.map(from.fallbacks.recoded)])],
      status: successStatus ?? before.status,
      endpoint: method && path ? { method, path } : undefined,
      input: { params, query, headers, body },
      bodyType,
      fields: options.fields ? { ...before.fields, ...options.fields } : before.fields,
      events,
      file,
      openapi: { ...before.openapi, ...options.openapi },
    },
    fallbacks: {
      ...from.fallbacks,
      ok: successEntry(from.fallbacks.ok, successStatus, successMsg),
    },
  };
}

/** The entry of a success, with another status or message. */
export function successEntry(usual: Entry, status = usual.status, msg?: Message): Entry {
  return reworded(status === usual.status ? usual : withStatus(usual, status), msg);
}
