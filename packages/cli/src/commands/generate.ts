import { basename } from "node:path";
import { importSourceFor } from "../generate/import-source.ts";
import { moduleSource } from "../generate/module-source.ts";
import { noteDefaultStatuses } from "../guard/lint.ts";
import { Output } from "../output.ts";
import { Refusal, UsageError } from "../report.ts";
import { listed } from "../text.ts";
import type { Action } from "./action.ts";

/** `errpack generate`: writes the typed module, or checks that it is current. */
export const generate: Action<{ out: string; check?: boolean }> = async (call) => {
  const { file, flags, report } = call;
  const typed = /\.[cm]?ts$/i.test(flags.out);
  if (!typed && !/\.m?js$/i.test(flags.out)) {
    throw new UsageError("--out must end in .ts, or in .js or .mjs for a module without types.");
  }
  const output = new Output(flags.out, file);
  const catalog = await call.read();
  if (catalog.module?.unwritable.length) {
    const lost = listed(catalog.module.unwritable);
    throw new Refusal(`A generated module would lose ${lost}. Import this module as it is.`);
  }
  if (report.failed) return;

  const importFrom = importSourceFor(flags.out);
  const source = moduleSource(catalog, { origin: basename(file), importFrom, typed });
  if (!flags.check) {
    noteDefaultStatuses(catalog, report);
    output.write(source, catalog, report);
    return;
  }
  const current = output.read();
  if (current === source) return;
  const fault = current === undefined ? "The module is missing" : "The module is stale";
  const line = current === undefined ? undefined : firstDifference(current, source);
  report.add("error", `${fault}. Run the same command without --check.`, line, flags.out);
};

function firstDifference(current: string, wanted: string): number {
  const wantedLines = wanted.split("\n");
  const lines = current.split("\n");
  return lines.findIndex((line, index) => line !== wantedLines[index]) + 1 || lines.length;
}
