import type { Issue } from "@errpack/core/contract";
import type { Recovered } from "@errpack/core/internal-plan";

/** What a body, or a part of it, says. A member is there only if the body had it. */
export interface Reading extends Recovered {
  name?: string;
  status?: number;
  reference?: string;
  requestId?: string;
  ok?: boolean;
  data?: unknown;
  meta?: Record<string, unknown>;
  /** The parts of one issue, until the list around them makes it whole. */
  issue?: Partial<Issue>;
  /** Some field that describes an error has a value. */
  speaksOfError?: true;
  /** Whether a part that only an error has is there; absent if the shape has no such part. */
  hasErrorPart?: boolean;
  /** The values of the `ep.from` fields that have no `read`, by path. */
  computed?: Record<string, unknown>;
  /** A field that every envelope of this kind has is missing. */
  incomplete?: true;
}
