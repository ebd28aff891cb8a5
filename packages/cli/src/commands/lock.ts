import { breakingChanges } from "../guard/breaking-changes.ts";
import { lockText, readLock } from "../guard/lock-file.ts";
import { Output } from "../output.ts";
import type { Action } from "./action.ts";

/** `errpack lock`: records what clients may rely on. Locking again accepts breaking changes. */
export const lock: Action<{ out: string }> = async ({ file, flags, report, read }) => {
  const output = new Output(flags.out, file);
  const text = output.read();
  const earlier = text ? readLock(text, flags.out, report) : [];
  const catalog = await read();
  if (report.failed) return;

  for (const { fault, item } of breakingChanges(earlier, catalog)) {
    report.add("warning", `Accepted a breaking change: ${fault}.`, item?.line);
  }
  output.write(lockText(catalog), catalog, report);
};
