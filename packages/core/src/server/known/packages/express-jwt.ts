import type { Recogniser } from "../recognition.ts";

/** A token that express-jwt refused, or that lacks a permission under express-jwt-permissions. */
export const expressJwt: Recogniser = (error) => {
  const { name, status } = error;
  const isMarked = name === "UnauthorizedError" && "inner" in error;
  return isMarked && (status === 401 || status === 403) ? { status } : undefined;
};
