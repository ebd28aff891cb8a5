export { type Components, openapiComponents } from "./components.ts";
export { errorResponses, type ResponseObject } from "./responses.ts";
