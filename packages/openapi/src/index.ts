export { type Components, openapiComponents } from "./components.ts";
export { type OpenapiDocument, openapiDocument } from "./document.ts";
export { createOpenapiRegistry, type OpenapiRegistry } from "./registry.ts";
export type { ExampleObject, ResponseObject } from "./responses.ts";
export { errorResponses } from "./responses.ts";
