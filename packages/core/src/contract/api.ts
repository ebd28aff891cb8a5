import { isPlainObject, peek } from "../unknown-values.ts";
import { type Contract, contractKey, type RouteContract } from "./contract.ts";

/** The contract of a route that has a method and a path. */
export interface EndpointContract extends Contract {
  readonly route: RouteContract & { readonly endpoint: NonNullable<RouteContract["endpoint"]> };
}

/** An endpoint of an API. */
export interface ApiMember {
  /** The keys that lead to it, such as `["users", "get"]`. */
  readonly keys: readonly string[];
  readonly packer: unknown;
  readonly contract: EndpointContract;
}

/** Whether a contract has a method and a path. */
export function isEndpoint(contract: Contract | undefined): contract is EndpointContract {
  return !!contract?.route?.endpoint;
}

/** The names of a path's parameters, in order. */
export function paramNames(path: string): string[] {
  return path.split("/").flatMap((segment) => (segment[0] === ":" ? segment.slice(1) : []));
}

/** What a router tells endpoints apart by: the method, and the path without its parameters' names. */
export function endpointKey({ route: { endpoint } }: EndpointContract): string {
  return `${endpoint.method} ${endpoint.path.replace(/\/:[^/]+/g, "/:")}`;
}

/**
 * The endpoints in nested plain objects, or in a module's exports. Any other member is passed over.
 * Throws if two have the same method and path. One endpoint may stand under several keys.
 */
export function endpointsOf(api: object): ApiMember[] {
  const members: ApiMember[] = [];
  const byKey = new Map<string, ApiMember>();
  const search = (value: unknown, keys: string[], ancestors: readonly unknown[]): void => {
    const contract = peek(value, contractKey) as Contract | undefined;
    if (isEndpoint(contract)) {
      const member = { keys, packer: value, contract };
      const twin = byKey.get(endpointKey(contract)) ?? member;
      if (twin.contract !== contract) {
        const { method, path } = contract.route.endpoint;
        const names = `${twin.keys.join(".")} and ${keys.join(".")}`;
        throw new TypeError(`errpack: ${names} are both ${method} ${path}. Change one.`);
      }
      byKey.set(endpointKey(contract), twin);
      members.push(member);
    } else if (!contract && isGroup(value) && !ancestors.includes(value)) {
      for (const key of Object.keys(value))
        search(peek(value, key), [...keys, key], [...ancestors, value]);
    }
  };
  search(api, [], []);
  return members;
}

function isGroup(value: unknown): value is object {
  return isPlainObject(value) && !("~standard" in value);
}
