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

/** The same shape, with data. */
export const withData = createPacker(shape.extend({ data: ep.data(z.unknown()).optional() }));

/** What is sent of a row. */
export const Row = z.object({ id: z.number(), name: z.string(), tags: z.array(z.string()) });

/** Rows as a database gives them, with keys that must not be sent. */
export function rowsOf(length: number): (z.output<typeof Row> & Record<string, unknown>)[] {
  return Array.from({ length }, (_, index) => ({
    id: index + 1,
    name: `User ${index}`,
    email: `user${index}@example.com`,
    role: "member",
    joined: new Date(index * 1e9).toISOString(),
    tags: ["a"],
    hash: "x",
  }));
}

/** How many events one stream has. */
export const eventsPerStream = 1000;
