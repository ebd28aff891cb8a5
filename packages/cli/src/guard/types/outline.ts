import { compareCodes } from "../../code-parts.ts";
import { Refusal } from "../../report.ts";
import { type Child, type Container, isLiteral, type Member, type WireType } from "./wire-type.ts";

/**
 * A type as a lock stores it: a line for each place, by its path.
 * @example { "data": "object", "data.id": "integer", "data.role": "optional 'admin' | 'user'" }
 */
export type Outline = Readonly<Record<string, string>>;

/** A container, at the shortest path that leads to it. */
interface Home {
  readonly path: string;
  readonly level: number;
  readonly children: readonly Child[];
}

// These stop a function that builds a new schema at every level.
const mostLevels = 100;
const mostPlaces = 100_000;

/** Writes a type out. Keys and members are sorted, so that moving them in the source changes nothing. */
export function outlineOf(root: string, type: WireType): Outline {
  const homes = homesOf(root, type);
  const isRecursive = recursionTest(homes);
  const lines: Record<string, string> = {};
  let count = 0;

  const write = (path: string, { optional, members, roles, rules }: WireType): void => {
    if (++count > mostPlaces) throw tooLarge();
    const inside: Child[] = [];
    const containers = labelled(members).map(([label, container]) => {
      const home = homes.get(container) as Home;
      // Only a recursive container is written once. Sharing any other schema changes no line.
      if (isRecursive(container) && home.path !== path + label) {
        return `${container.kind} like ${home.path}`;
      }
      for (const [step, child] of home.children) inside.push([path + label + step, child]);
      return container.kind + label;
    });
    const text = [...containers, ...sortedWords(members)].join(" | ") || "nothing";
    const source = roles.length > 0 ? ` from ${roles.toSorted().join(" | ")}` : "";
    const where = rules.length > 0 ? ` where ${rules.toSorted().join(" ")}` : "";
    lines[path] = `${optional ? "optional " : ""}${text}${source}${where}`;
    for (const child of inside) write(...child);
  };
  write(root, type);
  return lines;
}

/** Finds every container, breadth first. */
function homesOf(root: string, type: WireType): Map<Container, Home> {
  const homes = new Map<Container, Home>();
  const visit = (path: string, { members }: WireType, level: number): void => {
    if (level > mostLevels || homes.size > mostPlaces) throw tooLarge();
    for (const [label, container] of labelled(members)) {
      if (homes.has(container)) continue;
      homes.set(container, { path: path + label, level, children: sortedChildren(container) });
    }
  };
  visit(root, type, 0);
  for (const { path, level, children } of homes.values()) {
    for (const [step, child] of children) visit(path + step, child, level + 1);
  }
  return homes;
}

/** Tells whether a container holds itself, or one that does. */
function recursionTest(homes: ReadonlyMap<Container, Home>): (member: Member) => boolean {
  const answers = new Map<Container, boolean>();
  const isRecursive = (member: Member): boolean => {
    if (typeof member === "string") return false;
    if (!answers.has(member)) {
      // If the search comes back to this container, it has found a cycle.
      answers.set(member, true);
      const { children } = homes.get(member) as Home;
      answers.set(
        member,
        children.some(([, { members }]) => members.some(isRecursive)),
      );
    }
    return answers.get(member) as boolean;
  };
  return isRecursive;
}

function tooLarge(): Refusal {
  return new Refusal(
    `A schema has more than ${mostLevels} levels or ${mostPlaces} keys, the limits of a lock. If it is recursive, declare it once and let it refer to itself.`,
  );
}

function sortedChildren(container: Container): Child[] {
  const children = container.children().filter(([, { members }]) => members.length > 0);
  return children.sort(([a], [b]) => compareCodes(a, b));
}

/** Several containers in one place are told apart by a tag, as in `<kind=cat>`, else by number. */
function labelled(members: readonly Member[]): [label: string, container: Container][] {
  const containers = members.filter((member) => typeof member !== "string");
  if (containers.length < 2) return containers.map((each) => ["", each]);
  const tags = containers.map(tagsOf);
  const key = [...(tags[0]?.keys() ?? [])].find((step) => {
    const values = new Set(tags.map((each) => each.get(step)));
    return values.size === containers.length && !values.has(undefined);
  });
  if (key === undefined) return containers.map((each, index) => [`<${index + 1}>`, each]);
  return containers
    .map((each, index): [string, Container] => [`<${key}=${tags[index]?.get(key)}>`, each])
    .sort(([a], [b]) => compareCodes(a, b));
}

/** The keys that always hold one short value, with that value. */
function tagsOf(container: Container): Map<string, string> {
  const tags = sortedChildren(container).flatMap(([step, { members, optional }]) => {
    const [only = "", second] = members;
    const value = isLiteral(only) && /^'?([\w.:/-]{1,24})'?$/.exec(only)?.[1];
    return value && !second && !optional && step.startsWith(".")
      ? [[step.slice(1), value] as const]
      : [];
  });
  return new Map(tags);
}

function sortedWords(members: readonly Member[]): string[] {
  const words = members.filter((member) => typeof member === "string");
  const isBoolean = words.includes("true") && words.includes("false");
  const merged = words.map((word) => (isBoolean && /^(true|false)$/.test(word) ? "boolean" : word));
  const isNull = (word: string): number => Number(word === "null");
  return [...new Set(merged)].sort((a, b) => isNull(a) - isNull(b) || compareCodes(a, b));
}
