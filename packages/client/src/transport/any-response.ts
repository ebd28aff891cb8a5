/** A response of `fetch`, node-fetch, React Native or ky. */
export interface FetchResponse {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  readonly url?: string;
  readonly body?: unknown;
  readonly bodyUsed?: boolean;
  text(): Promise<string>;
}

/** A response of axios, which has read the body already. */
export interface ParsedResponse {
  readonly status: number;
  readonly headers: object;
  readonly data: unknown;
  readonly config?: { readonly method?: string; readonly responseType?: string };
}

/** A response of `fetch`, node-fetch, React Native, ky or axios. */
export type AnyResponse = FetchResponse | ParsedResponse;

/** The options of `safe` and `unwrap`. */
export interface ReadOptions {
  /** The most that is read of a body: 32 MiB by default, and never over 1 MiB unless it is a 2xx. */
  readonly maxBytes?: number;
  /** The request's signal. With it an abort is known for certain, and keeps its reason. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
}
