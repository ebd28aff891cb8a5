import { catchAsync, peek } from "../unknown-values.ts";

/** What was cut, dropped or went wrong while answering. They end up in the log line. */
export type Notes = string[];

const mostNotes = 20;

/** Adds a note once, with the text of the failure behind it if there is one. */
export function note(notes: Notes, text: string, failure?: unknown): void {
  const reason = typeof failure === "string" ? failure : peek(failure, "message");
  const full = typeof reason === "string" ? `${text}: ${reason}` : text;
  if (notes.length < mostNotes && !notes.includes(full)) notes.push(full);
}

/** Calls a function of the app's. If it throws or gives a promise, that is noted, and it gives nothing. */
export function callHook(name: string, notes: Notes, call: () => unknown): unknown {
  try {
    const result = call();
    if (!catchAsync(result)) return result;
    note(notes, `${name} returned a promise`);
  } catch (failure) {
    note(notes, `${name} threw`, failure);
  }
  return undefined;
}
