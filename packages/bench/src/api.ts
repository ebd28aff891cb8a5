import fastifyError from "@fastify/error";
import { createPacker, defineErrors, ep } from "errpack";
import * as z from "zod";

/** The catalog that errpack throws from. */
export const Errors = defineErrors({
  UserNotFound: { code: 20101, status: 404, msg: "User {id} not found" },
  UserLost: { status: 500, msg: "User {id} not found" },
});

/** The body that every contender must write. */
export const shape = z.object({ code: ep.code(), msg: ep.msg(), request_id: ep.requestId() });

/** The packer for that body. */
export const packer = createPacker(shape);

/** The same 404 in @fastify/error. */
export const FastifyNotFound = fastifyError("USER_NOT_FOUND", "User %s not found", 404);

/** The same body, by hand. */
export function envelope(code: number, msg: string, requestId: unknown): object {
  return { code, msg, request_id: requestId };
}
