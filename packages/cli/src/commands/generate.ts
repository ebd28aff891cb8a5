import { signature } from "../generate/code-list.ts";
import { type WriterFlags, writerFor } from "../generate/writers.ts";
import { noteDefaultStatuses } from "../guard/lint.ts";
import { Output } from "../output.ts";
import { Report, UsageError } from "../report.ts";
import { entryCount } from "../text.ts";
import type { Action } from "./action.ts";

/** `errpack generate`: writes the catalog as source code, or checks that the file is current. */
export const generate: Action<WriterFlags & { check?: boolean }> = async (call) => {
  const { file, flags, report } = call;
  const writer = await writerFor(file, flags);
  const output = new Output(flags.out, file);
  const catalog = await call.read();
  if (report.failed) return;

  const current = output.read();
  const source = writer(catalog, current ?? "", report, "current");
  if (!flags.check) {
    if (source.includes(signature) && current?.trim() && !isGenerated(current)) {
      throw new UsageError(
        `errpack did not write ${flags.out}. Delete it, or choose another file.`,
      );
    }
    noteDefaultStatuses(catalog, report);
    output.write(source, entryCount(catalog.items), report);
    return;
  }
  if (current === source) return;
  if (current === writer(catalog, current ?? "", new Report(file), "first")) {
    const advice = "To get what this one adds, run the same command without --check";
    report.add(
      "note",
      `The module is up to date, as an earlier errpack wrote it. ${advice}.`,
      undefined,
      flags.out,
    );
    return;
  }
  const fault = current === undefined ? "The module is missing" : "The module is stale";
  const line = current === undefined ? undefined : firstDifference(current, source);
  report.add("error", `${fault}. Run the same command without --check.`, line, flags.out);
};

function firstDifference(current: string, wanted: string): number {
  const wantedLines = wanted.split("\n");
  const lines = current.split("\n");
  return lines.findIndex((line, index) => line !== wantedLines[index]) + 1 || lines.length;
}

/** Many projects have an errors.go or errors.py of their own, which must not be lost. */
function isGenerated(text: string): boolean {
  return text.includes(signature) || text.includes("(errpack module, format");
}
