import { breakingChanges } from "../guard/breaking-changes.ts";
import { type Locked, lockText, NewerLock, parseLock } from "../guard/lock-file.ts";
import { Output } from "../output.ts";
import { Refusal } from "../report.ts";
import type { Action } from "./action.ts";

/** `errpack lock`: records what clients may rely on. Locking again accepts breaking changes. */
export const lock: Action<{ out: string }> = async ({ file, flags, report, read }) => {
  const output = new Output(flags.out, file);
  const catalog = await read();
  if (report.failed) return;

  let earlier: Locked[] = [];
  try {
    const text = output.read();
    if (text) earlier = parseLock(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error instanceof NewerLock) report.add("error", error.message, undefined, flags.out);
    else report.add("warning", "Replaced a file that was no sound lock.", undefined, flags.out);
  }
  if (report.failed) return;
  for (const { fault, item } of breakingChanges(earlier, catalog)) {
    report.add("warning", `Accepted a breaking change: ${fault}.`, item?.line);
  }
  output.write(lockText(catalog), catalog, report);
};
