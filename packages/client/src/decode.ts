import {
  type Contract,
  defOf,
  type Entry,
  isRecord,
  isSuccess,
  isZod,
  jsonType,
  peek,
  unwrap,
} from "@errpack/core/internal-plan";
import type { ClientError } from "./failures.ts";
import { identify } from "./identify.ts";
import { read } from "./read.ts";
import type { Reading } from "./reading.ts";
import { remoteError } from "./remote-error.ts";
import type { Reply } from "./reply.ts";

/** What a body turned out to be; `undefined` when it is not the envelope. */
export type Decoded = { readonly data: unknown } | { readonly error: ClientError } | undefined;

type Recognition = "success" | "failure" | undefined;

/** Tells a success from a failure, and reads either. */
export function decode(compiled: Contract, body: unknown, reply: Reply): Decoded {
  const { root, data } = compiled.plan;
  const reading = read(root, body);
  const entry = identify(compiled, reading);
  const { status = 200 } = reply;
  const recognition =
    status >= 300
      ? judgeRefusal(compiled, reading, body, reply)
      : tryRecognise(compiled, reading, entry, reply);
  if (recognition === "failure") {
    const known = entry && !isSuccess(compiled, entry) ? entry : undefined;
    return { error: remoteError(compiled, reading, known, reply) };
  }
  if (recognition === undefined || (data && isStranger(compiled, body))) return undefined;
  return { data: data ? withFixedKeys(compiled, reading.data, body) : body };
}

/** A flat payload, with those of the envelope's own fields that its schema declares as well. */
function withFixedKeys(
  { plan: { flat }, data: schema }: Contract,
  data: unknown,
  body: unknown,
): unknown {
  if (!flat || !isZod(schema)) return data;
  const declared = defOf(unwrap(schema).core);
  if (declared.type !== "object") return data;
  const sent = Object.entries(Object(flat.path.reduce(peek, body)));
  const shared = sent.filter(([key]) => Object.hasOwn(declared.shape, key));
  return { ...Object(data), ...Object.fromEntries(shared) };
}

function describesError({ incomplete, speaksOfError, ok }: Reading): boolean {
  return !incomplete && (speaksOfError === true || ok === false);
}

/** The status says failure, so the only question is whether the body is the envelope. */
function judgeRefusal(
  compiled: Contract,
  reading: Reading,
  body: unknown,
  reply: Reply,
): Recognition {
  const { contentType } = compiled;
  const isLabelled =
    contentType !== jsonType && reply.header?.("content-type")?.startsWith(contentType);
  const isEnvelope =
    describesError(reading) || (isLabelled && isRecord(body) && !reading.incomplete);
  return isEnvelope && reading.ok !== true ? "failure" : undefined;
}

/** The status is a 2xx or unknown, so the body may be either. */
function tryRecognise(
  compiled: Contract,
  reading: Reading,
  entry: Entry | undefined,
  { status }: Reply,
): Recognition {
  const statusTells =
    status !== undefined && ![compiled.options.status, entry?.status].includes(status);
  const said = saidBy(compiled, reading, entry, statusTells);
  if (!compiled.plan.data) {
    // A success is bare data here, which may well have a `code` or a `message` of its own.
    if (statusTells) return reading.ok === false && !reading.incomplete ? "failure" : "success";
    return said ?? (describesError(reading) && !saysOk(compiled, reading) ? "failure" : "success");
  }
  if (said || reading.incomplete) return said;
  const isFine = statusTells || !describesError(reading) || saysOk(compiled, reading);
  return isFine || hasData(compiled, reading) ? "success" : "failure";
}

/** What a body says outright: by its flag, its error part, its code or its status. */
function saidBy(
  compiled: Contract,
  reading: Reading,
  entry: Entry | undefined,
  statusTells: boolean,
): Recognition {
  const { ok, hasErrorPart, code, status } = reading;
  const recognition = (success: boolean): Recognition => (success ? "success" : "failure");
  if (ok !== undefined) return recognition(ok);
  if (hasErrorPart) return "failure";
  if (entry) {
    // A catalog may give an error the built-in code for success.
    const sharesCode = entry.code === compiled.fallbacks.ok.code;
    return recognition(
      isSuccess(compiled, entry) || (sharesCode && (statusTells || saysOk(compiled, reading))),
    );
  }
  if (code !== undefined)
    return recognition(String(code) === "0" && !compiled.options.fallbacks?.ok);
  if (status !== undefined) return recognition(status < 300);
  return hasErrorPart === false && !reading.incomplete ? "success" : undefined;
}

/** Whether the body has the words of the packer's own success. */
function saysOk({ fallbacks: { ok } }: Contract, { msg, issue, title }: Reading): boolean {
  const text = msg ?? issue?.msg;
  if (text === undefined) return title === (ok.title ?? "OK");
  return ok.wordings.some(({ template }) => template[0] === text);
}

/** Whether there is data in a field that an error would leave empty. */
function hasData({ plan }: Contract, { data, issues }: Reading): boolean {
  const isSign = plan.data?.optional || plan.data?.nullable;
  return isSign === true && data !== undefined && data !== null && !issues;
}

/** Whether a body has nothing in common with the shape. */
function isStranger({ plan: { root, data, flat } }: Contract, body: unknown): boolean {
  if (data?.path.length === 0) return false;
  if (root.kind !== "object") return typeof body !== "object" || body === null;
  if (!isRecord(body)) return true;
  // WeChat leaves `errcode` out of most successes, so any object may be one.
  if (flat === root) return false;
  return Object.keys(body).length > 0 && !root.fields.some(([key]) => Object.hasOwn(body, key));
}
