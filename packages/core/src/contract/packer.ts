import type { $ZodType } from "zod/v4/core";
import type { Entry } from "../catalog/entry.ts";
import { entryOf, isErrPack } from "../catalog/err-pack.ts";
import { withData } from "../envelope/with-data.ts";
import { type Contract, contractKey, lists, packerContract } from "./contract.ts";
import type { PackerOptions } from "./options.ts";
import type { ContractPacker, RouteOptions } from "./packer-types.ts";
import { routeContract } from "./route.ts";

/**
 * Declares a shape. It is checked when an adapter or the command first takes it.
 * @example const packer = createPacker(z.object({ code: ep.code(), msg: ep.msg() }));
 */
export function createPacker<Shape extends $ZodType>(
  schema: Shape,
  options: PackerOptions = {},
): ContractPacker<Shape> {
  return toPacker(packerContract(schema, options)) as ContractPacker<Shape>;
}

/** The object that users hold for a contract. `methods` are added to it, and may replace `route`. */
export function toPacker(contract: Contract, methods?: object): unknown {
  const { plan, route } = contract;
  let schema: $ZodType | undefined;
  const packer = {
    // Few routes are ever asked for it, and building it is most of a route's cost.
    get schema() {
      schema ??=
        route?.data || route?.fields ? withData(plan, route.data, route.fields) : plan.root.schema;
      return schema;
    },
    route: (options: RouteOptions = {}) => toPacker(routeContract(contract, options)),
    ...(route && {
      is: (value: unknown) => isErrPack(value) && lists(route, entryOf(value) as Entry),
    }),
    ...methods,
  };
  return Object.freeze(Object.defineProperty(packer, contractKey, { value: contract }));
}
