import { compiledOf } from "@errpack/core/internal-adapter";
import { type Contract, contractOf, type Entry } from "@errpack/core/internal-plan";
import type { LoadedCatalog } from "../catalog.ts";
import { compareCodes } from "../code-parts.ts";
import { Refusal } from "../report.ts";
import { errorsOf, messageOf } from "./describe-errors.ts";
import { describeRequest } from "./describe-request.ts";
import { packersIn } from "./exported-packers.ts";
import {
  type Lock,
  type LockedEndpoint,
  type LockedPacker,
  type LockedRoute,
  labelOf,
  lockVersion,
  type Success,
  unexported,
} from "./lock-format.ts";
import { envelopeType, payloadType, sentType } from "./types/from-plan.ts";
import { type Outline, outlineOf } from "./types/outline.ts";

/** Makes the checks that an adapter would make at start-up, which `errpack/contract` leaves out. */
export function checkPackers(exported: ReadonlyMap<string, unknown>): void {
  for (const [name, packer] of exported) {
    try {
      compiledOf(packer, "errpack");
    } catch (failure) {
      if (!(failure instanceof Error)) throw failure;
      throw new Refusal(`In ${name}: ${failure.message.replace(/^errpack: /, "")}`);
    }
  }
}

/** What a module's catalog, packers, routes and endpoints promise now. */
export function describeModule(catalog: LoadedCatalog): Lock {
  const exported = [...packersIn(catalog.module?.exports ?? {})].map(([name, packer]) => ({
    name,
    contract: contractOf(packer, "errpack"),
  }));
  const plain = exported.filter(({ contract }) => !contract.route);
  const names = new Map(plain.toReversed().map(({ name, contract }) => [contract, name]));
  const packers = plain.map(({ name, contract }) => lockedPacker(name, contract));
  const routes: LockedRoute[] = [];
  const endpoints = new Map<Contract, LockedEndpoint & { aliases: string[] }>();

  for (const { name, contract } of exported) {
    const { route } = contract;
    endpoints.get(contract)?.aliases.push(name);
    if (!route || endpoints.has(contract)) continue;
    if (!names.has(route.parent)) {
      names.set(route.parent, `${unexported} ${packers.length - plain.length + 1})`);
      packers.push(lockedPacker(names.get(route.parent) as string, route.parent));
    }
    const head = { name, packer: names.get(route.parent) as string };
    const { data, events, ...success } = successOf(contract);
    const errors = [...new Set(route.errors.map(labelOf))].sort();
    const body =
      contract.plan === route.parent.plan && !route.fields ? undefined : bodyOf(contract);
    const response = { ...success, errors, body, data, events };
    if (!route.endpoint) routes.push({ ...head, ...response });
    else {
      const request = describeRequest(route);
      endpoints.set(contract, { ...route.endpoint, ...head, ...request, ...response, aliases: [] });
    }
  }
  const all = exported.map(({ contract }) => contract);
  const errors = errorsOf(catalog, all, detailsOf);
  return {
    lockVersion,
    errors,
    packers,
    routes,
    endpoints: [...endpoints.values()].sort(byAddress),
  };
}

function byAddress(a: LockedEndpoint, b: LockedEndpoint): number {
  return compareCodes(a.path, b.path) || compareCodes(a.method, b.method);
}

function detailsOf({ details }: Entry): Outline | undefined {
  return details && outlineOf("details", sentType(details));
}

function lockedPacker(name: string, contract: Contract): LockedPacker {
  const { data, ...success } = successOf(contract);
  return {
    name,
    mediaType: mediaTypeOf(contract.contentType),
    errorStatus: contract.options.status ?? "own",
    ...success,
    fallbacks: fallbacksOf(contract),
    body: bodyOf(contract),
    data,
  };
}

/** Text is always sent as UTF-8, so saying so changes nothing. */
function mediaTypeOf(contentType: string): string {
  return contentType.toLowerCase().replace(/\s|;\s*charset="?utf-?8"?/g, "");
}

function bodyOf(contract: Contract): Outline {
  return outlineOf("body", envelopeType(contract));
}

function successOf(contract: Contract): Success {
  const { fallbacks, route } = contract;
  const success = { successStatus: fallbacks.ok.status, successMsg: messageOf(fallbacks.ok) };
  if (route?.file) return { ...success, file: mediaTypeOf(route.file) };
  if (route?.events) return { ...success, events: outlineOf("events", sentType(route.events)) };
  return { ...success, data: outlineOf("data", payloadType(contract)) };
}

/** What is really sent, so that a built-in entry is guarded like one of the app's own. */
function fallbacksOf({ fallbacks }: Contract): LockedPacker["fallbacks"] {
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
