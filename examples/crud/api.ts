// The contract. The server, the browser and the OpenAPI document all read this one file.
import { createPacker, defineErrors, ep } from "errpack";
import * as z from "zod";

export const Errors = defineErrors({
  UserNotFound: { code: 20101, status: 404, msg: "User {id} not found" },
  EmailTaken: {
    code: 20102,
    status: 409,
    msg: "That email is already in use",
    details: z.object({ email: z.string() }),
  },
});

export const packer = createPacker(
  z.object({
    code: ep.code(),
    msg: ep.msg(),
    data: ep.data(z.unknown()).optional(),
    details: ep.details().optional(),
    issues: ep.issues().optional(),
  }),
  { errors: Errors },
);

export const UserInput = z.object({
  // Postgres cannot store a NUL.
  name: z
    .string()
    .trim()
    .min(1)
    .max(100)
    .regex(/^\P{Cc}*$/u, "No control characters"),
  email: z.email().max(254),
});
export const UserId = z.object({ id: z.coerce.number().pipe(z.int32()) });
export const Page = z.object({
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  size: z.coerce.number().int().min(1).max(100).default(5),
});

/** A user's row also has `notes`, which is not declared here and so is never sent. */
export const User = z
  .object({ id: z.int(), name: z.string(), email: z.string(), createdAt: z.iso.datetime() })
  .meta({ id: "User" });

export const listUsers = packer.route({
  data: z.array(User),
  extend: (shape) => shape.extend({ total: z.int().optional() }),
});
export const getUser = packer.route({ data: User, errors: [Errors.UserNotFound] });
export const addUser = packer.route({
  data: User,
  errors: [Errors.EmailTaken],
  successStatus: 201,
  successMsg: "Created",
});
export const replaceUser = packer.route({
  data: User,
  errors: [Errors.UserNotFound, Errors.EmailTaken],
});
export const removeUser = packer.route({
  data: z.void(),
  errors: [Errors.UserNotFound],
  successStatus: 204,
});
