// The bounds on what is read, sent and logged. docs/reference/guarantees.md explains each. They are apart, and
// not one object, so that a browser's bundle takes only those that it uses.

/** Characters of a public message. */
export const messageLength = 4096;
/** Issues in one error. */
export const issues = 100;
/** Characters of an issue's message, or of one key in its path. */
export const issueTextLength = 512;
/** Keys in an issue's path. */
export const issuePathDepth = 32;
/** Characters of an error's details, as JSON. */
export const jsonLength = 65_536;
/** Levels of nesting in details. */
export const jsonDepth = 32;
/** Causes searched for an `ErrPack`. */
export const causesSearched = 100;
/** Causes in one log line. */
export const causesLogged = 16;
/** Characters of one text in the log. */
export const logTextLength = 8192;
/** Characters read of `Accept-Language`. */
export const acceptLanguageLength = 1024;
/** Characters of a request's path in a body. */
export const pathLength = 2048;
/** Values in a query or a form. */
export const inputKeys = 1000;
/** Bytes of a body that errpack reads itself. */
export const bodyBytes = 1_048_576;
/** The same for a multipart body. */
export const uploadBytes = 33_554_432;
/** Headers of one error. */
export const headers = 32;
/** Characters of one header. */
export const headerLength = 4096;
