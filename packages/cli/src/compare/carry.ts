import { isObject } from "./differences.ts";
import { areNewIds, formOf } from "./forms.ts";
import { type Header, parsed, type Reply, type Request } from "./message.ts";
import { namesSecret } from "./secrets.ts";

const longWord = /[\w.%~-]{7,}/g;
const maxDepth = 8;

/** The tokens, cookies and ids that the server has given out in place of the recorded ones. */
export class Replacements {
  readonly #byRecorded = new Map<string, string>();

  /** Learns what this reply gives out where the recorded one gave something else. */
  learn({ method }: Request, before: Reply, after: Reply): void {
    const cookies = cookiesOf(after);
    for (const [name, old] of cookiesOf(before)) {
      const now = cookies.get(name);
      if (!old || !now) continue;
      this.#byRecorded.set(`${name}=${old}`, `${name}=${now}`);
      // A page may repeat a cookie in a header, against CSRF.
      this.#pair(old, now);
    }

    // Lists are left alone, as are the ids that a read finds: those may be of another row.
    const walk = (old: unknown, now: unknown, key: string, depth: number): void => {
      if (isObject(old) && isObject(now) && depth < maxDepth) {
        for (const name of Object.keys(old)) walk(old[name], now[name], name, depth + 1);
      } else if (typeof old === "string" && typeof now === "string" && old !== now) {
        const isGenerated = areNewIds(key, old, now) || formOf(old, key) === formOf(now, key);
        const isGivenOut = namesSecret(key) || (method === "POST" && after.status < 400);
        if (isGenerated && isGivenOut) this.#pair(old, now);
      }
    };
    walk(parsed(before.body), parsed(after.body), "", 0);
  }

  /** A recorded request, with what the server has given out this time. */
  apply(request: Request): Request {
    const inCookie = (pair: string): string => this.#byRecorded.get(pair) ?? this.inText(pair);
    const { target, headers, body } = request;
    return {
      ...request,
      target: this.inText(target),
      headers: headers.map(
        ([name, value]): Header => [
          name,
          name === "cookie" ? value.replace(/[^;\s]+/g, inCookie) : this.inText(value),
        ],
      ),
      body: typeof body === "string" ? this.inText(body) : body,
    };
  }

  /** Recorded text, likewise. */
  inText(text: string): string {
    return text.replace(longWord, (word) => this.#byRecorded.get(word) ?? word);
  }

  #pair(old: string, now: string): void {
    const [recorded, given] = [old.match(longWord) ?? [], now.match(longWord) ?? []];
    if (recorded.length !== given.length) return;
    for (const [index, word] of recorded.entries())
      this.#byRecorded.set(word, given[index] ?? word);
  }
}

function cookiesOf({ headers }: Reply): Map<string, string> {
  // Firefox records all of a reply's cookies in one header, a line each.
  const lines = headers.flatMap(([name, value]) =>
    name === "set-cookie" ? value.split("\n") : [],
  );
  return new Map(
    lines.map((line) => {
      const [, name = "", value = ""] = /^([^=;]*)=([^;]*)/.exec(line) ?? [];
      return [name.trim(), value.trim()];
    }),
  );
}
