import type { ErrPack } from "@errpack/core";
import { type Compiled, type Entry, isSuccess } from "@errpack/core/internal";
import { identify } from "./identify.ts";
import { read } from "./read.ts";
import type { Reading } from "./reading.ts";
import { type Reply, remoteError } from "./remote-error.ts";

/** What a body turned out to be; `undefined` when it is not the envelope. */
export type Decoded = { readonly data: unknown } | { readonly error: ErrPack } | undefined;

/** Tells a success from a failure, and reads either. */
export function decode(compiled: Compiled, body: unknown, reply: Reply): Decoded {
  const reading = read(compiled.plan.root, body);
  const entry = identify(compiled, reading);
  const verdict = judge(compiled, reading, entry, reply.status);
  if (verdict === "failure") return { error: remoteError(compiled, reading, entry, reply) };
  if (verdict === undefined) return undefined;
  if (compiled.plan.data) return isContainer(compiled, body) ? { data: reading.data } : undefined;
  return { data: body };
}

type Verdict = "success" | "failure" | undefined;

function judge(compiled: Compiled, reading: Reading, entry?: Entry, status?: number): Verdict {
  const said = saidBy(compiled, reading, entry);
  const isEnvelope = !reading.incomplete && (reading.speaksOfError || reading.ok === false);
  if (status !== undefined && status >= 300) {
    return isEnvelope && said !== "success" ? "failure" : undefined;
  }
  if (compiled.plan.data) {
    if (said || reading.incomplete) return said;
    return isEnvelope && !saysSuccess(compiled, reading) ? "failure" : "success";
  }
  // A success is bare data here, which may well have a `code` or a `message` of its own.
  const statusTells = status !== undefined && compiled.options.status !== status;
  if (statusTells && entry?.status !== status && reading.ok !== false) return "success";
  return said ?? (isEnvelope ? "failure" : "success");
}

/** What the flag, the code or the status in a body says. */
function saidBy(compiled: Compiled, { ok, code, status }: Reading, entry?: Entry): Verdict {
  if (ok !== undefined) return ok ? "success" : "failure";
  if (entry) return isSuccess(compiled, entry) ? "success" : "failure";
  if (code !== undefined) return String(code) === "0" ? "success" : "failure";
  if (status !== undefined) return status < 300 ? "success" : "failure";
  return undefined;
}

/** In a shape with no code, flag or status, only the data or the message marks a success. */
function saysSuccess({ plan, fallbacks }: Compiled, { data, msg, issues }: Reading): boolean {
  if (issues) return false;
  const hasData = plan.data?.optional ? data !== undefined : plan.data?.nullable && data !== null;
  const isOkText = fallbacks.ok.wordings.some(({ template }) => template[0] === msg);
  return isOkText || (hasData === true && data !== null);
}

function isContainer({ plan }: Compiled, body: unknown): boolean {
  return plan.data?.path.length === 0 || (typeof body === "object" && body !== null);
}
