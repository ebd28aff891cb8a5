import { changesSince } from "../guard/compare.ts";
import { reportOpaquePlaces, summaryOf } from "../guard/coverage.ts";
import { describe } from "../guard/describe.ts";
import { readLock } from "../guard/read-lock.ts";
import { lockText } from "../guard/write-lock.ts";
import { Output, readWritten } from "../output.ts";
import type { Action } from "./action.ts";

/** `errpack lock`: records what clients may rely on. Locking again accepts breaking changes. */
export const lock: Action<{ out: string; encoding?: string }> = async (call) => {
  const { file, flags, report } = call;
  const output = new Output(flags.out, file);
  const bytes = readWritten(flags.out);
  const source = { path: flags.out, encoding: flags.encoding };
  const earlier = bytes?.length ? await readLock(bytes, source, report) : undefined;
  const catalog = await call.read();
  if (report.failed) return;

  const current = await describe(catalog);
  for (const { severity, fault, item } of earlier ? changesSince(earlier, current, catalog) : []) {
    if (severity === "note") continue;
    const kind = severity === "error" ? "a breaking change" : "a change that may break a client";
    report.add("warning", `Accepted ${kind}: ${fault}.`, item?.line);
  }
  reportOpaquePlaces(current, report);
  output.write(lockText(current), summaryOf(current), report);
};
