import type { CatalogEntry } from "../../catalog/catalog-types.ts";
import type { Code } from "../../catalog/entry.ts";
import type { Issue } from "../../catalog/err-pack.ts";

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
  /** The codes of a trusted error, of which the first that the shape can hold is sent. */
  readonly codes?: readonly Code[];
  /** Set when the status is only the one that the handler had set. The log says so. */
  readonly isGuess?: boolean;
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

/** An error as other packages decorate it. */
export type ForeignError = Error & Readonly<Record<string, unknown>>;

/** Tells what may be trusted of a thrown value, if it knows the value. */
export type Recogniser<Thrown = ForeignError> = (thrown: Thrown) => Recognition | undefined;

/** A recogniser that also reads the request. */
export type RequestRecogniser<Thrown = ForeignError> = (
  thrown: Thrown,
  facts: RequestFacts,
) => Recognition | undefined;

/** Whether a value is an error of any realm. Plain objects can come from anywhere, even JSON. */
export function isError(value: unknown): value is ForeignError {
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
  } catch {
    return false;
  }
}
