import { causeChain } from "../errors/cause-chain.ts";
import { isErrPack } from "../errors/err-pack.ts";
import { clip, limits } from "../limits.ts";
import { publicIssues } from "../normalise/public-issues.ts";
import { note } from "../notes.ts";
import { pathOf } from "../shape/role-values.ts";
import { type Described, describe, describeInternal } from "./describe.ts";
import { redact } from "./redact.ts";
import type { Level, Line, Reported } from "./reported.ts";

/** What an adapter knows of a failure beyond its answer. */
export interface Circumstances {
  readonly method?: string | undefined;
  /** Overrides the level that the error calls for. */
  readonly level?: Level;
}

/** The level of an answer's line, if it gets one. A note is never silent. */
export function levelOf({ success, sent: { entry }, notes }: Reported): Level | undefined {
  const usual = success ? "silent" : (entry.log ?? (entry.status >= 500 ? "error" : "info"));
  if (usual === "error") return usual;
  if (notes.length > 0) return "warn";
  return usual === "silent" || usual === false ? undefined : usual;
}

/** The line for an answer: chosen fields only, all bounded. */
export function lineOf(answer: Reported, method: string | undefined): Line {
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
  const issues = publicIssues(error, undefined, notes).slice(0, 10);
  if (issues.length > 0)
    fields.issues = issues.map(({ path, code }) => `${path.join(".")}: ${code}`);
  if (error.internal !== undefined) fields.internal = describeInternal(error.internal, notes);

  // A 4xx of the catalog with nothing behind it is told in full by the fields above.
  const expected = entry.status < 500 && error.cause === undefined && !hasOwnStack(answer);
  if (!expected || isWrapped(answer)) Object.assign(fields, describeChain(answer));
  if (notes.length > 0) fields.notes = notes.map(redact);
  const isForeign = fields.err && !isErrPack(thrown) && entry.status >= 500;
  return { fields, msg: isForeign ? (fields.err as Described).message : redact(error.msg) };
}

function hasOwnStack({ sent: { error } }: Reported): boolean {
  return error.stack?.includes("\n    at ") === true;
}

function isWrapped({ thrown, success }: Reported): boolean {
  return !success && typeof thrown !== "function" && !isErrPack(thrown);
}

/** The thrown value, then its causes, then any that a mapper added. */
function describeChain({ thrown, sent, notes }: Reported): { err?: Described; causes?: unknown } {
  const first = typeof thrown === "function" && sent.error.cause !== thrown ? sent.error : thrown;
  const { links, cut } = causeChain(first, limits.causesLogged);
  if (cut) note(notes, `logged only the first ${limits.causesLogged} causes`);
  const { cause } = sent.error;
  if (cause !== undefined && !cut && !links.includes(cause)) links.push(cause);

  const [err, ...causes] = links.map((link, index) => {
    const described = describe(link, notes, index === 0 ? sent.quotesInput : undefined);
    const internal = isErrPack(link) && link !== sent.error ? link.internal : undefined;
    if (internal !== undefined) described.internal = describeInternal(internal, notes);
    return described;
  });
  return causes.length > 0 ? { err, causes } : { err };
}
