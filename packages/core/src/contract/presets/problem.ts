import * as z from "zod/v4";
import type { $ZodType } from "zod/v4/core";
import { statusPhrase } from "../../catalog/status.ts";
import { pathOf } from "../../envelope/context.ts";
import { ep } from "../../envelope/ep.ts";
import { limits } from "../../limits.ts";
import type { ContractPacker } from "../packer-types.ts";
import { fromPreset, type PresetOptions } from "./preset.ts";

function problemShape() {
  const issue = z.object({ detail: ep.issue.msg(), pointer: ep.issue.path("pointer") });
  return z
    .object({
      type: ep.reference().default("about:blank"),
      // The title belongs to the type, and that of about:blank is the status phrase.
      title: ep.from(
        z.string(),
        (error) => (error.reference ? error.title : statusPhrase(error.status)),
        (title) => ({ title }),
      ),
      status: ep.status(z.int()),
      detail: ep.msg(),
      instance: ep.from(z.string(), (_, { path }) => path && toUriPath(pathOf(path))).optional(),
      code: ep.code(z.union([z.number(), z.string()])).optional(),
      errors: ep.issues(z.array(issue)).optional(),
    })
    .catchall(ep.details());
}

/** A path as a URI reference: a client can send one that is not, or that names a host. */
function toUriPath(path: string): string {
  const illegal = /%(?![\da-f]{2})|[^\w.~!$&'()*+,;=:@/%-]+/gi;
  return path.slice(0, limits.pathLength).replace(/^\/+/, "/").replace(illegal, encodeURIComponent);
}

/** The preset's schema. */
export type ProblemShape = ReturnType<typeof problemShape>;

/** A packer for RFC 9457 problem details. `code` and `errors` are extension members. */
export function problem<Shape extends $ZodType = ProblemShape>(
  options: Omit<PresetOptions<ProblemShape, Shape>, "status"> = {},
): ContractPacker<Shape> {
  if (Object(options).status !== undefined) {
    throw new TypeError("errpack: problem takes no status. RFC 9457 sends each error's own.");
  }
  return fromPreset(problemShape(), { contentType: "application/problem+json" }, options);
}
