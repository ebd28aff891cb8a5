// Tags need nothing from errpack, so a front end can import this file as it is.
import * as z from "zod";

/** What every response has. */
export const Common = z.object({
  code: z.number().meta({ ep: "err.code" }),
  msg: z.string().meta({ ep: "err.msg" }),
});

/** The response of `POST /login`. */
export const LoginResponse = z.object({
  seq: z.number().default(-1),
  ...Common.shape,
  user: z.object({ name: z.string() }).optional(),
});

/** The response of `GET /me`. */
export const MeResponse = Common.extend({ profile: z.unknown().meta({ ep: "-" }).optional() });
