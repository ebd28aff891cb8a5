import { type EndpointContract, endpointKey, isEndpoint } from "../contract/api.ts";
import { memo } from "../memo.ts";
import { isComplete } from "../zod/children.ts";
import { isZod } from "../zod/definition.ts";
import { type Compiled, compiledOf } from "./compiled.ts";

/** A route for `handle` or `@Responds`. Throws if it declares input, which those would not check. */
export function takeRoute(packer: unknown, caller: string, instead: string): Compiled {
  const compiled = compiledOf(packer, caller);
  const [part] = Object.entries(compiled.route?.input ?? {}).find(([, schema]) => schema) ?? [];
  if (!part) return compiled;
  throw new TypeError(
    `errpack: this route declares its ${part}, which ${caller} would not check. Use ${instead}.`,
  );
}

/** Throws at a part of Zod 3. It waits for the mounting, since a getter may name a later schema. */
const checkInput = memo(({ input }: EndpointContract["route"]) =>
  Object.values(input).filter(isZod).map(isComplete),
);

const keysOn = memo((_router: object) => new Set<string>());

/** An endpoint for `mount` and its like. Given the `router`, it refuses a method and path twice. */
export function takeEndpoint(
  packer: unknown,
  caller: string,
  router?: object,
): Compiled & EndpointContract {
  const compiled = compiledOf(packer, caller);
  if (!isEndpoint(compiled))
    throw new TypeError(`errpack: ${caller} needs an endpoint: a route with a method and a path.`);
  checkInput(compiled.route);
  if (router && keysOn(router).has(endpointKey(compiled))) {
    const { method, path } = compiled.route.endpoint;
    throw new TypeError(
      `errpack: ${method} ${path} is already mounted here. Remove one of the two.`,
    );
  }
  if (router) keysOn(router).add(endpointKey(compiled));
  return compiled;
}
