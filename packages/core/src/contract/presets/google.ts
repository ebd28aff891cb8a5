import * as z from "zod/v4";
import type { $ZodType } from "zod/v4/core";
import { type Entry, slotsOfEntry } from "../../catalog/entry.ts";
import { type ErrPack, entryOf } from "../../catalog/err-pack.ts";
import { paramText } from "../../catalog/template.ts";
import { ep } from "../../envelope/ep.ts";
import { mark } from "../../envelope/marks.ts";
import { isRecord } from "../../unknown-values.ts";
import type { ContractPacker } from "../packer-types.ts";
import { fromPreset, type PresetOptions } from "./preset.ts";

const canonicalCodes: Readonly<Record<number, string>> = {
  200: "OK",
  401: "UNAUTHENTICATED",
  403: "PERMISSION_DENIED",
  404: "NOT_FOUND",
  408: "DEADLINE_EXCEEDED",
  409: "ALREADY_EXISTS",
  412: "FAILED_PRECONDITION",
  416: "OUT_OF_RANGE",
  429: "RESOURCE_EXHAUSTED",
  499: "CANCELLED",
  501: "UNIMPLEMENTED",
  502: "UNAVAILABLE",
  503: "UNAVAILABLE",
  504: "DEADLINE_EXCEEDED",
};

function googleShape(domain: string) {
  const typed = <Name extends string>(name: Name) =>
    z.literal(`type.googleapis.com/google.rpc.${name}` as const);
  const violation = z.object({ field: ep.issue.path("indexed"), description: ep.issue.msg() });
  const metadata = z.record(z.string(), z.string());
  const sections = z.union([
    z.object({
      "@type": typed("ErrorInfo"),
      reason: ep.from(z.string(), reasonOf, (reason) => ({ code: reason.replace(/^CODE_/, "") })),
      domain: ep.default(z.string(), domain),
      metadata: mark(metadata, {
        kind: "from",
        write: metadataOf,
        read: (details) => ({ details }),
      }).optional(),
    }),
    z.object({ "@type": typed("BadRequest"), fieldViolations: ep.issues(z.array(violation)) }),
    z.object({
      "@type": typed("LocalizedMessage"),
      locale: ep.from(z.string(), (_, { language }) => language),
      message: ep.msg(),
    }),
    z.object({
      "@type": typed("Help"),
      links: z.array(z.object({ description: ep.title(), url: ep.reference() })),
    }),
  ]);
  const error = z.object({
    code: ep.status(z.int()),
    // This one is for developers. The user's language goes in LocalizedMessage.
    message: mark(z.string(), { kind: "msg", untranslated: true }),
    status: ep.from(z.string(), canonicalCodeOf),
    details: z.array(sections),
  });
  return z.object({ error });
}

function canonicalCodeOf({ meta, status }: ErrPack): string {
  if (typeof meta?.rpcStatus === "string") return meta.rpcStatus;
  return canonicalCodes[status] ?? (status < 500 ? "INVALID_ARGUMENT" : "INTERNAL");
}

/** A reason is UPPER_SNAKE_CASE: the code if it can be written so, else the name. */
function reasonOf({ code, name }: ErrPack): string {
  const snake = (text: string): string =>
    text
      .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3_$2$4")
      .replace(/\W+/g, "_")
      .toUpperCase();
  const forms = [snake(String(code)), name === "ErrPack" ? "" : snake(name)];
  const fit = forms.find((form) => /^[A-Z][A-Z\d_]{1,61}[A-Z\d]$/.test(form));
  return fit ?? `CODE_${forms[0]}`.slice(0, 63);
}

/** Every variable of the message, and the details, as text. */
function metadataOf(
  error: ErrPack,
  _ctx: unknown,
  sendableDetails: () => unknown,
): Record<string, string> | undefined {
  const details = sendableDetails();
  const slots = slotsOfEntry(entryOf(error) as Entry);
  const members = [
    ...slots.map((slot) => [slot, paramText(error.params, slot)] as const),
    ...Object.entries(isRecord(details) ? details : {}),
  ].flatMap(([key, value]) =>
    value === undefined ? [] : [[key, typeof value === "string" ? value : JSON.stringify(value)]],
  );
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}

/** The preset's schema. */
export type GoogleShape = ReturnType<typeof googleShape>;

/** A packer for Google's AIP-193. `domain` names your service, as in `pubsub.example.com`. */
export function google<Shape extends $ZodType = GoogleShape>({
  domain = "global",
  ...options
}: PresetOptions<GoogleShape, Shape> & { readonly domain?: string } = {}): ContractPacker<Shape> {
  return fromPreset(googleShape(domain), {}, options);
}
