import type { Packer } from "@errpack/core/contract";
import { type Contract, contractOf, memo, statusPhrase } from "@errpack/core/internal-plan";
import { bodySchema } from "./body-schema.ts";
import type { ComponentStore, Reference } from "./component-store.ts";
import { jsonSchemaOf } from "./convert.ts";
import { inline } from "./inline.ts";
import { anyOf, type JsonSchema, Model, mapValues } from "./json-schema.ts";
import { pascalCase, wordsOf } from "./names.ts";
import { binary, type Errors, type Outcome, outcomesOf } from "./outcomes.ts";
import { examplesOf, groupBy, responseOf } from "./responses.ts";

/** A route's responses by status, each as a reference to a component. */
export function sharedResponses(
  packer: Packer,
  errors: Errors,
  store: ComponentStore,
): Record<string, Reference> {
  const contract = contractOf(packer, "registry.responses");
  const outcomes = outcomesOf(packer, errors, "registry.responses", shapeSuffix(contract));
  const { endpoint } = contract.route ?? {};
  const unnamed = endpoint && pascalCase([...wordsOf(endpoint), "data"]);
  return mapValues(Object.fromEntries(groupBy(outcomes, "status")), (group) =>
    store.add("responses", responseName(contract, group), responseIn(store, group, unnamed)),
  );
}

/** A success is named for its model or its endpoint, a few errors for themselves, and many for their status. */
function responseName({ route }: Contract, outcomes: readonly Outcome[]): string {
  const { key, kind, status } = outcomes[0] as Outcome;
  if (kind !== "success") {
    if (outcomes.length > 3) return pascalCase([statusPhrase(status), "errors"]);
    return outcomes.map((outcome) => outcome.key).join("_");
  }
  if (route?.endpoint) return pascalCase([...wordsOf(route.endpoint), "response"]);
  const { $ref, items } = route?.data ? jsonSchemaOf(route.data) : ({} as JsonSchema);
  const model = $ref ?? Object(items).$ref;
  if (!(model instanceof Model && model.name)) return key;
  return pascalCase([model.name, $ref ? "response" : "list response"]);
}

/** A route that extends its shape has errors of its own form, named as in `NoUserWithTotal`. */
export function shapeSuffix(contract: Contract): string {
  const { plan, route } = contract;
  if (!route || route.parent.plan === plan) return "";
  const [own, usual] = [anyErrorOf(contract), anyErrorOf(route.parent)];
  if (JSON.stringify(own) === JSON.stringify(usual)) return "";
  const added = Object.keys(Object(own.properties)).filter(
    (key) => !(key in Object(usual.properties)),
  );
  return pascalCase(added.length > 0 ? ["with", ...added.slice(0, 3)] : ["extended"]);
}

const anyErrorOf = memo((contract: Contract) => inline(bodySchema(contract)));

/** The response for the outcomes of one status. Its errors and models become components. */
export function responseIn(
  store: ComponentStore,
  outcomes: readonly Outcome[],
  unnamed?: string,
): object {
  if (store.dialect === "2.0") return swaggerResponse(store, outcomes, unnamed);
  const hasSuccess = outcomes[0]?.kind === "success";
  const schemaOf = ({ kind, key, schema }: Outcome): JsonSchema =>
    kind === "success"
      ? store.place(schema, unnamed)
      : store.add("schemas", key, store.place(schema, `${key}Details`));

  return responseOf(hasSuccess ? withCommonError(outcomes) : outcomes, (group) => {
    const schema = anyOf(group.map(schemaOf));
    // A viewer makes a better example of a lone success from its schema.
    if (outcomes.length === 1)
      return hasSuccess ? { schema } : { schema, examples: examplesOf(group) };
    const examples = mapValues(examplesOf(group), (example, key) =>
      hasSuccess && key === outcomes[0]?.key ? example : store.add("examples", key, example),
    );
    return { schema, examples };
  });
}

/** In an always-200 API every route's response holds the implied errors, so they count as one. */
function withCommonError(outcomes: readonly Outcome[]): readonly Outcome[] {
  const implied = outcomes.filter(({ kind }) => kind === "implied");
  if (!implied[0] || implied.length === 1) return outcomes;
  const common: Outcome = {
    ...implied[0],
    key: "CommonError",
    summary: "An error that any route may give",
    schema: anyOf(implied.map(({ schema }) => schema)),
    example: () => undefined,
    headers: implied.flatMap(({ headers }) => headers),
  };
  return [...outcomes.filter(({ kind }) => kind !== "implied"), common];
}

/** Swagger 2.0 has one schema for a response, and one example for each media type. */
function swaggerResponse(
  store: ComponentStore,
  outcomes: readonly Outcome[],
  unnamed?: string,
): object {
  const { description, headers, content } = responseOf(outcomes, ([first]) => first?.example());
  const joint = anyOf(outcomes.map((outcome) => outcome.schema));
  const schema = joint === binary ? { type: "file" } : store.place(joint, unnamed);
  return {
    description,
    ...(headers && { headers: mapValues(headers, (header) => header.schema) }),
    ...(content && { schema }),
    ...(outcomes[0]?.kind !== "success" && { examples: content }),
  };
}
