import type { Response } from "express";

const graceMilliseconds = 500;

/**
 * Middleware such as compression delays the real `end`, so nothing tells whether the app finished
 * its reply before it failed. What it has sent may drain, but it can neither add to it nor end it.
 */
export function cutOffUnlessEnding(res: Response): void {
  const cut = (): unknown => res.destroy();
  if (Object.hasOwn(res, "end")) {
    Object.assign(res, { write: cut, end: cut });
    res.setTimeout(graceMilliseconds, cut);
  } else cut();
}
