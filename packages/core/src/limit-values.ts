// The bounds on what is read, sent and logged. docs/reference/guarantees.md explains each. They are apart, and
// not one object, so that a browser's bundle takes only those that it uses.

export const messageLength = 4096;
export const issues = 100;
export const issueTextLength = 512;
export const issuePathDepth = 32;
export const jsonLength = 65_536;
export const jsonDepth = 32;
export const causesSearched = 100;
export const causesLogged = 16;
export const logTextLength = 8192;
export const acceptLanguageLength = 1024;
export const pathLength = 2048;
export const inputKeys = 1000;
export const bodyBytes = 2 ** 20;
export const uploadBytes = 2 ** 25;
export const headers = 32;
export const headerLength = 4096;
