// Whether a body is a success, a failure or not the envelope at all.
import {
  type Contract,
  defOf,
  type Entry,
  isRecord,
  isSuccess,
  isZod,
  jsonType,
  peek,
  tryParse,
  unwrap,
} from "@errpack/core/internal-plan";
import type { ClientError } from "../client-error.ts";
import { headerOf, type Reply } from "../transport/response.ts";
import { apiError } from "./api-error.ts";
import { wrongTypeIn } from "./data.ts";
import { identify } from "./identify.ts";
import { readField } from "./read-fields.ts";
import type { Reading } from "./reading.ts";

/** What a body turned out to be; `undefined` when it is not the envelope. */
export type Decoded = { readonly data?: unknown; readonly error?: ClientError } | undefined;

/** Tells a success from a failure, and reads either. With `hasFailed`, it cannot be a success. */
export function decode(
  contract: Contract,
  body: unknown,
  reply: Reply,
  hasFailed: boolean = Number(reply.status) >= 300,
): Decoded {
  const { plan, contentType } = contract;
  const reading = readField(plan.root, body);
  const entry = identify(contract, reading);
  const type = headerOf(reply, "content-type");
  // A problem document is a failure under any status, unless it is the envelope of a success too.
  const mayBeOk = !hasFailed && (plan.data || !/problem\+json/.test(type));
  const isOk = mayBeOk ? succeeded(contract, body, reading, entry, reply) : undefined;
  if (isOk) {
    if (!plan.data) return { data: body };
    if (isStranger(contract, body)) return undefined;
    return { data: plan.flat ? flatData(contract, reading.data, body) : reading.data };
  }
  const isLabelled = contentType !== jsonType && type.startsWith(contentType) && isRecord(body);
  const isWhole = describesError(reading) || (isLabelled && !reading.incomplete);
  if (isOk === undefined && (!isWhole || reading.ok)) return undefined;
  const known = entry && !isSuccess(contract, entry) ? entry : undefined;
  return { error: apiError(contract, reading, reply, known) };
}

/** A flat payload has the envelope's own fields that its schema declares, and none of `fields`. */
function flatData({ plan, route, data: schema }: Contract, rest: unknown, body: unknown): unknown {
  const def = isZod(schema) && defOf(unwrap(schema).core);
  const declared = def && def.type === "object" ? def.shape : {};
  const isData = ([key]: [string, unknown]): boolean =>
    Object.hasOwn(declared, key) ||
    (Object.hasOwn(Object(rest), key) && !Object.hasOwn(route?.fields ?? {}, key));
  const sent = Object.entries(Object(plan.flat?.path.reduce(peek, body)));
  return rest && Object.fromEntries(sent.filter(isData));
}

function describesError({ incomplete, speaksOfError, ok }: Reading): boolean {
  return !incomplete && (speaksOfError ?? ok === false);
}

/** Judges a body whose status is a 2xx or unknown. `undefined` says that it is not the envelope. */
function succeeded(
  contract: Contract,
  body: unknown,
  reading: Reading,
  entry: Entry | undefined,
  { status }: Reply,
): boolean | undefined {
  // Whether this packer would send its errors with another status.
  const statusTells = !!status && ![contract.options.status, entry?.status].includes(status);
  const said = saidBy(contract, reading, entry, statusTells, status);
  const seemsOk = !describesError(reading) || saysOk(contract, reading);
  if (contract.plan.data) {
    if (said !== undefined || reading.incomplete) return said;
    return statusTells || seemsOk || hasData(contract, reading);
  }
  // A success is bare data here, which may well have a `code` or a `message` of its own.
  if (!statusTells) return said ?? seemsOk;
  if (reading.ok === false && !reading.incomplete) return false;
  return said || seemsOk || isBareData(contract, body, entry);
}

/** What a body says outright: by its flag, its error part, its status, its code or its name. */
function saidBy(
  contract: Contract,
  reading: Reading,
  entry: Entry | undefined,
  statusTells: boolean,
  replyStatus = 200,
): boolean | undefined {
  const { ok, hasErrorPart, code, name, status } = reading;
  if (ok !== undefined) return ok;
  if (hasErrorPart || Number(status) >= 400) return false;
  if (entry) {
    // A catalog may give an error the built-in code for success.
    const sharesCode = entry.code === contract.fallbacks.ok.code;
    // Under `fallbackCode`, the app's own error may have the code of some other 2xx.
    if (entry.codeFor && !sharesCode && entry.code !== entry.codeFor(replyStatus))
      return (
        isSuccess(contract, entry) && (saysOk(contract, reading) || hasData(contract, reading))
      );
    return isSuccess(contract, entry) || (sharesCode && (statusTells || saysOk(contract, reading)));
  }
  if (code !== undefined)
    return (
      String(code) === "0" && !contract.options.fallbacks?.ok && !contract.options.fallbackCode
    );
  if (name) return false;
  if (status) return status < 300;
  return hasErrorPart === false && !reading.incomplete ? true : undefined;
}

/**
 * Whether a 2xx body that reads as an error is data all the same. A trusted class may send a
 * failure with a 2xx, so the route's schema decides, and else what the packer knows.
 */
function isBareData({ plan, data, options }: Contract, body: unknown, entry?: Entry): boolean {
  const { root } = plan;
  const keys = Object.keys(Object(body));
  const isForeign = (key: string): boolean =>
    root.kind === "object" && !root.spread && root.fields.every(([name]) => name !== key);
  if (keys.some(isForeign)) return true;
  if (!isZod(data)) return !!data || !(entry || options.trust?.length);
  // The server sends only what the schema declares.
  const parsed = tryParse(data, body);
  return parsed
    ? Object.keys(Object(parsed.value)).length >= keys.length
    : !wrongTypeIn(data, body);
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
  return !!isSign && data !== undefined && data !== null && !issues;
}

/** Whether a body has nothing in common with the shape. */
function isStranger({ plan: { root, data, flat } }: Contract, body: unknown): boolean {
  if (data?.path.length === 0) return false;
  if (root.kind !== "object") return typeof body !== "object" || !body;
  if (!isRecord(body)) return true;
  // WeChat leaves `errcode` out of most successes, so any object may be one.
  if (flat === root) return false;
  return Object.keys(body).length > 0 && !root.fields.some(([key]) => Object.hasOwn(body, key));
}
