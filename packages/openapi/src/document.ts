import type { Packer } from "@errpack/core/contract";
import {
  type ApiMember,
  endpointsOf,
  isRecord,
  paramNames,
  statusPhrase,
} from "@errpack/core/internal-plan";
import { ComponentStore } from "./component-store.ts";
import { dialectOf } from "./dialect.ts";
import { mapValues } from "./json-schema.ts";
import { claim, pascalCase, pathTemplate, wordsOf } from "./names.ts";
import { type Operation, overlaid } from "./operation.ts";
import { type Outcome, outcomesOf, trustedOutcome } from "./outcomes.ts";
import { requestOf } from "./request.ts";
import { groupBy } from "./responses.ts";
import { responseIn, shapeSuffix } from "./shared-responses.ts";

/** The keys of a document that no endpoint declares. It may have any others, such as `servers`. */
export interface OpenapiHead {
  /** The version of OpenAPI, such as `3.0.3`. By default it is `3.1.0`. */
  readonly openapi?: string;
  readonly info: { readonly title: string; readonly version: string };
  /** Operations that are written by hand. */
  readonly paths?: object;
  /** Your own components, such as `securitySchemes`. */
  readonly components?: object;
}

/** An OpenAPI document. */
export interface OpenapiDocument {
  openapi: string;
  info: { title: string; version: string };
  paths: Record<string, Record<string, Operation>>;
  components: Record<string, Record<string, object>>;
  [key: string]: unknown;
}

/**
 * The whole document of an API: each endpoint's input and responses, with each error and each named
 * model written once.
 * @example const document = openapiDocument(api, { info: { title: "Shop", version: "1" } });
 */
export function openapiDocument<Head extends OpenapiHead>(
  api: object,
  head: Head,
): OpenapiDocument {
  const { openapi = "3.1.0", paths = {}, components = {} } = checked(head);
  const dialect = dialectOf(openapi, "openapiDocument", ["3.0", "3.1"], 'the key "openapi"');
  const reserved = ["schemas", "responses", "examples"].flatMap((section) =>
    Object.keys(Object(components)[section] ?? {}),
  );
  const store = new ComponentStore(dialect, reserved);
  const endpoints = named(membersOf(api));
  // Replies come first, so that what is sent has a model's plain name.
  const responses = endpoints.map((endpoint) => responsesOf(endpoint, store));

  const described: OpenapiDocument["paths"] = {};
  const spellings = new Map<string, string>();
  endpoints.forEach(({ id, contract }, index) => {
    const { endpoint, openapi: own } = contract.route;
    const request = requestOf(contract, store, pascalCase([id]));
    const operation = overlaid(
      { operationId: id, ...request, responses: responses[index] ?? {} },
      own,
    );
    // OpenAPI allows no two paths that differ only in the names of their parameters.
    const form = endpoint.path.replace(/\/:[^/]+/g, "/:");
    const path = spellings.get(form) ?? endpoint.path;
    spellings.set(form, path);
    described[pathTemplate(path)] = {
      ...described[pathTemplate(path)],
      [endpoint.method.toLowerCase()]: respelt(operation, endpoint.path, path),
    };
  });
  for (const [path, item] of Object.entries(paths)) {
    const ours = described[path] ?? {};
    const laid = mapValues(item, (own, key) =>
      ours[key] ? overlaid(ours[key], Object(own)) : own,
    );
    described[path] = { ...ours, ...(laid as typeof ours) };
  }

  const document = { openapi, ...head, paths: described, components };
  document.openapi = /^\d\.\d+$/.test(openapi) ? `${openapi}.0` : String(openapi);
  store.addTo(document);
  return JSON.parse(JSON.stringify(document));
}

function checked(head: OpenapiHead): OpenapiHead {
  const { title, version } = Object(Object(head).info);
  if (typeof title === "string" && typeof version === "string") return head;
  throw new TypeError(
    'errpack: the head of a document needs a title and a version as text: { info: { title: "Shop", version: "1" } }.',
  );
}

/** Each endpoint once, under the first of its names. */
function membersOf(api: object): ApiMember[] {
  const members = isRecord(api) ? endpointsOf(api) : [];
  if (members.length === 0 && (!isRecord(api) || Object.keys(api).length > 0))
    throw new TypeError(
      "errpack: openapiDocument takes an object of endpoints: routes that have a method and a path.",
    );
  const seen = new Set<unknown>();
  return members.filter(({ contract }) => !seen.has(contract) && seen.add(contract));
}

type NamedMember = ApiMember & { readonly id: string };

// Generators make a function of each id.
const unfitId =
  /^(\d|(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)?$)/;

/** Gives each endpoint its id: its own, or else its place in the API, as in `usersGet`. */
function named(members: readonly ApiMember[]): NamedMember[] {
  const taken = new Set<string>();
  for (const { contract, keys } of members) {
    const { operationId } = contract.route.openapi;
    if (typeof operationId === "string" && claim(operationId, taken) !== operationId)
      throw new TypeError(
        `errpack: ${keys.join(".")} has the operationId "${operationId}", as another endpoint has. Change one.`,
      );
  }
  const camelCase = (words: readonly string[]): string =>
    pascalCase(words).replace(/^[A-Z]+(?![a-z])|^./, (start) => start.toLowerCase());
  return members.map((member) => {
    const { endpoint, openapi } = member.contract.route;
    if (typeof openapi.operationId === "string") return { ...member, id: openapi.operationId };
    const id = camelCase(member.keys);
    const isFit = !unfitId.test(id) && member.keys.every((key) => pascalCase([key]));
    return { ...member, id: claim(isFit ? id : camelCase(wordsOf(endpoint)), taken, "") };
  });
}

/** A response is a component if it is one error's, or if any endpoint may give it. */
function responsesOf(
  { id, packer, contract }: NamedMember,
  store: ComponentStore,
): Operation["responses"] {
  const suffix = shapeSuffix(contract);
  const outcomes = outcomesOf(packer as Packer, [], "openapiDocument", suffix);
  const byStatus = Object.fromEntries(groupBy(outcomes, "status"));
  const trusted = trustedOutcome(contract, suffix);
  if (trusted) byStatus.default = [trusted];
  return mapValues(byStatus, (group) => {
    const response = responseIn(store, group, pascalCase([id, "data"]));
    const { kind, key, status, mediaType } = group[0] as Outcome;
    if (status < 400 || !mediaType) return response;
    if (group.length === 1) return store.add("responses", key, response);
    if (kind === "listed") return response;
    return store.add("responses", pascalCase([statusPhrase(status), suffix]), response);
  });
}

/** An operation whose path has the same segments as another, with that one's names. */
function respelt(operation: Operation, from: string, to: string): Operation {
  if (from === to) return operation;
  const [old, names] = [paramNames(from), paramNames(to)];
  const parameters = (operation.parameters ?? []).map((each) =>
    each.in === "path" ? { ...each, name: names[old.indexOf(each.name)] ?? each.name } : each,
  );
  return { ...operation, parameters };
}
