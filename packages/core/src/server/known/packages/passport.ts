import { isStatus, statusPhrase } from "../../../catalog/status.ts";
import type { Recogniser } from "../recognition.ts";

/** A failed login under passport's `failWithError`. */
export const passport: Recogniser = ({ name, status, message }) =>
  name === "AuthenticationError" && isStatus(status, 400, 499) && message === statusPhrase(status)
    ? { status }
    : undefined;
