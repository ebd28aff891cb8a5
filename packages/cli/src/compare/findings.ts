import { counted, printable } from "../text.ts";
import { type Difference, isObject, kinds, type Path } from "./differences.ts";
import { formOfText } from "./forms.ts";
import { type Entry, pathOf } from "./message.ts";
import { credentialsOf, namesSecret, withoutSecrets } from "./secrets.ts";

/** One reply's part in a finding. Its values are described, and safe to print. */
interface Sighting {
  readonly request: string;
  readonly before?: string;
  readonly after?: string;
}

/** The replies that differ for one cause. */
export interface Finding {
  readonly kind: Difference["kind"];
  readonly path: string;
  readonly summary: string;
  readonly advice: string | undefined;
  readonly replies: Sighting[];
}

const shownReplies = 3;

/** Gathers differences by their cause. It keeps nothing that may not be printed. */
export class Findings {
  readonly #byCause = new Map<string, Finding>();

  /** Adds the differences of one reply. Those that repeat in the items of a list count once. */
  add(
    entry: Entry,
    differences: readonly Difference[],
    advise: (each: Difference) => string | undefined,
  ): void {
    if (differences.length === 0) return;
    const credentials = credentialsOf(entry);
    const clean = (text: string): string => withoutSecrets(text, credentials);
    const { method, target } = entry.request;
    // A query's values are where credentials hide under any name.
    const query = Array.from(target.matchAll(/[?&][^?&=]{1,30}=/g), ([name]) => `${name}…`);
    const request = `${method} ${clean(pathOf(entry.request))}${query.join("")}`;

    const seen = new Set<string>();
    for (const difference of differences) {
      const { kind } = difference;
      const path = clean(spell(difference.path));
      const summary = summaryOf(difference, path, clean);
      const advice = advise(difference);
      const cause = `${summary}\n${advice}`;
      if (seen.has(cause)) continue;
      seen.add(cause);
      const finding = this.#byCause.get(cause) ?? { kind, path, summary, advice, replies: [] };
      this.#byCause.set(cause, finding);
      finding.replies.push({ request, ...valuesOf(difference, clean) });
    }
  }

  /** Possible leaks first, and within a kind the cause with the most replies. */
  sorted(): Finding[] {
    return [...this.#byCause.values()].sort(
      (a, b) =>
        kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || b.replies.length - a.replies.length,
    );
  }
}

/** A finding as a paragraph of the report. */
export function paragraphOf({ summary, advice, replies }: Finding): string {
  // One example of each change says more than three of the same.
  const firsts = new Map<string, Sighting>();
  for (const each of replies) {
    const change = `${each.before} ${each.after}`;
    if (!firsts.has(change)) firsts.set(change, each);
  }
  const examples = [...new Set([...firsts.values(), ...replies])].slice(0, shownReplies);
  const rest = replies.length - examples.length;
  const lines = [
    ...examples.map(({ request, before, after }) =>
      after ? `${request}: ${before} -> ${after}` : request,
    ),
    ...(rest > 0 ? [`and ${rest} more`] : []),
    ...(advice ? [advice] : []),
  ];
  const heading = `${summary} (${counted(replies.length, "reply", "replies")})`;
  return `${[heading, ...lines].map(printable).join("\n  ")}\n\n`;
}

/** A path as `--ignore` takes it: `data.items[].id`. */
function spell(path: Path): string {
  const steps = path.map((step) =>
    typeof step === "number" ? "[]" : formOfText(step) === step ? `.${step}` : ".*",
  );
  return steps.join("").replace(/^\./, "");
}

function summaryOf(
  { kind, before, after }: Difference,
  path: string,
  clean: (text: string) => string,
): string {
  const place = path ? `\`${path}\`` : "The body";
  switch (kind) {
    case "added":
      return `${place} is new, and may be a leak`;
    case "failed":
      return `No reply: ${after}`;
    case "wrapped":
      return `The old body is now inside ${place}, beside ${clean((after as string[]).join(", ")) || "nothing"}`;
    case "status":
      return `The status was ${before}, and is ${after}`;
    case "type":
      return `The media type was ${before || "missing"}, and is ${after || "missing"}`;
    case "removed":
      return `${place} is gone`;
    case "length":
      return `${place} has another number of items`;
    case "changed":
      return `${place} has changed`;
  }
}

function valuesOf(
  { kind, path, before, after }: Difference,
  clean: (text: string) => string,
): Omit<Sighting, "request"> {
  if (kind === "length") return { before: String(before), after: String(after) };
  if (kind !== "changed") return {};
  const isSecret = path.some((step) => namesSecret(String(step)));
  const describe = (value: unknown): string => {
    if (Array.isArray(value)) return "a list";
    if (isObject(value)) return "an object";
    if (Buffer.isBuffer(value)) return counted(value.length, "byte");
    // A whole page may hold anything, such as a stack.
    if (path.length === 0 && typeof value === "string")
      return `text of ${counted(value.length, "character")}`;
    if (isSecret && value !== null) return "[redacted]";
    const text = clean(String(value));
    if (typeof value !== "string") return text;
    return JSON.stringify(text.length > 100 ? `${text.slice(0, 99)}…` : text);
  };
  return { before: describe(before), after: describe(after) };
}
