import type { Entry } from "../../catalog/entry.ts";
import type { ErrPack, Issue } from "../../catalog/err-pack.ts";
import type { PackContext } from "../../envelope/context.ts";
import { type BaseNode, describePath, type Plan } from "../../envelope/plan.ts";
import type { Notes } from "../notes.ts";

/** Everything that one body is filled from. */
export interface Fill {
  readonly plan: Plan;
  readonly error: ErrPack;
  readonly entry: Entry;
  readonly status: number;
  readonly success: boolean;
  /** The JSON of a success's payload, if it has one. */
  readonly data: string | undefined;
  /** The JSON of each of a route's `fields`, in a success. */
  readonly beside?: ReadonlyMap<string, string | undefined> | undefined;
  readonly msg: string;
  readonly language: string | undefined;
  readonly issues: readonly Issue[];
  readonly ctx: PackContext;
  readonly notes: Notes;
  /** Set at start-up: no user function is called, and a `strict` trial refuses any lost value. */
  readonly trial: "strict" | "lenient" | undefined;
  /** The issue being written. */
  issue: Issue | undefined;
  /** Set when a required error role had no value, which makes a union try its next member. */
  lacking: boolean;
}

/** Gives a field's JSON, or `undefined` to leave it out. `given` is its part of `ctx.fields`. */
export type FieldWriter = (fill: Fill, given: unknown) => string | undefined;

/** Thrown by a writer when no value that the field's schema accepts is at hand. */
export class Unfillable extends Error {
  /** Whether another entry might fit, so that the shape alone is not at fault. */
  readonly ofEntry: boolean;

  constructor(node: Pick<BaseNode, "path">, fault: string, ofEntry = false) {
    super(`${describePath(node.path)} ${fault}`);
    this.ofEntry = ofEntry;
  }
}
