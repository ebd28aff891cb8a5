import { builtin, type ErrPack } from "@errpack/core";
import {
  type Compiled,
  clip,
  defOf,
  type Entry,
  isRecord,
  isStatus,
  limits,
  raise,
  toEntry,
  tryParse,
  unwrap,
} from "@errpack/core/internal";
import type { $ZodType } from "zod/v4/core";
import type { Reading } from "./reading.ts";

/** What is known of a reply beside its body. */
export interface Reply {
  readonly status?: number | undefined;
  readonly headers?: Headers;
}

const excerptLength = 512;

/** The error that a body describes, marked as another service's. */
export function remoteError(
  { fallbacks }: Compiled,
  reading: Reading,
  known: Entry | undefined,
  reply: Reply,
): ErrPack {
  const { issue, title, reference, meta } = reading;
  const status = [reply.status, reading.status].find((each) => isStatus(each, 300));
  // Outside a list, the parts of an issue describe the first one, or else the error itself.
  const isIssue = issue?.path !== undefined && issue.path.length > 0;
  const issues = reading.issues ?? (isIssue ? [{ path: [], msg: "", ...issue }] : undefined);
  const code = reading.code ?? reading.name ?? (isIssue ? undefined : issue?.code);
  const usual = issues ? fallbacks.invalid : fallbacks.forStatus(status ?? 500);

  const base = known ?? (code === undefined ? usual : undefined);
  const nextBest = known ? undefined : (title ?? (issues?.[0]?.msg || undefined));
  const msg = reading.msg ?? (isIssue ? undefined : issue?.msg) ?? nextBest;
  const entry = toEntry(
    base?.name ?? reading.name ?? "ErrPack",
    {
      ...base,
      code: base?.code ?? (code as string),
      status: status ?? base?.status ?? usual.status,
      msg: msg === undefined ? (base?.msg ?? String(code)) : clip(msg, limits.messageLength),
      title: title ?? base?.title,
      reference: reference === "about:blank" ? undefined : (reference ?? base?.reference),
      meta: meta ? { ...base?.meta, ...meta } : base?.meta,
    },
    base?.catalog,
  );
  const details = typedDetails(known?.details, reading.details);
  const error = raise(entry, { details, issues, headers: adviceIn(reply.headers) });
  return markRemote(error, reply, reading.requestId);
}

/** The error for a reply that is not the envelope. */
export function notTheEnvelope(text: string, reply: Reply, cause?: unknown): ErrPack {
  const excerpt = text === "" ? "an empty body" : clip(text, excerptLength);
  const internal = reply.status === undefined ? excerpt : `HTTP ${reply.status}: ${excerpt}`;
  return markRemote(builtin.ServiceConn({ internal, cause }), reply);
}

function markRemote(error: ErrPack, { headers }: Reply, id?: string): ErrPack {
  const requestId = id ?? headers?.get("x-request-id") ?? undefined;
  return Object.assign(error, { remote: true }, requestId !== undefined && { requestId });
}

/** The headers that tell a client what to do next. */
function adviceIn(headers: Headers | undefined): Record<string, string> | undefined {
  const found = ["retry-after", "www-authenticate"].flatMap((name) => {
    const value = headers?.get(name);
    return value ? [[name, value]] : [];
  });
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

/** The details as the entry types them. Of an object, a member of the wrong type is left out. */
function typedDetails(schema: $ZodType | undefined, details: unknown): unknown {
  if (!schema || details === undefined) return details;
  const { core, transforms } = unwrap(schema);
  const def = defOf(core);
  if (def.type !== "object" || transforms) return revive(schema, details);
  if (!isRecord(details)) return undefined;
  const members = Object.entries(details).flatMap(([key, value]) => {
    const member = Object.hasOwn(def.shape, key) ? def.shape[key] : def.catchall;
    const typed = member && revive(member, value);
    return typed === undefined ? [] : [[key, typed]];
  });
  return Object.fromEntries(members);
}

/** A value as its schema takes it. JSON sends a date as text, and some formats send all as text. */
function revive(schema: $ZodType, value: unknown): unknown {
  if (unwrap(schema).transforms || tryParse(schema, value)) return value;
  if (typeof value !== "string") return undefined;
  try {
    const isDate = defOf(unwrap(schema).core).type === "date";
    return tryParse(schema, isDate ? new Date(value) : JSON.parse(value))?.value;
  } catch {
    return undefined;
  }
}
