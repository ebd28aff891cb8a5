import type { Rolldown } from "tsdown";

/** The chunk that gathers core's public declarations, and all that they refer to. */
export const publicTypes = { name: "public.d", test: /core[\\/]src[\\/]index\.d\.ts$/ };

/**
 * Moves that chunk into `index.d.ts`. An app that emits declarations must name the file that
 * declares each type, and a chunk has no public name (TS2742). The types that only our other
 * entry points need are exported with a leading underscore.
 */
export const declareInIndex: Rolldown.Plugin = {
  name: "declare-in-index",
  generateBundle: {
    order: "post",
    handler(_options, bundle) {
      const files = Object.values(bundle)
        .filter((file) => file.type === "chunk")
        .filter(({ fileName }) => /\.d\.[cm]ts$/.test(fileName));
      const index = files.find(({ fileName }) => fileName.startsWith("index.d."));
      const chunk = files.find(({ fileName }) => fileName.startsWith("public-"));
      if (!index || !chunk) return;

      const exposed = (name: string): string => (index.exports.includes(name) ? name : `_${name}`);
      index.code = chunk.code.replace(
        /^export \{ (.*) \};$/m,
        (_, list) => `export { ${respell(list, (local, name) => [local, exposed(name)])} };`,
      );
      const imports = new RegExp(`^import \\{ (.*) \\} from "${specifierOf(chunk)}";$`, "gm");
      for (const file of files) {
        file.code = file.code
          .replace(imports, (line, list) =>
            line.replace(list, () => respell(list, (name, local) => [exposed(name), local])),
          )
          .replaceAll(specifierOf(chunk), specifierOf(index));
      }
      delete bundle[chunk.fileName];
    },
  },
};

function specifierOf({ fileName }: Rolldown.OutputChunk): string {
  return `./${fileName.replace(/\.d\.([cm])ts$/, ".$1js")}`;
}

/** Changes each `a` or `a as b` in the list of an import or an export. */
function respell(list: string, change: (from: string, to: string) => [string, string]): string {
  const items = list.split(", ").map((item) => {
    const [from = "", to = from] = item.replace(/^type /, "").split(" as ");
    return [...new Set(change(from, to))].join(" as ");
  });
  return items.join(", ");
}
