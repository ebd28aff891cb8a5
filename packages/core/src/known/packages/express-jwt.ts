import type { Recogniser } from "../recognition.ts";

/** A token that express-jwt refused. */
export const expressJwt: Recogniser = (error) =>
  error.name === "UnauthorizedError" && error.status === 401 && "inner" in error
    ? { status: 401 }
    : undefined;
