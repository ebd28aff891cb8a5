import type { Issue } from "../catalog/err-pack.ts";
import type { PathStyle } from "./roles.ts";

/** An issue's path in one style. The input as a whole has none. */
export function formatPath(issue: Issue, style: PathStyle): string | Issue["path"] | undefined {
  const { path, source = "body" } = issue;
  if (style === "located") return [source, ...path];
  if (path.length === 0) return undefined;
  if (style === "array") return path;
  if (style === "dot") return path.join(".");
  if (style !== "pointer") return path.map((key, index) => stepOf(key, index, style)).join("");
  return path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** One step of `items[0].qty`, or of a query's `items[0][qty]`. */
function stepOf(key: string | number, index: number, style: PathStyle): string {
  if (typeof key === "number" || (style === "brackets" && index > 0)) return `[${key}]`;
  return index > 0 ? `.${key}` : key;
}

/** The reverse of `formatPath`. Digits become indexes, since text cannot tell them from keys. */
export function parsePath(
  value: unknown,
  style: PathStyle,
): Pick<Issue, "path" | "source"> | undefined {
  if (style === "array" || style === "located") {
    if (!Array.isArray(value)) return undefined;
    const path = value.filter((key) => typeof key === "string" || typeof key === "number");
    if (style === "array" || path.length === 0) return { path };
    return { path: path.slice(1), source: String(path[0]) };
  }
  if (typeof value !== "string") return undefined;
  const keys = style === "pointer" ? pointerKeys(value) : keysOf(value, style);
  const path = keys.map((key) => (/^(0|[1-9]\d{0,8})$/.test(key) ? Number(key) : key));
  return { path: value === "" ? [] : path };
}

function keysOf(text: string, style: PathStyle): string[] {
  if (style === "dot") return text.split(".");
  return text.split(style === "indexed" ? /[.[\]]/ : /[[\]]/).filter(Boolean);
}

function pointerKeys(pointer: string): string[] {
  let text = pointer;
  try {
    if (text.startsWith("#")) text = decodeURIComponent(text);
  } catch {
    // A fragment with a bad escape is read as it is.
  }
  const keys = text.replace(/^#?\/?/, "");
  if (keys === "") return [];
  return keys.split("/").map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** An issue as one string: its message, after the path unless the message starts with the field. */
export function formatLine({ path, msg }: Issue): string {
  const dotted = path.join(".");
  const named = [dotted, path.at(-1)].some((name) =>
    msg.toLowerCase().startsWith(`${name} `.toLowerCase()),
  );
  return dotted === "" || named ? msg : `${dotted}: ${msg}`;
}

/** The reverse of `formatLine`. */
export function parseLine(line: string): Issue {
  const [, dotted = "", msg = line] = /^([^\s:]+): (.*)$/s.exec(line) ?? [];
  return { path: parsePath(dotted, "dot")?.path ?? [], msg };
}
