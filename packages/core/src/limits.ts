/** The bounds on what is sent and logged. docs/guarantees.md explains each. */
export const limits = {
  messageLength: 4096,
  issues: 100,
  issueTextLength: 512,
  issuePathDepth: 32,
  jsonLength: 65_536,
  jsonDepth: 32,
  causesSearched: 100,
  causesLogged: 16,
  logTextLength: 8192,
  acceptLanguageLength: 1024,
  pathLength: 2048,
  inputKeys: 1000,
  bodyBytes: 2 ** 20,
  uploadBytes: 2 ** 25,
  headers: 32,
  headerLength: 4096,
} as const;

/** Cuts text to `max` UTF-16 units, ellipsis included, without splitting a surrogate pair. */
export function clip(text: string, max: number): string {
  if (text.length <= max) return text;
  return `${text.slice(0, max - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
