import type { $ZodType } from "zod/v4/core";
import type { Entry } from "../catalog/entry.ts";
import { entryOf, isErrPack } from "../catalog/err-pack.ts";
import { withData } from "../envelope/with-data.ts";
import { memo } from "../memo.ts";
import { peek } from "../unknown-values.ts";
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

/** The contract of a packer. Throws, naming the `caller`, if it is given anything else. */
export function contractOf(packer: unknown, caller: string): Contract {
  const contract = peek(packer, contractKey) as Contract | undefined;
  if (contract) return contract.plan.nodes ? contract : declaredAgain(contract);
  throw new TypeError(`errpack: ${caller} needs a packer, as createPacker or a preset returns it.`);
}

/** A shared package may bring a packer of an earlier release, whose plan has another form. */
const declaredAgain: (older: Contract) => Contract = memo(({ plan, options, route }) =>
  route
    ? routeContract(declaredAgain(route.call[0]), route.call[1])
    : packerContract(plan.root.schema, options),
);
