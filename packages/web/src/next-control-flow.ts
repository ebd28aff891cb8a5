import { peek } from "@errpack/core/internal-adapter";

const digests =
  /^(NEXT_[A-Z_]+|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION)(;|$)/;

/**
 * What Next.js threw to steer a request, as `redirect()` and `notFound()` do, or to end a
 * prerender. Like Next.js, this looks among the causes too.
 */
export function nextControlFlow(thrown: unknown, depth = 8): unknown {
  if (!thrown || depth === 0) return undefined;
  const digest = peek(thrown, "digest");
  const steers =
    (typeof digest === "string" && digests.test(digest)) ||
    peek(thrown, "code") === "NEXT_STATIC_GEN_BAILOUT" ||
    peek(thrown, "$$typeof") === Symbol.for("react.postpone");
  return steers ? thrown : nextControlFlow(peek(thrown, "cause"), depth - 1);
}
