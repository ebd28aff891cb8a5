import type { Packer } from "@errpack/core/contract";
import { compiledOf } from "@errpack/core/internal-adapter";
import { type DocumentParts, mapValues } from "@errpack/openapi/internal";
import { StreamableFile } from "@nestjs/common";
import { HEADERS_METADATA } from "@nestjs/common/constants.js";
import { isJson } from "../result.ts";
import type { Route } from "../routes.ts";
import { exampleAround, schemaAround, withMarkedData } from "./envelope.ts";
import { keys, notedByPlugin, type Part, written } from "./metadata.ts";
import { keysOf, type Model, schemaOfType, unseenKeys } from "./models.ts";

/** The options of one `@ApiResponse`. */
interface Response extends Part {
  readonly content?: Readonly<Record<string, Media>>;
}

/** What a response says of one media type. */
interface Media extends Part {
  readonly schema?: Part;
  readonly examples?: Readonly<Record<string, Part>>;
}

/** A method's responses, by status. */
export type Responses = Record<string, Response>;

const aboutBody = [
  "type",
  "isArray",
  "nullable",
  "schema",
  "standardSchema",
  "example",
  "examples",
  "content",
];

const isSuccess = (status: string): boolean => status.startsWith("2");

/** The route that is being described. */
interface Subject {
  readonly route: Route;
  readonly packer: Packer;
  readonly parts: DocumentParts;
  /** The DTOs that its responses refer to are added to this. */
  readonly dtos: Model[];
  /** Whether several controllers inherit its method. */
  readonly isShared: boolean;
}

/** A route's responses: all that the app wrote, in the envelope that is sent. */
export function responsesOf(subject: Subject): Responses {
  const { route, packer, parts } = subject;
  const status = `${route.status ?? compiledOf(packer, "Responds").fallbacks.ok.status}`;
  const own = ownResponses(subject, status);
  const ofContract = route.contract ? describe(parts, packer, status) : {};
  const responses = { ...ofContract, ...own };
  for (const [key, response] of Object.entries(own)) {
    // `@ApiResponse({ type })` has the status "default". With no other success, it describes that.
    const isDefault = key === "default" && !Object.keys(responses).some(isSuccess);
    if ((isSuccess(key) || isDefault) && (route.isWrapped || !route.returnsBody))
      responses[key] = success(subject, isDefault || key === "2XX" ? status : key, response);
    // A failure's body that the app describes is its own word.
    if (/^[45]/.test(key) && !hasBody(response)) {
      const { example, examples } = response;
      const sent = ofContract[key] ?? { description: "", content: parts.anyError(packer) as never };
      const isShown = example !== undefined || examples !== undefined;
      responses[key] = merged(response, sent, (media) =>
        isShown ? { ...media, example, examples } : media,
      );
    }
  }
  return responses;
}

/** What the app and Nest's compiler plugin wrote. A method always has a success or a redirect. */
function ownResponses({ route, isShared }: Subject, status: string): Responses {
  const { controller, name, method } = route;
  const own = { ...written<Responses>(keys.responses, method) };
  const isAnswer = (key: string): boolean =>
    isSuccess(key) ||
    (!route.contract && (/^30[^4]/.test(key) || (key === "default" && hasBody(own[key]))));
  if (!Object.keys(own).some(isAnswer)) {
    const {
      type,
      isArray,
      status: noted = status,
      responses = [],
    } = notedByPlugin(controller)[name] ?? {};
    own[`${noted}`] ??= { description: "", type, isArray };
    for (const { status: key, ...response } of responses as Part[]) own[`${key}`] ??= response;
  }
  // The plugin guesses a status from `@Post` and its like, and knows nothing of a contract's.
  const [guessed, ...others] = Object.keys(own).filter(isSuccess);
  if (
    route.contract &&
    guessed &&
    guessed !== status &&
    others.length === 0 &&
    !own[guessed]?.description
  ) {
    own[status] = own[guessed] as Response;
    delete own[guessed];
  }
  // A method's response takes the place of its controller's, so that is merged in here.
  const ofController = isShared ? {} : { ...written<Responses>(keys.responses, controller) };
  for (const [key, response] of Object.entries(ofController)) {
    if (!own[key]?.description && !hasBody(own[key])) own[key] = { ...own[key], ...response };
  }
  return own;
}

function hasBody(response: Response = {}): boolean {
  return ["type", "schema", "standardSchema", "content"].some((key) => response[key] !== undefined);
}

function describe(parts: DocumentParts, packer: Packer, status: string): Responses {
  const usual = `${compiledOf(packer, "Responds").fallbacks.ok.status}`;
  const sentBy = (sent: Packer): Responses => parts.operation(sent).responses as Responses;
  if (status === usual || !isSuccess(status)) return sentBy(packer);
  try {
    return sentBy(packer.route({ successStatus: Number(status) }));
  } catch {
    // The shape pins a success to one status, so its usual body goes out under any other.
    const { [usual]: success = {}, ...failures } = sentBy(packer);
    return { ...failures, [status]: success };
  }
}

function success(subject: Subject, status: string, own: Response): Response {
  const { route, packer, parts } = subject;
  const contract = compiledOf(packer, "Responds");
  const isBytes = (contract.route?.events ?? contract.route?.file) !== undefined;
  const hasData = isBytes || contract.route?.data !== undefined;
  const { schema: data, ...ownMedia } = jsonMediaOf(own, subject);
  const isUntouched =
    !route.isWrapped ||
    !contract.plan.data ||
    isNotJson(route, own, data) ||
    isEnvelope(data, subject);
  if (!hasData && isUntouched) return own;

  const usual = describe(parts, packer, status)[status];
  if (!usual?.content) return { ...own, description: own.description || usual?.description };
  if (isBytes || (hasData && !ownMedia.examples && ownMedia.example === undefined))
    return merged(own, usual, (media) => media);
  const [around = {}] = Object.values(
    describe(parts, withMarkedData(packer), status)[status]?.content ?? {},
  );
  const wrap = (value: unknown): unknown =>
    isEnvelope({ example: value }, subject)
      ? value
      : (exampleAround(Object.values(around.examples ?? {})[0]?.value, value) ?? value);
  const examples =
    ownMedia.examples &&
    mapValues(ownMedia.examples, (each) =>
      "value" in each ? { ...each, value: wrap(each.value) } : each,
    );
  const example = ownMedia.example === undefined ? undefined : wrap(ownMedia.example);
  // The contract filters the data, so it describes it better than a DTO can.
  const schema = data && !hasData ? (schemaAround(around.schema, data) as Part) : undefined;
  const isOwn = schema || examples || example !== undefined;
  return merged(own, usual, (media) =>
    isOwn ? { ...ownMedia, schema: schema ?? media.schema ?? {}, example, examples } : media,
  );
}

/** The app's response with the body that is sent. Its other media types stay. */
function merged(own: Response, sent: Response, change: (media: Media) => Part): Response {
  const kept = Object.entries(own).filter(([key]) => !aboutBody.includes(key));
  const others = Object.entries(own.content ?? {}).filter(([type]) => !isJson(type));
  const headers = (sent.headers ?? own.headers) && {
    ...Object(sent.headers),
    ...Object(own.headers),
  };
  const content = mapValues(sent.content ?? {}, (media) => defined(change(media)));
  return defined({
    ...Object.fromEntries(kept),
    description: own.description || sent.description,
    headers,
    content: { ...content, ...Object.fromEntries(others) },
  });
}

/** The schema and the examples that the app gave its data, in any of the ways that it can. */
function jsonMediaOf(own: Response, { parts, dtos }: Subject): Media {
  const { type, isArray, nullable, example, examples, standardSchema } = own;
  const inContent = Object.entries(own.content ?? {}).find(([mediaType]) => isJson(mediaType))?.[1];
  const item = standardSchema
    ? parts.schema(standardSchema as never)
    : type
      ? schemaOfType(type, dtos)
      : undefined;
  const given =
    (item && isArray ? { type: "array", items: item } : item) ?? (own.schema as Part | undefined);
  const schema =
    given && nullable
      ? { nullable, ...(given.$ref ? { type: "object", allOf: [given] } : given) }
      : given;
  return defined({ ...inContent, ...defined({ schema, example, examples }) });
}

/** Whether anything says that a method sends a file, or text of another media type. */
function isNotJson(
  { controller, name, method }: Route,
  own: Response,
  data: Part | undefined,
): boolean {
  const headers: Part[] = Reflect.getMetadata(HEADERS_METADATA, method) ?? [];
  const types = [
    ...headers
      .filter((header) => /^content-type$/i.test(`${header.name}`))
      .map(({ value }) => value),
    ...(written<string[]>(keys.produces, method) ??
      written<string[]>(keys.produces, controller) ??
      []),
    ...Object.keys(own.content ?? {}),
  ];
  const returned = Reflect.getMetadata("design:returntype", Object(controller).prototype, name);
  const isFile = [own.type, returned].some((type) => type === StreamableFile || type === Buffer);
  return isFile || data?.format === "binary" || (types.length > 0 && !types.some(isJson));
}

/** Whether the app has described the envelope itself, as it did for an interceptor of its own. */
function isEnvelope(data: Part | undefined, { packer, route, dtos }: Subject): boolean {
  const { root, data: field } = compiledOf(packer, "Responds").plan;
  if (!data || root.kind !== "object") return false;
  const given = keysOf(data, [
    ...dtos,
    ...(written<Model[]>(keys.extraModels, route.controller) ?? []),
  ]);
  if (given.includes(unseenKeys) && given.includes(`${field?.path[0]}`)) return true;
  const needed = root.fields.filter(([key, node]) => !node.optional || key === field?.path[0]);
  return needed.length > 1 && needed.every(([key]) => given.includes(key));
}

/** A part without its undefined keys. */
export function defined(part: Part): Part {
  return Object.fromEntries(Object.entries(part).filter(([, value]) => value !== undefined));
}
