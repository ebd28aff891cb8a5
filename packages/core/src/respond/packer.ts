import type { $ZodType } from "zod/v4/core";
import { canWrite } from "../build.ts";
import { withData } from "../shape/with-data.ts";
import { type Compiled, compiledKey, compilePacker } from "./compiled.ts";
import { isListed } from "./listed.ts";
import type { PackerOptions } from "./options.ts";
import { packMethods, refusingMethods } from "./pack-methods.ts";
import type { Packer, RouteOptions } from "./packer-types.ts";
import { compileRoute } from "./route.ts";

export type { Packer } from "./packer-types.ts";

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
