import type { CatalogEntry } from "../errors/catalog-types.ts";
import type { Issue } from "../errors/err-pack.ts";

/** What may be trusted of an error that another package made for this response. */
export interface Recognition {
  readonly status: number;
  /** The built-in entry that fits better than the usual one for the status. */
  readonly hint?: CatalogEntry;
  /** Its message, if that is meant for the client. */
  readonly msg?: string;
  /** Whether `msg` only repeats the status, so that the user's own entry says it better. */
  readonly isPhrase?: boolean;
  readonly headers?: unknown;
  /** Set when the input failed validation. */
  readonly issues?: readonly Issue[];
  /** Whether its message may quote the request, and so stays out of the log too. */
  readonly quotesInput?: boolean;
  /** Something that the log should say about it. */
  readonly remark?: string;
}

/** What an adapter can tell of a request, as evidence about an error that has no mark of its own. */
export interface RequestFacts {
  /** The framework's own request. */
  readonly request: unknown;
  /** A header of the request, by lower-case name. */
  requestHeader(name: string): string | undefined;
  /** A header that has been set for the response, by lower-case name. */
  responseHeader?(name: string): unknown;
  /** The status that has been set for a response that has not begun. */
  draftStatus?(): number | undefined;
  /** Recognises what only this adapter can, before the known packages are tried. */
  recognise?(thrown: unknown): Recognition | undefined;
}
