import { limits } from "../limits.ts";
import { peek } from "../unknown-values.ts";

/**
 * A thrown value and what led to it, outermost first: `cause` links, and the members of an
 * `AggregateError`. `cut` says that there were more than `max`.
 */
export function causeChain(
  thrown: unknown,
  max: number = limits.causesSearched,
  next: typeof causesOf = causesOf,
): { links: unknown[]; cut: boolean } {
  const links = new Set([thrown]);
  // A Set's iterator reaches what is added on the way, and a cycle adds nothing.
  for (const link of links) {
    for (const cause of next(link, max)) {
      if (cause === undefined || cause === null || links.has(cause)) continue;
      if (links.size === max) return { links: [...links], cut: true };
      links.add(cause);
    }
  }
  return { links: [...links], cut: false };
}

/** An error's `cause`, and its members if it is an `AggregateError`. */
export function causesOf(link: unknown, max: number): unknown[] {
  const cause = peek(link, "cause");
  try {
    const aggregate = link instanceof AggregateError || peek(link, "name") === "AggregateError";
    const members = aggregate ? peek(link, "errors") : undefined;
    return Array.isArray(members) ? [cause, ...members.slice(0, max)] : [cause];
  } catch {
    return [cause];
  }
}
