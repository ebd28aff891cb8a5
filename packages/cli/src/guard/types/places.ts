import type { Outline } from "./outline.ts";

/** One line of an outline, read back. */
export interface Place {
  readonly path: string;
  /** The line as it is written, up to its rules. */
  readonly text: string;
  readonly optional: boolean;
  /** The members that are no containers. */
  readonly words: readonly string[];
  readonly containers: readonly Branch[];
  readonly roles: readonly string[];
  readonly rules: readonly string[];
}

/** A container that a place may hold. */
export interface Branch {
  readonly kind: string;
  /** By their step. Two places that hold the same recursive container share this map. */
  readonly children: ReadonlyMap<string, Place>;
}

const inQuotes = String.raw`'(?:[^'\\]|\\.)*'`;
const word = new RegExp(String.raw`(?:${inQuotes}|[^\s'])+`, "gs");
const step = new RegExp(String.raw`\.[^.[<]+|\[(?:${inQuotes}|\d*)\]|<[^>]*>`, "gs");

/** Reads an outline back, and gives its places by path. */
export function placesOf(outline: Outline): Map<string, Place> {
  const families = new Map<string, Map<string, Place>>();
  const childrenAt = (path: string): Map<string, Place> => {
    if (!families.has(path)) families.set(path, new Map());
    return families.get(path) as Map<string, Place>;
  };
  const places = Object.entries(outline).map(([path, text]) => {
    const place = readPlace(path, text, childrenAt);
    const last = path.match(step)?.at(-1);
    if (last) childrenAt(path.slice(0, -last.length)).set(last, place);
    return [path, place] as const;
  });
  return new Map(places);
}

function readPlace(
  path: string,
  line: string,
  childrenAt: (path: string) => Branch["children"],
): Place {
  const [text, rules] = splitRules(line);
  const all = (text.match(word) ?? []).filter((each) => each !== "|");
  const end = all.includes("from") ? all.indexOf("from") : all.length;
  const optional = all[0] === "optional";
  const words: string[] = [];
  const containers: Branch[] = [];
  for (let index = Number(optional); index < end; index++) {
    const [, kind, label = ""] = /^(object|array)(<.*)?$/.exec(all[index] as string) ?? [];
    if (!kind) words.push(all[index] as string);
    else if (all[index + 1] === "like") {
      index += 2;
      containers.push({ kind, children: childrenAt(all[index] ?? "") });
    } else containers.push({ kind, children: childrenAt(path + label) });
  }
  return { path, text, optional, words, containers, roles: all.slice(end + 1), rules };
}

function splitRules(line: string): [text: string, rules: string[]] {
  const at = [...line.matchAll(word)].find(([each]) => each === "where")?.index;
  if (at === undefined) return [line, []];
  return [line.slice(0, at).trimEnd(), line.slice(at).match(word)?.slice(1) ?? []];
}

/** An outline as a lock of format 2 has it. */
export function withoutRules(outline: Outline): Outline {
  const lines = Object.entries(outline).map(([path, line]) => [path, splitRules(line)[0]]);
  return Object.fromEntries(lines);
}
