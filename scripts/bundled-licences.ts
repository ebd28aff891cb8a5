import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";

const packageFolder = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** Writes the licence of each package that a build has bundled, as those licences require. */
export const bundledLicences: Rolldown.Plugin = {
  name: "bundled-licences",
  generateBundle(_options, bundle) {
    const folders = Object.values(bundle)
      .flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))
      .flatMap((id) => packageFolder.exec(id)?.[0] ?? []);
    const source = [...new Set(folders)].map(noticeOf).sort().join("\n\n");
    this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.txt", source });
  },
};

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  return `==== ${name} ${version} ====\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}
