import { builtin } from "../../../catalog/builtin.ts";
import type { Recogniser } from "../recognition.ts";

/** A path parameter that Express cannot decode. */
export const express: Recogniser = ({ name, status }) =>
  name === "URIError" && status === 400
    ? { status, hint: builtin.BadURL, quotesInput: true }
    : undefined;
