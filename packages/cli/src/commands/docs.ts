import { htmlPage } from "../docs/html.ts";
import { markdownPage } from "../docs/markdown.ts";
import { Output } from "../output.ts";
import { UsageError } from "../report.ts";
import { entryCount } from "../text.ts";
import type { Action } from "./action.ts";

/** `errpack docs`: writes the error reference. */
export const docs: Action<{ out: string; title: string }> = async (call) => {
  const { file, flags, report } = call;
  const isHtml = /\.html?$/i.test(flags.out);
  if (!isHtml && !/\.(?:md|markdown)$/i.test(flags.out)) {
    throw new UsageError("--out must end in .md or .html.");
  }
  const output = new Output(flags.out, file);
  const catalog = await call.read();
  if (report.failed) return;
  output.write(
    (isHtml ? htmlPage : markdownPage)(catalog, flags.title),
    entryCount(catalog.items),
    report,
  );
};
