import type { Item, LoadedCatalog } from "../catalog.ts";
import { compareCodes, splitCode } from "../code-parts.ts";

/** One section of the error reference. */
export interface Group {
  readonly title: string;
  /** What its codes or statuses look like: `201xx`, `4xx`. */
  readonly pattern: string;
  readonly items: Item[];
}

type Heading = Omit<Group, "items">;

const groupingColumn = /^(?:group|module|category|模块|分类|类别)$/i;
const statusClasses = ["Success", "Redirects", "Client errors", "Server errors"];

/** Entries in order of code, by the scheme's modules, else a grouping column, else status class. */
export function groupsOf({ items }: LoadedCatalog): Group[] {
  const groups = new Map<string, Group>();
  const sorted = items.toSorted((a, b) => compareCodes(a.entry.code, b.entry.code));
  for (const item of sorted) {
    const heading = byScheme(item) ?? byColumn(item) ?? byStatus(item);
    const key = `${heading.pattern} ${heading.title}`;
    const group = groups.get(key) ?? { ...heading, items: [] };
    group.items.push(item);
    groups.set(key, group);
  }
  const all = [...groups.values()];
  const hasScheme = items.some(({ scheme }) => scheme);
  return hasScheme ? all : all.sort((a, b) => compareCodes(a.pattern, b.pattern));
}

/** The ids that lead to an entry: its code, and its name unless that is another entry's code. */
export function anchorsIn({ items }: LoadedCatalog): (item: Item) => string[] {
  const codes = new Set(items.map(({ entry }) => String(entry.code)));
  return ({ entry }) => [String(entry.code), ...(codes.has(entry.name) ? [] : [entry.name])];
}

/** The last part only counts, and a status is shown on each entry, so neither names a module. */
function byScheme({ scheme, entry }: Item): Heading | undefined {
  const parts = splitCode(scheme, entry.code);
  const naming = parts.slice(0, -1).filter(({ part }) => part.status !== true);
  if (naming.length === 0) return undefined;
  const title = naming.map(({ part, digits, label }) => label ?? `${part.name} ${digits}`);
  return {
    title: title.join(" · ").replace(/^[a-z](?![A-Z])/, (first) => first.toUpperCase()),
    pattern: parts
      .map((each) => (naming.includes(each) ? each.digits : "x".repeat(each.digits.length)))
      .join(""),
  };
}

function byColumn({ spec }: Item): Heading | undefined {
  const title = Object.entries(spec.meta ?? {}).find(([key]) => groupingColumn.test(key))?.[1];
  return typeof title === "string" && title.trim() ? { title, pattern: "" } : undefined;
}

function byStatus({ entry }: Item): Heading {
  const hundreds = Math.floor(entry.status / 100);
  return { title: statusClasses[hundreds - 2] as string, pattern: `HTTP ${hundreds}xx` };
}
