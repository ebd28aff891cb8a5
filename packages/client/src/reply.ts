/** What is known of a reply beside its body. */
export interface Reply {
  readonly status?: number | undefined;
  readonly header?: (name: string) => string | undefined;
}
