import { createPacker, defineErrors, ep, parseInput } from "errpack";
import * as z from "zod";

const Errors = defineErrors({
  UserNotFound: { code: 20101, status: 404, msg: "User {id} not found" },
});

/** The lines that the services log, kept for the demo to print. */
export const logged: string[] = [];
const keep = (level: string) => (_fields: object, msg: string) => logged.push(`${level}: ${msg}`);

/** The shape of every response. */
export const packer = createPacker(
  z.object({
    code: ep.code(),
    msg: ep.msg(),
    issues: ep.issues(z.array(z.string())).optional(),
    user: ep.data(z.object({ name: z.string() })).optional(),
  }),
  { logger: { info: keep("info"), warn: keep("warn"), error: keep("error") } },
);

/** A user with a field that must never leave. User 13 crashes the service. */
export function findUser(id: string): { name: string; passwordHash: string } {
  if (id === "13") throw new Error("connect ECONNREFUSED db.internal:5432");
  if (id !== "1") throw Errors.UserNotFound({ params: { id } });
  return { name: "Ada", passwordHash: "$2b$12$..." };
}

/** Checks a new user. */
export function addUser(body: unknown): { name: string } {
  return parseInput(z.object({ name: z.string().min(2, "Too short") }), body, "body");
}
