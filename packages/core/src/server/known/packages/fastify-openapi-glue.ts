import { isStatus } from "../../../catalog/status.ts";
import type { RequestRecogniser } from "../recognition.ts";

/** A request that none of the security handlers of fastify-openapi-glue let in. */
export const fastifyOpenapiGlue: RequestRecogniser = ({ message, statusCode: status, errors }) =>
  message.startsWith("None of the security schemes") &&
  Array.isArray(errors) &&
  isStatus(status, 400, 499)
    ? { status }
    : undefined;
