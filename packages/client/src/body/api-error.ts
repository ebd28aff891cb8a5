import {
  admits,
  type Contract,
  clip,
  createError,
  type Entry,
  isStatus,
  limits,
  toEntry,
} from "@errpack/core/internal-plan";
import { asClientError, type ClientError } from "../client-error.ts";
import { headerOf, type Reply } from "../transport/response.ts";
import { standIn, typedDetails } from "./details.ts";
import { aliasIn } from "./identify.ts";
import type { Reading } from "./reading.ts";

/** The error that a body describes, marked as another service's. */
export function apiError(
  contract: Contract,
  reading: Reading,
  reply: Reply,
  known?: Entry,
): ClientError {
  const { fallbacks, plan } = contract;
  const { issue, title, meta } = reading;
  const reference = reading.reference === "about:blank" ? undefined : reading.reference;
  const status = [reply.status, reading.status].find((each) => isStatus(each, 300));
  // Outside a list, the parts of an issue describe the first one, or else the error itself.
  const isIssue = issue?.path !== undefined && issue.path.length > 0;
  const issues = reading.issues ?? (isIssue ? [{ path: [], msg: "", ...issue }] : undefined);
  // A problem document with no code is identified by its type.
  const takesText = plan.roles.some(
    ({ role, schema }) => role.kind === "code" && admits(schema, "string"),
  );
  const typeAsCode = takesText ? reference : undefined;
  const code = reading.code ?? reading.name ?? (isIssue ? undefined : issue?.code) ?? typeAsCode;
  const usual = issues ? fallbacks.invalid : fallbacks.forStatus(status ?? 500);

  const base = known ?? (code === undefined ? usual : undefined);
  const nextBest = known?.catalog ? undefined : (title ?? (issues?.[0]?.msg || undefined));
  const msg = reading.msg ?? (isIssue ? undefined : issue?.msg) ?? nextBest;
  const entry = toEntry(
    base?.name ?? reading.name ?? "ErrPack",
    {
      ...base,
      code: base?.code ?? (code as string),
      status: status ?? base?.status ?? usual.status,
      msg: msg === undefined ? (base?.msg ?? String(code)) : clip(msg, limits.messageLength),
      title: title ?? base?.title,
      reference: reference ?? base?.reference,
      meta: meta ? { ...base?.meta, ...meta } : base?.meta,
    },
    base?.catalog,
  );
  const schema = known?.details;
  let { details } = reading;
  if (schema) details = typedDetails(schema, details);
  // The caller may know an entry that the packer does not, and read its details after `is`.
  else if (!base) details ??= standIn({});
  const alias = known?.catalog ? undefined : aliasIn(contract, reading);
  // Slot values are never sent, but the entry's type promises an object.
  const error = createError(
    { ...entry, alias },
    { details, issues, headers: adviceIn(reply), params: {} },
  );
  return asClientError(error, "api", reply, reading.requestId);
}

/** The headers that tell a client what to do next. */
function adviceIn(reply: Reply): Record<string, string> | undefined {
  const found = ["retry-after", "www-authenticate"]
    .map((name) => [name, headerOf(reply, name)])
    .filter(([, value]) => value);
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}
