import { statusPhrase } from "../../catalog/status.ts";

// What Node, http-errors and NestJS still say where RFC 9110 has new words.
const olderPhrases: Readonly<Record<number, readonly string[]>> = {
  413: ["Payload Too Large", "Request Entity Too Large"],
  418: ["I'm a teapot"],
  421: ["Misdirected"],
  422: ["Unprocessable Entity"],
};

/** The texts that libraries make up for a status. */
export function phrasesOf(status: number): string[] {
  return [statusPhrase(status), ...(olderPhrases[status] ?? [])];
}

/** A text's letters and digits, in any script, without their case. */
function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
}

/** Whether a message only repeats the status, however it is spelt. */
export function isPhrase(message: string, status: number): boolean {
  return message.length < 64 && phrasesOf(status).map(lettersOf).includes(lettersOf(message));
}
