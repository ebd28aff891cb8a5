import { clip, limits } from "../../limits.ts";
import { withoutQuotedValues } from "./database-text.ts";

/** A part of a text that may hold a secret. */
type Span = readonly [start: number, end: number];

// Every rule needs one of these, and most messages have none.
const mayHoldSecret = /[:：?"'`=]|bearer|basic/i;

/**
 * Text for the log: bounded, and without the secrets that libraries are known to quote. Each rule
 * finds where a part starts, and drops up to the last place where it could end. All rules read the
 * whole, uncut text, so neither the cut nor another rule can take a marker away.
 */
export function redact(message: string): string {
  if (!mayHoldSecret.test(message)) return clip(message, limits.logTextLength);
  // Values go first, so that the reason at the end of a long statement stays.
  const text = withoutQuotedValues(message);
  const spans = [...inUrls(text), ...inCredentials(text), ...inQuotations(text)];
  let [safe, from] = ["", 0];
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start >= limits.logTextLength) break;
    if (start > from || safe === "") safe += `${text.slice(from, start)}[redacted]`;
    from = Math.max(from, end);
  }
  // The rules look for no start beyond the limit, so nothing beyond it may be shown.
  const rest = from < text.length ? clip(text, limits.logTextLength).slice(from) || "…" : "";
  return clip(safe + rest, limits.logTextLength);
}

/** The matches of a pattern that start early enough to be logged. */
function* matchesIn(text: string, pattern: RegExp): Generator<RegExpExecArray> {
  for (const match of text.matchAll(pattern)) {
    if (match.index >= limits.logTextLength) return;
    yield match;
  }
}

const slashes = /(?:^|[:"'(<=])(?:\\*\/){2}(?!\\*\/)/;
// A colon with no port after it starts a password.
const userAndPassword = /^:|^[^[/?#:"']*:(?!$|\d+(?:[/\\?#"'`)>,;]|[.:]?$))/;
// An @ in the path of a dotted host, as in https://registry.example/@scope/name.
const atInPath = /^[\w-]+\.[\w.-]+\/[^:]*$/;
const queryStart = /(?<=\w)\?[\w%[$&]|\?[^?=]*=/;
const encodedQuery = /^[\w%.~+=&;,:/@*[\]-]*$/;

/** The credentials and the query of each URL. */
function* inUrls(text: string): Generator<Span> {
  const [lastAt, lastAmpersand] = [text.lastIndexOf("@"), text.lastIndexOf("&")];
  for (const { 0: word, index } of matchesIn(text, /\S+/g)) {
    const opening = slashes.exec(word);
    const host = opening ? opening.index + opening[0].length : -1;
    if (opening) {
      const [at, end] = [word.lastIndexOf("@"), index + word.length];
      if (!userAndPassword.test(word.slice(host))) {
        if (at > host && !atInPath.test(word.slice(host, at))) yield [index + host, index + at];
      } else if (at > host) yield [index + host, text.lastIndexOf("@", nextUrl(text, end))];
      // The password holds a space, or the URL was cut before its @.
      else yield [index + host, Math.max(lastAt, end)];
    }
    const query = queryIn(word, host);
    if (query === undefined) continue;
    // A query that was not encoded may hold anything, spaces too.
    const own = word.slice(query).replace(/["'`)>]{1,3}[.,;:]?$/, "");
    const isClosed = encodedQuery.test(own) && lastAmpersand < index + word.length;
    yield [index + query, isClosed ? index + query + own.length : text.length];
  }
}

/** A password may hold both an @ and a space, so only the next URL is sure to lie beyond it. */
function nextUrl(text: string, from: number): number {
  const found = text.slice(from).search(slashes);
  return found < 0 ? text.length : from + found;
}

/** Where a word's query starts. After a host, a fragment and `;` parameters count too. */
function queryIn(word: string, host: number): number | undefined {
  const from = host >= 0 ? host : word.indexOf("/");
  const inUrl = from < 0 ? -1 : word.slice(from).search(host >= 0 ? /[?#;]./ : /\?./);
  const starts = [inUrl < 0 ? -1 : from + inUrl, word.search(queryStart)].filter((at) => at >= 0);
  return starts.length > 0 ? Math.min(...starts) + 1 : undefined;
}

const header = /(authori[sz]ation(?:[\\"']*\s*(?:[:：]|=>?)|\\*["'],)\s*)[^\n]+/gi;
const scheme = /((?:(?:bearer|basic)(?:[\s:=]|%20|\\+[tn])+(?:token[\s:=]+)?)+)([!-~]\S*)/gi;
const plainWord = /^[a-z]{1,15}[.,:;)]?$/;
const afterBearer = /^(?:tokens?|auth|authentication|authorization|scheme|header|prefix)[.,;)]?$/;

/** The value of an authorisation header, and the token after `Bearer` or `Basic`. */
function* inCredentials(text: string): Generator<Span> {
  for (const { 0: all, 1: name = "", index } of matchesIn(text, header))
    yield [index + name.length, index + all.length];
  for (const { 1: lead = "", 2: token = "", index } of matchesIn(text, scheme)) {
    // "Basic plan" and "Bearer token is missing" are sentences.
    const words = /(?:basic|token)\s+$/i.test(lead) ? plainWord : afterBearer;
    if (!words.test(token)) yield [index + lead.length, index + lead.length + token.length];
  }
}

// Each quotes from `opening` up to the last `closing`, or else to the end.
const quotations: readonly (readonly [opening: RegExp, closing: string])[] = [
  // JSON.parse in V8, then in Bun
  [/Unexpected token (?=\\*'.{1,12}', )/s, " is not valid JSON"],
  [/^(?!.*Unexpected token \\*'.{1,12}', )(?=.*" is not valid JSON)[^"]*/s, " is not valid JSON"],
  [/JSON Parse error: Un\w+ \w+ (?=["'])/, ""],
  // A header's value that fetch refuses
  [/Headers\.\w+: (?=\\?")/, " is an invalid header"],
];

/** The input that a parser quotes. */
function* inQuotations(text: string): Generator<Span> {
  for (const [opening, closing] of quotations) {
    const found = opening.exec(text);
    if (!found) continue;
    const start = found.index + found[0].length;
    const end = text.lastIndexOf(closing);
    yield [start, end < start || opening.test(text.slice(end)) ? text.length : end];
  }
}
