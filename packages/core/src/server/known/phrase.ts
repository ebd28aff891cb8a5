import { statusPhrase } from "../../catalog/status.ts";

const letters = (text: string): string => text.replace(/\W/g, "").toLowerCase();

/** Whether a message only repeats the status, or the name of the error's class. */
export function isPhrase(message: string, status: number, name: string): boolean {
  const said = letters(message);
  const named = ["error", "exception"].some((suffix) => said + suffix === letters(name));
  return named || said === letters(statusPhrase(status));
}
