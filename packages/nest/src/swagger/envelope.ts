import type { Packer } from "@errpack/core/contract";
import { isRecord } from "@errpack/core/internal-adapter";
import * as z from "zod/v4";
import type { Part } from "./metadata.ts";

const mark = "errpack:data";

/** A route whose data is a mark, so that its schema and its example show where any data goes. */
export function withMarkedData(packer: Packer): Packer {
  return packer.route({ data: z.object({ [mark]: z.literal(true) }) });
}

/** The schema of such a route's reply, around other data. */
export function schemaAround(envelope: unknown, data: Part): unknown {
  return replace(envelope, (part) => {
    if (!isRecord(part.properties) || !(mark in part.properties)) return undefined;
    const { [mark]: _, ...properties } = part.properties;
    if (Object.keys(properties).length === 0) return data;
    // In a flat shape, the data's keys stand beside the envelope's.
    const required = (part.required as string[]).filter((key) => key !== mark);
    return {
      allOf: [{ type: "object", properties, ...(required.length > 0 && { required }) }, data],
    };
  });
}

/** The example of such a route's reply, around other data. */
export function exampleAround(envelope: unknown, data: unknown): unknown {
  return replace(envelope, ({ [mark]: isMarked, ...rest }) => {
    if (!isMarked) return undefined;
    return Object.keys(rest).length > 0 ? { ...rest, ...Object(data) } : data;
  });
}

function replace(value: unknown, change: (part: Part) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => replace(item, change));
  if (!isRecord(value)) return value;
  const changed = change(value);
  if (changed !== undefined) return changed;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, replace(member, change)]),
  );
}
