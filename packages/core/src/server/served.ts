import { defineErrors, entriesOf } from "../catalog/catalog.ts";
import type { Entry } from "../catalog/entry.ts";
import { type Compiled, compiledOf, compilePacker } from "../contract/contract.ts";
import { compileRoute } from "../contract/route.ts";
import { memo } from "../memo.ts";

/**
 * The compiled form of a packer, as an adapter serves it. A Worker that is bundled as if for a
 * browser brings a packer of the smaller build, which is compiled again here, with every check.
 */
export function servedOf(packer: unknown, taker: string): Compiled {
  const compiled = compiledOf(packer, taker);
  return compiled.isPartial ? compileAgain(compiled) : compiled;
}

const compileAgain: (partial: Compiled) => Compiled = memo(({ plan, options, route }: Compiled) => {
  checkEntries(route?.errors ?? entriesOf(options.errors ?? {}, "the option errors"));
  return route
    ? compileRoute(compileAgain(route.call[0]), route.call[1])
    : compilePacker(plan.root.schema, options);
});

/** Declares the entries of each catalog again, for the checks that `defineErrors` makes. */
function checkEntries(entries: readonly Entry[]): void {
  for (const catalog of new Set(entries.map((entry) => entry.catalog))) {
    const specs = entries
      .filter((entry) => entry.catalog === catalog)
      .map(({ name, wordings: _wordings, catalog: _catalog, ...spec }) => [name, spec]);
    defineErrors(Object.fromEntries(specs), catalog);
  }
}
