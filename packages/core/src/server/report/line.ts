import { type Issue, isErrPack } from "../../catalog/err-pack.ts";
import { pathOf } from "../../envelope/context.ts";
import { clip, limits } from "../../limits.ts";
import type { Answer } from "../answer.ts";
import { publicIssues } from "../normalise/public-issues.ts";
import { note } from "../notes.ts";
import { cleanerFor, type Described, describe, describeInternal, loggedChain } from "./describe.ts";
import { redact } from "./redact.ts";

/** The level of a log line. */
export type Level = "info" | "warn" | "error";

/** One log line. */
export interface Line {
  readonly fields: { err?: Described; causes?: Described[]; [field: string]: unknown };
  readonly msg: string;
}

/** The level of an answer's line, if it gets one. An answer with a note gets at least a warning. */
export function levelOf({ success, sent: { entry }, notes }: Answer): Level | undefined {
  const usual = success ? "silent" : (entry.log ?? (entry.status >= 500 ? "error" : "info"));
  if (usual === "error") return usual;
  if (notes.length > 0) return "warn";
  return usual === "silent" || usual === false ? undefined : usual;
}

/** The line for an answer: chosen fields only, all bounded. */
export function lineOf(answer: Answer, level: Level, method?: string): Line {
  const { sent, ctx, notes, thrown } = answer;
  const { error, entry } = sent;
  const fields: Line["fields"] = {
    code: entry.code,
    status: entry.status,
    errorName: entry.name,
    requestId: typeof ctx.requestId === "string" ? clip(ctx.requestId, 128) : undefined,
    method,
    path: typeof ctx.path === "string" ? clip(pathOf(ctx.path), limits.pathLength) : undefined,
  };
  const issues = publicIssues(error, undefined, notes);
  if (issues.length > 0) fields.issues = issues.slice(0, 10).map(summaryOf);

  const isFault = entry.status >= 500 || error.stack?.includes("\n    at ") === true;
  // A 4xx of the catalog with nothing behind it is told in full by the fields above.
  const hasLinks = isFault || error.cause !== undefined || isForeign(answer);
  const links = hasLinks ? linksOf(answer) : [];
  const clean = hasLinks ? cleanerFor(links, notes) : redact;
  if (error.internal !== undefined)
    fields.internal = describeInternal(error.internal, clean, notes);
  // Formatting a stack costs more than all the rest, and a client's mistake needs none.
  const withStack = isFault || level !== "info";
  const [err, ...causes] = links.map((link, index) => {
    const quotesInput = index === 0 ? sent.quotesInput : undefined;
    const described = describe(link, { clean, withStack, quotesInput });
    const internal = isErrPack(link) && link !== error ? link.internal : undefined;
    if (internal !== undefined) described.internal = describeInternal(internal, clean, notes);
    return described;
  });
  if (err) fields.err = err;
  if (causes.length > 0) fields.causes = causes;
  if (notes.length > 0) fields.notes = notes.map(clean);
  const ownText = entry.status >= 500 && !isErrPack(thrown) ? fields.err?.message : undefined;
  return { fields, msg: ownText || clean(error.msg) };
}

function summaryOf({ path, code = "invalid" }: Issue): string {
  return path.length > 0 ? `${path.join(".")}: ${code}` : code;
}

function isForeign({ thrown, success }: Answer): boolean {
  return !success && typeof thrown !== "function" && !isErrPack(thrown);
}

/** The thrown value, then its causes, then any that a mapper added. */
function linksOf({ thrown, sent, notes }: Answer): unknown[] {
  const { cause } = sent.error;
  const first = typeof thrown === "function" && cause !== thrown ? sent.error : thrown;
  const links = loggedChain(first, sent.quotesInput);
  if (links.splice(limits.causesLogged).length > 0)
    note(notes, `logged only the first ${limits.causesLogged} causes`);
  else if (cause !== undefined && !links.includes(cause)) links.push(cause);
  return links;
}
