// Controls, line separators, lone surrogates, and the marks that reorder text on screen.
const invisible = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff]/gu;

/** Text on one line, with `\u` escapes for whatever a terminal or an editor would act on. */
export function printable(text: string): string {
  return text.replace(invisible, (char) =>
    char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** JSON that is safe to print, and to use as JavaScript. */
export function toJson(value: unknown, indent?: number): string {
  const json = JSON.stringify(value, null, indent);
  return json.search(invisible) < 0 ? json : json.replace(/[^\n]+/g, printable);
}

/** A user's text in quotes, cut short enough for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);
}

/** A count with its noun: "1 entry", "2 entries". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** The first few items of a list, for a message. */
export function listed(items: Iterable<string>, most = 12): string {
  const all = [...items];
  const rest = all.length > most ? ` and ${all.length - most} more` : "";
  return all.slice(0, most).join(", ") + rest;
}

/** How many entries a list has, in words. */
export function entryCount({ length }: readonly unknown[]): string {
  return counted(length, "entry", "entries");
}
