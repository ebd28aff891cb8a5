import { jsonIn } from "../cell.ts";
import type { Report } from "../report.ts";
import { limits, tooDeep } from "./limits.ts";
import { type Node, toData } from "./tree.ts";

/** The number in `404`, `404.0`, `４０４` or `404 Not Found`; else the text, to be refused. */
export function readStatus(text: string): number | string {
  if (/^\d+$/.test(text)) return Number(text);
  const digits = text.normalize("NFKC").trim();
  const match = /^(\d+(?:\.\d+)?(?:e\+?\d+)?)(?:\s[\s:(-]*\p{L}\D*|\(\D+\))?$/iu.exec(digits);
  return match ? Number(match[1]) : text;
}

/** Yes or no, as people write them; else the text. */
export function readFlag(text: string): boolean | string {
  if (/^(?:true|yes|y|1|x|是|✓|✔)$/i.test(text)) return true;
  return /^(?:false|no|n|0|否)$/i.test(text) ? false : text;
}

/** A value that may have any type. In a table's cell, that is written as JSON. */
export function readData(node: Node, report: Report): unknown {
  if (node.kind !== "scalar" || node.form !== "cell") return toData(node, report);
  const data = jsonIn(node.text);
  if (data === undefined) return node.text;
  if (typeof data === "number") return String(data) === node.text ? data : node.text;
  if (!isShallow(data, limits.depth)) throw tooDeep(node.line);
  return data;
}

function isShallow(data: unknown, depth: number): boolean {
  if (typeof data !== "object" || data === null) return true;
  return depth > 0 && Object.values(data).every((each) => isShallow(each, depth - 1));
}

/** Whether a value is an object literal or an array. */
export function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value));
}
