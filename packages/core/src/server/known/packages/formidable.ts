import type { RequestRecogniser } from "../recognition.ts";

const [aborted, unknownEncoding] = [1002, 1014];

/** An upload that formidable refused. */
export const formidable: RequestRecogniser = (error) => {
  const { code, httpCode } = error;
  if (error.constructor.name !== "FormidableError") return undefined;
  // It gives these two a 5xx, though they are the client's doing.
  if (code === aborted || code === unknownEncoding) return { status: 400 };
  // Its 409 is for a folder that the server cannot create.
  const status = [400, 413, 415].find((each) => each === httpCode);
  return status === undefined ? undefined : { status };
};
