import { messageFault } from "../catalog/message.ts";
import { hasNoBody, isStatus } from "../catalog/status.ts";
import { paramNames } from "../contract/api.ts";
import type { Contract, RouteContract } from "../contract/contract.ts";
import type { RouteOptions } from "../contract/packer-types.ts";
import { isRecord, peek } from "../unknown-values.ts";
import { isZod } from "../zod/definition.ts";
import { isMediaType } from "./headers.ts";
import { declaredKeys } from "./input/declared-keys.ts";
import { checkOptions, functionRule, type OptionRule } from "./options.ts";
import { payloadFault } from "./payload/refuse.ts";

const isSchema = (value: unknown): boolean => isZod(value) || !!peek(value, "~standard");
const schemaRule: OptionRule = [isSchema, "a Standard Schema"];
const oneOf = (...words: string[]): OptionRule => [
  (value) => words.includes(value as string),
  `one of ${words.join(", ")}`,
];

// Any other character has a meaning of its own in some router, or in a URL.
const segment = /^(:[A-Za-z_]\w*|(?!\.\.?$)[\p{L}\p{M}\p{N}._~@,=-]+)$/u;
const isPath = (value: unknown): boolean =>
  typeof value === "string" &&
  value.startsWith("/") &&
  value
    .replace(/\/$/, "")
    .split("/")
    .slice(1)
    .every((each) => segment.test(each));

const routeRules: Readonly<Record<keyof RouteOptions, OptionRule>> = {
  data: schemaRule,
  errors: [(value) => typeof value === "object" && value !== null, "an array of entries"],
  extend: functionRule,
  successStatus: [(value) => isStatus(value, 200, 299), "a number from 200 to 299"],
  successMsg: [(value) => !messageFault(value), "text, or one text per language"],
  method: oneOf("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"),
  path: [
    isPath,
    'a path such as "/users/:id". Each segment is a whole parameter, or has only letters, digits and . _ ~ @ , = -',
  ],
  params: schemaRule,
  query: schemaRule,
  headers: schemaRule,
  body: schemaRule,
  bodyType: oneOf("json", "form", "multipart"),
  fields: [
    (value) => isRecord(value) && !isSchema(value) && Object.values(value).every(isSchema),
    "an object of schemas, such as { total: z.int() }",
  ],
  events: schemaRule,
  file: [isMediaType, 'a media type, such as "text/csv"'],
  openapi: [isRecord, "an object with keys of an OpenAPI operation"],
};

/** Throws, naming the option and the fix, unless each option of `route` is sound by itself. */
export function checkRouteOptions(options: object): void {
  checkOptions(options, routeRules, "route");
}

/** Throws, naming the route and the fix, unless its options also agree with each other. */
export function checkRoute(contract: Contract, route: RouteContract): void {
  const options: RouteOptions = route.call[1];
  checkRouteOptions(options);
  const name = route.endpoint && `${route.endpoint.method} ${route.endpoint.path}`;
  const fault = requestFault(route, options) ?? replyFault(route) ?? fieldsFault(contract, route);
  if (fault) throw new TypeError(`errpack: ${name ?? "a route"} ${fault}.`);
  const unsafe = route.data && payloadFault(route.data, contract.plan.flat !== undefined);
  if (unsafe) throw new TypeError(`errpack: the data of ${name ?? "route"} ${unsafe}.`);
}

function requestFault(
  { endpoint, input }: RouteContract,
  { method, path, bodyType }: RouteOptions,
): string | undefined {
  if (!method !== !path) return `has no ${method ? "path" : "method"}. An endpoint needs both`;
  if (bodyType && !input.body) return "has a bodyType and no body. Give the body's schema";
  if (!endpoint) return undefined;
  if (input.body && (method === "GET" || method === "HEAD"))
    return `has a body, which a ${method} cannot carry. Use query, or another method`;

  const names = paramNames(endpoint.path);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice) return `has :${twice} twice. Rename one`;
  const declared = input.params && declaredKeys(input.params);
  const missing = declared && names.find((name) => !declared.includes(name));
  if (missing) return `has no key "${missing}" in its params. Add it`;
  const extra = declared?.find((key) => !names.includes(key));
  return extra && `has the key "${extra}" in its params, but no :${extra} in its path. Change one`;
}

function replyFault({ data, events, file, status }: RouteContract): string | undefined {
  if ([data, events, file].filter(Boolean).length > 1)
    return "has more than one of data, events and file. Keep one";
  if ((events || file) && status && hasNoBody(status))
    return `sends a body, which the status ${status} forbids. Remove successStatus`;
  const unsafe = events && payloadFault(events, false);
  return unsafe && `has events whose schema ${unsafe}`;
}

function fieldsFault(
  { plan }: Contract,
  { fields, events, file }: RouteContract,
): string | undefined {
  if (!fields) return undefined;
  if (events || file)
    return `has fields, for which ${events ? "events have" : "a file has"} no place. Remove them`;
  const place = plan.data?.path;
  if (typeof place?.at(-1) !== "string")
    return "has fields, but its shape has no ep.data in an object for them to stand beside. Put them in data";
  for (const [key, schema] of Object.entries(fields)) {
    const at = [...place.slice(0, -1), key];
    if (plan.roles.some(({ path }) => at.every((step, index) => path[index] === step)))
      return `has the field "${key}", which a role of its shape fills. Rename it`;
    const unsafe = payloadFault(schema, false);
    if (unsafe) return `has the field "${key}", whose schema ${unsafe}`;
  }
  return undefined;
}
