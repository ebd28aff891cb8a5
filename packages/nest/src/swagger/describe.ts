import type { Packer } from "@errpack/core/contract";
import { DocumentParts } from "@errpack/openapi/internal-parts";
import type { Route } from "../routes.ts";
import { keys, restore, rewrite, written } from "./metadata.ts";
import { type Model, modelsIn } from "./models.ts";
import { responsesOf } from "./responses.ts";

/** Makes @nestjs/swagger show what each route really sends. */
export function describeRoutes(routes: readonly Route[], usual: Packer): void {
  const parts = new DocumentParts();
  const uses = new Map<object, number>();
  for (const { method } of routes) uses.set(method, (uses.get(method) ?? 0) + 1);
  for (const route of routes) {
    const { method, contract, returnsBody } = route;
    for (const key of [keys.responses, keys.extraModels]) restore(key, method);
    if (!returnsBody && !contract) continue;
    const described = once(() => {
      const dtos = [...(written<Model[]>(keys.extraModels, method) ?? [])];
      const isShared = uses.get(method) !== 1;
      const responses = responsesOf({ route, packer: contract ?? usual, parts, dtos, isShared });
      return { responses, models: [...modelsIn(responses, parts.models()), ...dtos] };
    });
    rewrite(keys.responses, method, {}, () => described().responses);
    rewrite(keys.extraModels, method, [] as Model[], () => described().models);
  }
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}
