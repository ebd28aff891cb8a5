import type { $ZodType } from "zod/v4/core";
import { canWrite } from "./build.ts";
import { type Compiled, compiledKey, compilePacker } from "./contract/contract.ts";
import type { Packer, RouteOptions } from "./contract/packer-types.ts";
import { compileRoute } from "./contract/route.ts";
import { withData } from "./envelope/with-data.ts";
import { packMethods, refusingMethods } from "./pack-methods.ts";
import { isListed } from "./server/listed.ts";
import type { PackerOptions } from "./server/options.ts";

export type { Packer } from "./contract/packer-types.ts";

/**
 * Compiles a shape. Throws, naming the field and the fix, if it cannot be filled.
 * @example
 * const packer = createPacker(z.object({ code: ep.code(), msg: ep.msg() }));
 * packer.pack(builtin.InputBody()); // { code: 4004, msg: "input body error" }
 */
export function createPacker<Shape extends $ZodType>(
  schema: Shape,
  options: PackerOptions = {},
): Packer<Shape> {
  return toPacker(compilePacker(schema, options)) as Packer<Shape>;
}

function toPacker(compiled: Compiled): unknown {
  const { plan, route } = compiled;
  let schema: $ZodType | undefined;
  const packer = {
    // Few routes are ever asked for it, and building it is most of a route's cost.
    get schema() {
      schema ??= route?.data ? withData(plan, route.data) : plan.root.schema;
      return schema;
    },
    ...(canWrite ? packMethods(compiled) : refusingMethods()),
    route: (options: RouteOptions = {}) => toPacker(compileRoute(compiled, options)),
    ...(route && { is: (value: unknown) => isListed(route, value) }),
  };
  return Object.freeze(Object.defineProperty(packer, compiledKey, { value: compiled }));
}
