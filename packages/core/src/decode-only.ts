// `errpack` under the export condition `errpack-client`: the contract, with methods that refuse.

import type { Contract } from "./contract/contract.ts";
import { contractOf, toPacker } from "./contract/packer.ts";
import type { RouteOptions } from "./contract/packer-types.ts";
import { routeContract } from "./contract/route.ts";
import * as declared from "./contract.ts";

export {
  builtin,
  defineErrors,
  defineScheme,
  ErrPack,
  ep,
  findError,
  isErrPack,
  mergeErrors,
  schemes,
} from "./contract.ts";
export { parseInput, parseInputAsync } from "./server/input/parse-input.ts";

const writingMethods = [
  "pack",
  "packWithInfo",
  "packWithWarn",
  "packWithError",
  "ok",
  "render",
  "toResponse",
];

function refuse(): never {
  const fix = "Remove that condition from the bundle that writes responses";
  throw new TypeError(`errpack: the errpack-client build only decodes. ${fix}.`);
}

function toRefusingPacker(contract: Contract): unknown {
  return toPacker(contract, {
    ...Object.fromEntries(writingMethods.map((name) => [name, refuse])),
    route: (options: RouteOptions = {}) => toRefusingPacker(routeContract(contract, options)),
  });
}

type Maker = (...args: never[]) => unknown;

// @__NO_SIDE_EFFECTS__
function refusing(declare: Maker): Maker {
  return (...args) => toRefusingPacker(contractOf(declare(...args), "errpack"));
}

/** As in `errpack`. */
export const createPacker: Maker = refusing(declared.createPacker);
/** As in `errpack`. */
export const codeMsgData: Maker = refusing(declared.codeMsgData);
/** As in `errpack`. */
export const google: Maker = refusing(declared.google);
/** As in `errpack`. */
export const jsonApi: Maker = refusing(declared.jsonApi);
/** As in `errpack`. */
export const jsonRpc: Maker = refusing(declared.jsonRpc);
/** As in `errpack`. */
export const problem: Maker = refusing(declared.problem);
