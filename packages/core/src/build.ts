// tsdown.base.ts turns these switches off in the smaller builds, which drops the code behind them.

/**
 * Off in the smaller builds. A browser's keeps what decides a body, and leaves out the checks
 * that a server makes on the same declarations, the notes, and most of the log.
 */
export const isFullBuild: boolean = true;

/** Throws for a feature that a browser's production build leaves out. */
export function leftOut(feature: string): never {
  throw new TypeError(`errpack: the browser build cannot ${feature}. Use the condition "worker".`);
}

/** Off under the export condition `errpack-client`, where packers only decode. */
export const canWrite: boolean = true;
