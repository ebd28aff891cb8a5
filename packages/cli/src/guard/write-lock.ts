import { toJson } from "../text.ts";
import type { Lock, LockedError } from "./lock-format.ts";

/** A lock file. Each error and each key has a line, so that a diff shows only what changed. */
export function lockText({ lockVersion, errors, packers, routes, ...lock }: Lock): string {
  const endpoints = lock.endpoints.map(({ aliases: _, ...endpoint }) => endpoint);
  const lines = errors.map((error) => `\n    ${errorText(error)}`);
  const sections = [
    `"lockVersion": ${lockVersion}`,
    `"errors": [${lines.join(",")}${lines.length > 0 ? "\n  " : ""}]`,
    ...Object.entries({ packers, routes, endpoints })
      .filter(([, list]) => list.length > 0)
      .map(([key, list]) => `"${key}": ${block(list, "  ")}`),
  ];
  return `{\n  ${sections.join(",\n  ")}\n}\n`;
}

function errorText({ details, ...facts }: LockedError): string {
  const fields = Object.entries(facts)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `"${key}": ${toJson(value)}`);
  if (details) fields.push(`"details": ${block(details, "    ")}`);
  return `{ ${fields.join(", ")} }`;
}

function block(value: unknown, indent: string): string {
  return toJson(value, 2).replaceAll("\n", `\n${indent}`);
}
