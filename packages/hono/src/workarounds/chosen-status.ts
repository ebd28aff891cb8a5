// Hono shows a status only on a response that it makes, where a chosen 200 looks like its default.
import type { Context } from "hono";

const statusKey = Symbol("errpack.status");

/** Notes each status that this request's handlers give to `c.status`. */
export function watchStatus(c: Context): void {
  const { status } = c;
  const watched: Context["status"] = (code) => {
    Reflect.set(c, statusKey, code);
    status(code);
  };
  // In Hono 5 it is a getter, which cannot be assigned to.
  if (!Reflect.set(c, "status", watched))
    Object.defineProperty(c, "status", { value: watched, configurable: true, writable: true });
}

/** Whether the last call of `c.status` asked for a 200. */
export function hasChosen200(c: Context): boolean {
  return Reflect.get(c, statusKey) === 200;
}
