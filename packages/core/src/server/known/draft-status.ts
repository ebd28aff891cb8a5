import { isStatus } from "../../catalog/status.ts";
import type { RequestRecogniser } from "./recognition.ts";

/** `res.status(401); throw new Error()`, as @fastify/auth and many apps do. */
export const draftStatus: RequestRecogniser = ({ name }, facts) => {
  const status = facts.draftStatus?.();
  if (name !== "Error" || !isStatus(status, 400, 499)) return undefined;
  return { status, isGuess: true };
};
