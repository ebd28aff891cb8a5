import type { Code } from "@errpack/core/internal-catalog";
import type { Outline } from "./types/outline.ts";

/** The format that `lock` writes. Raise it whenever an older errpack would misread the file. */
export const lockVersion = 2;

/** What clients may rely on. A lock file holds this very data. */
export interface Contract {
  /** Format 1 has only the code, name and status of each error, and a nameless one's message. */
  readonly lockVersion: number;
  readonly errors: readonly LockedError[];
  readonly packers: readonly LockedPacker[];
  readonly routes: readonly LockedRoute[];
}

/** What clients may rely on about one error. */
export interface LockedError {
  readonly code: Code;
  readonly name: string;
  readonly status: number;
  /** In the default language. For an entry with no name, nothing else tells which error it is. */
  readonly msg?: string | undefined;
  /** Other values that a client may switch on: what `ep.meta` sends, and a problem's `type`. */
  readonly values?: Readonly<Record<string, string>> | undefined;
  /** The names of its headers, in lower case. */
  readonly headers?: readonly string[] | undefined;
  readonly details?: Outline | undefined;
}

/** What a packer and a route each say about a success. */
export interface Success {
  readonly successStatus: number;
  readonly successMsg: string;
  readonly data: Outline;
}

/** What a packer promises, for itself and for its routes. */
export interface LockedPacker extends Success {
  /** The path of its export, or a name in brackets if only its routes are exported. */
  readonly name: string;
  readonly mediaType: string;
  /** One status for every error, or each error's own. */
  readonly errorStatus: number | "own";
  /** By kind, by class (`4xx`), and by each status that differs from its class. */
  readonly fallbacks: Readonly<Record<string, string>>;
  readonly body: Outline;
}

/** What a route adds to its packer. */
export interface LockedRoute extends Success {
  /** The path of its export. */
  readonly name: string;
  /** The name of its packer in the same contract. */
  readonly packer: string;
  readonly errors: readonly string[];
  /** Only where `extend` has changed the packer's. */
  readonly body?: Outline | undefined;
}

/** What starts the name of a packer that is in a contract only for its routes. */
export const unexported = "(unexported";

/** An error as a route or a fallback refers to it. Two catalogs may share a name, or a code. */
export function labelOf({ name, code }: Pick<LockedError, "name" | "code">): string {
  return `${name} (code ${code})`;
}
