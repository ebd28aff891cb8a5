import type { Packer } from "@errpack/core/contract";
import { compiledOf } from "@errpack/core/internal-adapter";
import { DocumentParts, mapValues, type Operation } from "@errpack/openapi/internal";
import type { ModulesContainer } from "@nestjs/core";
import { type Route, Routes } from "../routes.ts";
import { keys, type Part, restore, rewrite, written } from "./metadata.ts";
import { type Model, modelsIn } from "./models.ts";
import { defined, responsesOf } from "./responses.ts";

const open = new Set<Description>();

/** Makes @nestjs/swagger show what an app's routes really send, until the app is closed. */
export class Description {
  readonly #routes: readonly Route[];
  readonly #packer: Packer;

  constructor(options: { packer: Packer; wrapSuccesses?: boolean }, modules: ModulesContainer) {
    // Faulty options are the set-up's to refuse.
    this.#routes = new Routes(modules, options?.wrapSuccesses ?? true).all();
    this.#packer = options?.packer;
    this.onModuleInit();
  }

  /** A testing module may start another app after it has closed one. */
  onModuleInit(): void {
    if (!open.has(this)) describeRoutes(this.#routes, this.#packer);
    open.add(this);
  }

  onModuleDestroy(): void {
    open.delete(this);
    for (const { method } of this.#routes) restore(method);
    for (const other of open) describeRoutes(other.#routes, other.#packer);
  }
}

function describeRoutes(routes: readonly Route[], usual: Packer): void {
  const parts = new DocumentParts();
  const uses = new Map<object, number>();
  for (const { method } of routes) uses.set(method, (uses.get(method) ?? 0) + 1);
  for (const route of routes) {
    const { method, contract, returnsBody } = route;
    restore(method);
    if (!returnsBody && !contract) continue;
    const described = once(() => {
      const dtos = [...(written<Model[]>(keys.extraModels, method) ?? [])];
      const isShared = uses.get(method) !== 1;
      const responses = responsesOf({ route, packer: contract ?? usual, parts, dtos, isShared });
      const operation = contract && parts.operation(contract);
      const models = [...modelsIn([responses, operation], parts.models()), ...dtos];
      return { responses, models, ...(operation && requestOf(route, operation)) };
    });
    rewrite(keys.responses, method, {}, () => described().responses);
    rewrite(keys.extraModels, method, [] as Model[], () => described().models);
    if (!contract) continue;
    rewrite(keys.operation, method, {}, () => described().operation ?? {});
    rewrite(keys.parameters, method, [] as Part[], () => described().parameters ?? []);
    // Older versions prefer these two lists to the operation's own.
    for (const name of ["tags", "security"] as const) {
      const listed = Object(compiledOf(contract, "Responds").route?.openapi)[name];
      const own = written<unknown[]>(keys[name], method) ?? [];
      if (listed) rewrite(keys[name], method, [] as unknown[], () => [...own, ...listed]);
    }
  }
}

/** A contract's input and its `openapi` keys, under what the app's own decorators say. */
function requestOf(
  { controller, method }: Route,
  { responses: _, parameters = [], ...rest }: Operation,
): { operation: Part; parameters: Part[] } {
  // `@ApiOperation` fills in an empty summary.
  const own = Object.entries(written<Part>(keys.operation, method) ?? {}).filter(
    ([, value]) => value !== "",
  );
  const operation: Record<string, unknown> = { ...rest, ...Object.fromEntries(own) };
  // An operation's own lists take the place of those that the other decorators make.
  for (const name of ["tags", "security"] as const) {
    const decorated = [controller, method].flatMap(
      (target) => written<unknown[]>(keys[name], target) ?? [],
    );
    const listed = operation[name] as unknown[] | undefined;
    if (listed?.length) operation[name] = [...new Set([...decorated, ...listed])];
  }
  const ownParameters = written<Part[]>(keys.parameters, method) ?? [];
  const ownFor = (given: Part): Part | undefined =>
    ownParameters.find((each) => each.in === given.in && each.name === given.name);
  // The schema is what the server checks, so the app's decorator adds only its words.
  const checked = parameters.map((given) => ({ ...given, ...wordsOf(ownFor(given)) }));
  const added = ownParameters.filter((each) => !parameters.some((given) => ownFor(given) === each));
  // An `@ApiBody` that names no schema has the type String, which would replace the contract's.
  const body = added.find((each) => each.in === "body" && each.type === String && !each.schema);
  if (!body || !rest.requestBody) return { operation, parameters: [...checked, ...added] };
  operation.requestBody = withWords(rest.requestBody as unknown as Part, body);
  return { operation, parameters: [...checked, ...added.filter((each) => each !== body)] };
}

function withWords(requestBody: Part, { description, examples }: Part): Part {
  const content = mapValues(requestBody.content as Record<string, Part>, (media) =>
    defined({ ...media, examples }),
  );
  return { ...requestBody, ...defined({ description, content }) };
}

function wordsOf(parameter: Part = {}): Part {
  const words = ["description", "deprecated", "example", "examples"].filter(
    (key) => parameter[key] !== undefined,
  );
  return Object.fromEntries(words.map((key) => [key, parameter[key]]));
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}
