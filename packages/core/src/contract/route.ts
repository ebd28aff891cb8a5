import type { $ZodType } from "zod/v4/core";
import { entriesOf } from "../catalog/catalog.ts";
import type { Entry } from "../catalog/entry.ts";
import { compileMessage, type Message, messageFault } from "../catalog/message.ts";
import { compile } from "../envelope/compile.ts";
import type { Plan } from "../envelope/plan.ts";
import { peek } from "../unknown-values.ts";
import { zod4InPlaceOf } from "../zod/version.ts";
import { type Contract, dataOf } from "./contract.ts";
import type { RouteOptions } from "./packer-types.ts";

/** The contract of a route. It shares all that it leaves unchanged, so the catalog's size is no cost. */
export function routeContract(from: Contract, options: RouteOptions): Contract {
  const { data = from.route?.data, extend, successStatus, successMsg } = options;
  const own = entriesOf(options.errors ?? [], "the option errors of route");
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
    },
    fallbacks,
  };
}

function extended({ root }: Plan, extend: (shape: never) => unknown): Plan {
  const schema = extend(root.schema as never);
  if (peek(schema, "_zod")) return compile(schema as $ZodType);
  throw new TypeError(
    `errpack: the option "extend" of route must return ${zod4InPlaceOf(schema, "shape.extend({ ... })")}.`,
  );
}

/** The entry of a success, with another status or message. */
export function successEntry(usual: Entry, status = usual.status, msg?: Message): Entry {
  if (msg === undefined) return status === usual.status ? usual : { ...usual, status };
  const fault = messageFault(msg);
  if (fault) throw new TypeError(`errpack: the success ${fault}.`);
  return { ...usual, status, msg, wordings: compileMessage(msg, usual.catalog?.locale) };
}
