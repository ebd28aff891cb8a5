import type { RequestRecogniser } from "../recognition.ts";

/** @fastify/basic-auth sets its challenge, and marks whatever the app's check threw. */
export const fastifyBasicAuth: RequestRecogniser = ({ name, statusCode }, facts) =>
  name === "Error" && statusCode === 401 && facts.responseHeader?.("www-authenticate") !== undefined
    ? { status: 401 }
    : undefined;
