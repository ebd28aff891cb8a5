import type { Entry } from "../../catalog/entry.ts";
import type { ErrPack } from "../../catalog/err-pack.ts";
import type { PackContext } from "../../envelope/context.ts";
import type { Compiled } from "../compiled.ts";
import type { Notes } from "../notes.ts";

/** What each step from a thrown value to its answer is given beside that value. */
export interface Scope {
  readonly compiled: Compiled;
  readonly ctx: PackContext;
  readonly notes: Notes;
}

/** The error that stands for a thrown value. */
export interface Normalised {
  readonly error: ErrPack;
  readonly entry: Entry;
  /** Whether the thrown value's message may quote the request. */
  readonly quotesInput?: boolean;
}
