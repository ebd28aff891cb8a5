import { type ApiMember, endpointsOf } from "@errpack/core/internal-plan";
import type {
  CallOptions,
  Client,
  ClientOptions,
  HeaderNames,
  HeaderSource,
} from "./client-types.ts";
import type { Outcome } from "./outcome.ts";
import { bodyOf, joinHeaders, type Parts, urlOf } from "./request.ts";
import { safeOutcome, toResult } from "./safe.ts";

/**
 * A function for each endpoint of an API. A call gives what `safe` gives, and never rejects.
 * @example
 * const client = createClient(api, { baseUrl: "https://api.example.com" });
 * const { data, error } = await client.users.get({ params: { id: 7 } });
 */
export function createClient<
  Api extends object,
  Throws extends boolean = false,
  Sent extends HeaderSource = Record<never, never>,
>(api: Api, options: ClientOptions<Throws, Sent> = {}): Client<Api, Throws, HeaderNames<Sent>> {
  const root: Record<string, unknown> = {};
  for (const member of endpointsOf({ api })) {
    const call = async (input?: Parts, own?: CallOptions): Promise<unknown> => {
      const result = await toResult(send(member, input ?? {}, options, own));
      if (result.error && (own?.throwOnError ?? options.throwOnError)) throw result.error;
      return result;
    };
    member.keys.reduce((group, key, index, { length }) => {
      if (!Object.hasOwn(group, key)) group[key] = index < length - 1 ? {} : call;
      return group[key] as typeof root;
    }, root);
  }
  if (root.api) return root.api as never;
  throw new TypeError("errpack: createClient takes an object of routes with a method and a path.");
}

async function send(
  { packer, contract: { route } }: ApiMember,
  input: Parts,
  options: ClientOptions,
  own: CallOptions | undefined,
): Promise<Outcome> {
  const { baseUrl = "", fetch: request = fetch, headers: shared, ...defaults } = options;
  const { throwOnError: _, maxBytes, signal = null, ...init } = { ...defaults, ...own };
  const { method } = route.endpoint;
  const url = urlOf(String(baseUrl), route, input);
  const headers = joinHeaders([
    await (typeof shared === "function" ? shared() : shared),
    own?.headers,
    input.headers,
  ]);
  const body = bodyOf(route, input.body, headers);
  // A plain object is what every `fetch`, and every wrapper of one, can read.
  const whole = { ...init, method, signal, body, headers: Object.fromEntries(headers) };
  const response = new Promise((resolve) => resolve(request(url, whole)));
  return safeOutcome("createClient", packer, response, { maxBytes, signal });
}
