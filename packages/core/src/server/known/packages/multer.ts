import type { Recogniser } from "../recognition.ts";

/** An upload that multer refused. */
export const multer: Recogniser = ({ name, code }) => {
  if (name !== "MulterError" || code === "STREAM_DESTROYED") return undefined;
  const tooLarge = /^LIMIT_(FILE_SIZE|FIELD_VALUE|FIELD_KEY|\w+_COUNT)$/.test(String(code));
  return { status: tooLarge ? 413 : 400 };
};
