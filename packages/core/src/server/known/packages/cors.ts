import type { RequestRecogniser } from "../recognition.ts";

/** The READMEs of cors and @fastify/cors refuse an origin with these words. */
export const cors: RequestRecogniser = ({ message }, facts) =>
  facts.requestHeader("origin") !== undefined && /^Not allowed( by CORS)?$/.test(message)
    ? { status: 403 }
    : undefined;
