// What the adapters for Fastify and NestJS bundle of this package. Not a public API.

export { ComponentStore } from "./component-store.ts";
export { dialectOf } from "./dialect.ts";
export { mapValues } from "./json-schema.ts";
export { pascalCase, wordsOf } from "./names.ts";
export { DocumentParts, type Operation, overlaid } from "./operation.ts";
export { requestOf } from "./request.ts";
export { sharedResponses } from "./shared-responses.ts";
