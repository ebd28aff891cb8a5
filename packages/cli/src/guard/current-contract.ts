import type { Entry } from "@errpack/core/internal-catalog";
import type { Contract as PackerContract } from "@errpack/core/internal-plan";
import type { LoadedCatalog } from "../catalog.ts";
import {
  type Contract,
  type LockedPacker,
  type LockedRoute,
  labelOf,
  lockVersion,
  type Success,
  unexported,
} from "./contract.ts";
import { errorsOf, messageOf } from "./current-errors.ts";
import { compiledIn, packersIn } from "./exported-packers.ts";
import { fieldType, payloadType } from "./types/from-plan.ts";
import { outlineOf } from "./types/outline.ts";

/** What a catalog, and the packers and routes of its module, promise now. */
export function contractOf(catalog: LoadedCatalog): Contract {
  const exported = [...packersIn(catalog.module?.exports ?? {})].map(([name, packer]) => ({
    name,
    compiled: compiledIn(packer) as PackerContract,
  }));
  const packers = exported.filter(({ compiled }) => !compiled.route);
  const names = new Map(packers.toReversed().map(({ name, compiled }) => [compiled, name]));
  const locked = packers.map(({ name, compiled }) => lockedPacker(name, compiled));

  const routes = exported.flatMap(({ name, compiled }): LockedRoute[] => {
    if (!compiled.route) return [];
    const { parent, errors } = compiled.route;
    if (!names.has(parent)) {
      names.set(parent, `${unexported} ${locked.length - packers.length + 1})`);
      locked.push(lockedPacker(names.get(parent) as string, parent));
    }
    const { data, ...success } = successOf(compiled);
    const body = compiled.plan === parent.plan ? undefined : bodyOf(compiled);
    const labels = [...new Set(errors.map(labelOf))].sort();
    return [{ name, packer: names.get(parent) as string, ...success, errors: labels, body, data }];
  });
  const all = exported.map(({ compiled }) => compiled);
  return { lockVersion, errors: errorsOf(catalog, all), packers: locked, routes };
}

function lockedPacker(name: string, compiled: PackerContract): LockedPacker {
  const { data, ...success } = successOf(compiled);
  return {
    name,
    // JSON is always UTF-8, so saying so changes nothing.
    mediaType: compiled.contentType.toLowerCase().replace(/\s|;\s*charset="?utf-?8"?/g, ""),
    errorStatus: compiled.options.status ?? "own",
    ...success,
    fallbacks: fallbacksOf(compiled),
    body: bodyOf(compiled),
    data,
  };
}

function bodyOf({ plan }: PackerContract): LockedPacker["body"] {
  return outlineOf("body", fieldType(plan.root));
}

function successOf(compiled: PackerContract): Success {
  const { ok } = compiled.fallbacks;
  const data = outlineOf("data", payloadType(compiled));
  return { successStatus: ok.status, successMsg: messageOf(ok), data };
}

/** What is really sent, so that a built-in entry is guarded like one of the app's own. */
function fallbacksOf({ fallbacks }: PackerContract): LockedPacker["fallbacks"] {
  const withStatus = (entry: Entry): string => `${labelOf(entry)} with status ${entry.status}`;
  const found: Record<string, string> = {};
  for (const first of [400, 500]) {
    const labels = Array.from({ length: 100 }, (_, at) => labelOf(fallbacks.forStatus(first + at)));
    // No standard will give a meaning to the status x98.
    const usual = labels[98] as string;
    found[`${first / 100}xx`] = usual;
    for (const [at, label] of labels.entries()) if (label !== usual) found[first + at] = label;
  }
  const { invalid, unknown, ok } = fallbacks;
  return { ...found, invalid: withStatus(invalid), unknown: withStatus(unknown), ok: labelOf(ok) };
}
