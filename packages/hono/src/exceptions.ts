// Stock Hono answers any error that has a `getResponse` method with what that gives.
import {
  headersOfResponse,
  isFetched,
  isResponse,
  issuesIn,
  peek,
  type Recognition,
} from "@errpack/core/internal-adapter";
import { sourceOfTarget } from "./validation-hook.ts";

/** The response of an exception that only ends the request early, as with a 302 or a 304. */
export function earlyReplyOf(error: unknown): Response | undefined {
  if (Number(peek(error, "status")) >= 400) return undefined;
  const response = responseOf(error);
  return response && response.status < 400 ? response : undefined;
}

/** What only an app of Hono's can trust of an exception. Core knows `HTTPException` itself. */
export function recogniseException(thrown: unknown): Recognition | undefined {
  const response = responseOf(thrown);
  if (!response || response.status < 400 || isFetched(response)) return undefined;
  const { status } = response;
  const headers = headersOfResponse(response);
  const issues = status === 400 ? issuesOfDefinedHandler(thrown) : [];
  if (issues.length > 0) return { status, headers, issues, quotesInput: true };
  return status === peek(thrown, "status") ? undefined : { status, headers };
}

function responseOf(error: unknown): Response | undefined {
  const getResponse = peek(error, "getResponse");
  try {
    const response: unknown = typeof getResponse === "function" && getResponse.call(error);
    return isResponse(response) ? response : undefined;
  } catch {
    // The response that it holds has been read.
    return undefined;
  }
}

/** Hono 5's `defineHandler` keeps what each part's schema found in the exception's cause. */
function issuesOfDefinedHandler(thrown: unknown): NonNullable<Recognition["issues"]> {
  const parts = peek(peek(thrown, "cause"), "issues");
  return (Array.isArray(parts) ? parts : []).flatMap((part) => {
    const [slot, issues] = [peek(part, "slot"), peek(part, "issues")];
    if (typeof slot !== "string") return [];
    const source = sourceOfTarget(slot);
    return issuesIn({ [source]: inputBehind(peek(issues, 0)) }, source, issues);
  });
}

/** The input that Valibot or ArkType checked. Their messages quote it, and ours must not. */
function inputBehind(issue: unknown): unknown {
  const outermost = peek(peek(issue, "path"), 0) ?? issue;
  return peek(outermost, "input") ?? peek(peek(issue, "ctx"), "root");
}
