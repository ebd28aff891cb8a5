import type { Report } from "../report.ts";
import { counted, entryCount, listed } from "../text.ts";
import { addressOf, type Lock, type LockedRoute, type Success, unexported } from "./lock-format.ts";
import { placesOf } from "./types/places.ts";

/** What a lock holds, in words: "9 entries, 1 packer, 4 routes". */
export function summaryOf({ errors, packers, routes, endpoints }: Lock): string {
  const exported = packers.filter(({ name }) => !name.startsWith(unexported));
  return [
    entryCount(errors),
    ...(exported.length > 0 ? [counted(exported.length, "packer")] : []),
    ...(routes.length > 0 ? [counted(routes.length, "route")] : []),
    ...(endpoints.length > 0 ? [counted(endpoints.length, "endpoint")] : []),
  ].join(", ");
}

/** Names the places whose type no schema tells, since a change there would pass unseen. */
export function reportOpaquePlaces(
  { errors, packers, routes, endpoints }: Lock,
  report: Report,
): void {
  const responseOf = ({ body, data, events }: Success & Pick<LockedRoute, "body">) => ({
    ...body,
    ...data,
    ...events,
  });
  const owners = [
    ...errors.map(({ name, details }) => ({ name, outline: details ?? {} })),
    ...[...packers, ...routes].map((each) => ({ name: each.name, outline: responseOf(each) })),
    ...endpoints.map((each) => ({
      name: addressOf(each),
      outline: { ...each.request, ...responseOf(each) },
    })),
  ];
  for (const { name, outline } of owners) {
    const places = [...placesOf(outline).values()].filter(({ words }) => words.includes("opaque"));
    if (places.length === 0) continue;
    const paths = places.map(({ path }) => path);
    const isWhole = paths.some((path) => /^(data|details|events|request\.\w+)$/.test(path));
    report.add(
      isWhole ? "warning" : "note",
      `In ${name}: the lock cannot see the type of ${listed(paths)}. Follow a Zod transform or custom schema with .pipe(schema), and give another library's schema a Standard JSON Schema.`,
    );
  }
}
