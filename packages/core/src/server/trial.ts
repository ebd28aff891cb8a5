import type { Entry } from "../catalog/entry.ts";
import { createError, type Issue } from "../catalog/err-pack.ts";
import { isStatus } from "../catalog/status.ts";
import type { Contract } from "../contract/contract.ts";
import { isBuiltin, usualStatuses } from "../contract/fallbacks.ts";
import type { Plan } from "../envelope/plan.ts";
import { memo } from "../memo.ts";
import { bodyWriter } from "./write/body.ts";
import { type Fill, Unfillable } from "./write/fill.ts";

const sampleIssue: Issue = { path: ["field"], msg: "Invalid", code: "invalid", source: "body" };

/** All of a packer that only a server needs. */
export interface Writing {
  readonly write: (fill: Fill) => string;
  /** The unknown error's body, written at start-up for when writing a body fails. */
  readonly lastResort: string;
}

/** A plan's writer, and the bodies that it has written on trial, which its routes need not repeat. */
const trialsOf = memo((plan: Plan) => ({
  write: bodyWriter(plan),
  bodies: { plain: new WeakMap<Entry, string>(), withIssue: new WeakMap<Entry, string>() },
}));

/**
 * Builds a shape's writer, and writes a body for every entry that the packer knows, so that a
 * misfit fails at start-up and not in a request.
 */
export function prepareWriting(
  { plan, fallbacks, options, route }: Contract,
  entries: readonly Entry[],
): Writing {
  const { write, bodies } = trialsOf(plan);
  const attempt = (entry: Entry, success = false, issues: readonly Issue[] = []): string => {
    const known = issues.length > 0 ? bodies.withIssue : bodies.plain;
    try {
      const json = success && plan.data ? "null" : undefined;
      const body =
        known.get(entry) ?? write({ ...trialFill(plan, entry, success), data: json, issues });
      known.set(entry, body);
      return body;
    } catch (failure) {
      throw failure instanceof Unfillable ? trialError(failure, entry, success) : failure;
    }
  };

  for (const entry of entries.map(fallbacks.recoded))
    if (entry.code !== fallbacks.ok.code) attempt(entry);
  const lastResort = attempt(fallbacks.unknown);
  if (!route) attempt(fallbacks.invalid);
  attempt(fallbacks.invalid, false, [sampleIssue]);
  // A route's packer has tried the fallback for each status.
  if (!route) {
    const named = Object.keys(options.fallbacks ?? {}).map(Number);
    for (const status of [...named, ...usualStatuses()]) {
      if (status) attempt(fallbacks.forStatus(status));
    }
  }
  // A shape with no place for a success is for errors alone, and may well refuse the code of OK.
  const hasFlag = plan.roles.some(({ role }) => role.kind === "ok");
  if (plan.data || hasFlag) attempt(fallbacks.ok, true);
  const isLikeOk = ({ code, codeFor }: Entry): boolean => !!codeFor && code === fallbacks.ok.code;
  if (
    isStatus(options.status, 200, 299) &&
    !hasFlag &&
    [fallbacks.invalid, fallbacks.unknown].some(isLikeOk)
  ) {
    const fix = "Under one status a client cannot tell them apart, so give it another";
    throw new TypeError(`errpack: fallbackCode gives a failure the code of a success. ${fix}.`);
  }
  return { write, lastResort };
}

/** What an entry's body is filled from when there is no request. */
export function trialFill(plan: Plan, entry: Entry, success: boolean): Fill {
  const error = createError(entry);
  return {
    plan,
    error,
    entry,
    status: entry.status,
    success,
    data: undefined,
    msg: error.msg,
    language: undefined,
    issues: [],
    ctx: {},
    notes: [],
    trial: isBuiltin(entry) ? "lenient" : "strict",
    issue: undefined,
    lacking: false,
  };
}

function trialError({ message, ofEntry }: Unfillable, entry: Entry, success: boolean): TypeError {
  if (!ofEntry) return new TypeError(`errpack: ${message}.`);
  if (!isBuiltin(entry)) return new TypeError(`errpack: for ${entry.name}, ${message}.`);
  const key = success ? "ok" : entry.status < 500 ? "invalid" : "unknown";
  const other = `To replace this built-in entry, set fallbacks.${key}`;
  return new TypeError(`errpack: for builtin.${entry.name}, ${message}. ${other}.`);
}
