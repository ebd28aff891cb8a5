import type { Code } from "@errpack/core/internal-catalog";
import type { Outline } from "./types/outline.ts";

/** The format that `lock` writes. Raise it whenever an older errpack would misread the file. */
export const lockVersion = 3;

/** What clients may rely on. A lock file holds this very data. */
export interface Lock {
  /**
   * Format 1 has only the code, name and status of each error, and a nameless one's message.
   * Format 2 has no endpoints, and no rules in its outlines.
   */
  readonly lockVersion: number;
  readonly errors: readonly LockedError[];
  readonly packers: readonly LockedPacker[];
  readonly routes: readonly LockedRoute[];
  readonly endpoints: readonly LockedEndpoint[];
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
  /** It has one of these three. */
  readonly data?: Outline | undefined;
  readonly events?: Outline | undefined;
  /** A media type. */
  readonly file?: string | undefined;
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
  /** The name of its packer in the same lock. */
  readonly packer: string;
  readonly errors: readonly string[];
  /** Only where `extend` or `fields` has changed the packer's. */
  readonly body?: Outline | undefined;
}

/** The parts of a request, in the order in which a lock lists them. */
export const requestParts = ["params", "query", "headers", "body"] as const;

/** A route that is known by its method and path. Its name only helps a reader to find it. */
export interface LockedEndpoint extends LockedRoute {
  readonly method: string;
  readonly path: string;
  /** Only where it has a body. */
  readonly bodyType?: string | undefined;
  /** Each part has a root of its own, such as `request.query`. */
  readonly request: Outline;
  /** Other paths under which it is exported. They are not written to the file. */
  readonly aliases?: readonly string[] | undefined;
}

/** An endpoint as a message names it. */
export function addressOf({ method, path }: Pick<LockedEndpoint, "method" | "path">): string {
  return `${method} ${path}`;
}

/** What starts the name of a packer that is in a lock only for its routes. */
export const unexported = "(unexported";

/** An error as a route or a fallback refers to it. Two catalogs may share a name, or a code. */
export function labelOf({ name, code }: Pick<LockedError, "name" | "code">): string {
  return `${name} (code ${code})`;
}
