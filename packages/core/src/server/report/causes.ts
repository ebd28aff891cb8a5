import { causeChain, causesOf } from "../../catalog/cause-chain.ts";
import { isErrPack } from "../../catalog/err-pack.ts";
import { limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";
import { recogniseForeign } from "../known/foreign.ts";
import { quotesToken } from "../known/packages/hono.ts";
import { isError } from "../known/recognition.ts";
import { isRefusedValue } from "./database-errors.ts";

/** Whether an error is of a package that is known to put the request into its messages. */
export function quotesRequest(value: unknown): boolean {
  try {
    return quotesToken(value) || recogniseForeign(value)?.quotesInput === true;
  } catch {
    return false;
  }
}

/** A thrown value and what led to it, under whichever key each error keeps the next. */
export function loggedChain(thrown: unknown, isWithheld?: boolean): ReturnType<typeof causeChain> {
  return causeChain(thrown, limits.causesLogged, (link, max) => {
    // VError's `cause` is a method.
    const usual = causesOf(link, max).filter((cause) => typeof cause !== "function");
    // What lies behind a refused value quotes it too.
    const isClosed = isErrPack(link) || isRefusedValue(link) || (link === thrown && isWithheld);
    const others = isClosed ? [] : otherCausesOf(link);
    return others.length === 0 || quotesRequest(link) ? usual : [...usual, ...others];
  });
}

/** The errors among a value's own properties, such as `original`, `driverError` and `inner`. */
function otherCausesOf(link: unknown): unknown[] {
  if (!isError(link)) return [];
  try {
    // No getter is run, and reading `stack` would format it.
    const values = Object.getOwnPropertyNames(link).map((key) =>
      key === "stack" ? undefined : Object.getOwnPropertyDescriptor(link, key)?.value,
    );
    return [...values.filter(isError), ...prismaCausesOf(link)];
  } catch {
    return [];
  }
}

function prismaCausesOf(link: unknown): unknown[] {
  const report = peek(peek(peek(link, "meta"), "driverAdapterError"), "cause");
  const [code, message] = [peek(report, "originalCode"), peek(report, "originalMessage")];
  return message ? [{ name: "DriverAdapterError", message, code }] : [];
}
