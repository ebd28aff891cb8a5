// The contract. The server, the browser and the OpenAPI document all read this one file.
import { createPacker, defineErrors, ep } from "errpack/contract";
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
export const Page = z.object({
  page: z.int().min(1).max(1_000_000).default(1),
  size: z.int().min(1).max(100).default(5),
});

/** A user's row also has `notes`, which is not declared here and so is never sent. */
export const User = z
  .object({ id: z.int(), name: z.string(), email: z.string(), createdAt: z.iso.datetime() })
  .meta({ id: "User" });

export const Change = z.object({ kind: z.enum(["added", "replaced", "removed"]), user: User });

const params = z.object({ id: z.int32() });

export const api = {
  users: {
    list: packer.route({
      method: "GET",
      path: "/users",
      query: Page,
      data: z.array(User),
      fields: { total: z.int() },
    }),
    add: packer.route({
      method: "POST",
      path: "/users",
      body: UserInput,
      data: User,
      errors: [Errors.EmailTaken],
      successStatus: 201,
      successMsg: "Created",
    }),
    get: packer.route({
      method: "GET",
      path: "/users/:id",
      params,
      data: User,
      errors: [Errors.UserNotFound],
    }),
    replace: packer.route({
      method: "PUT",
      path: "/users/:id",
      params,
      body: UserInput,
      data: User,
      errors: [Errors.UserNotFound, Errors.EmailTaken],
    }),
    remove: packer.route({
      method: "DELETE",
      path: "/users/:id",
      params,
      data: z.void(),
      errors: [Errors.UserNotFound],
      successStatus: 204,
    }),
    download: packer.route({ method: "GET", path: "/users.csv", file: "text/csv" }),
    watch: packer.route({ method: "GET", path: "/changes", events: Change }),
  },
};
