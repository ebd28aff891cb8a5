import type { Report } from "../report.ts";
import { counted, entryCount, listed } from "../text.ts";
import { type Contract, unexported } from "./contract.ts";
import { placesOf } from "./types/places.ts";

/** What a contract holds, in words: "9 entries, 1 packer, 4 routes". */
export function summaryOf({ errors, packers, routes }: Contract): string {
  const exported = packers.filter(({ name }) => !name.startsWith(unexported));
  return [
    entryCount(errors),
    ...(exported.length > 0 ? [counted(exported.length, "packer")] : []),
    ...(routes.length > 0 ? [counted(routes.length, "route")] : []),
  ].join(", ");
}

/** Names the places whose type no schema tells, since a change there would pass unseen. */
export function reportOpaquePlaces({ errors, packers, routes }: Contract, report: Report): void {
  const owners = [
    ...errors.map(({ name, details }) => ({ name, outline: details ?? {} })),
    ...[...packers, ...routes].map(({ name, body, data }) => ({
      name,
      outline: { ...body, ...data },
    })),
  ];
  for (const { name, outline } of owners) {
    const places = [...placesOf(outline).values()].filter(({ words }) => words.includes("opaque"));
    if (places.length === 0) continue;
    const paths = places.map(({ path }) => path);
    const isWhole = paths.includes("data") || paths.includes("details");
    report.add(
      isWhole ? "warning" : "note",
      `In ${name}: the lock cannot see the type of ${listed(paths)}. Follow a Zod transform or custom schema with .pipe(schema), and give another library's schema a Standard JSON Schema.`,
    );
  }
}
