// The calls that the page makes. Each is typed by the contract, and none rejects.
import { safe } from "errpack/client";
import type * as z from "zod";
import * as api from "../api.ts";

type Input = z.input<typeof api.UserInput>;

function send(method: string, url: string, input: Input): Promise<Response> {
  const headers = { "content-type": "application/json" };
  return fetch(url, { method, headers, body: JSON.stringify(input) });
}

export const client = {
  list: (page: number, size: number) =>
    safe(api.listUsers, fetch(`/users?page=${page}&size=${size}`)),
  add: (input: Input) => safe(api.addUser, send("POST", "/users", input)),
  replace: (id: number, input: Input) => safe(api.replaceUser, send("PUT", `/users/${id}`, input)),
  remove: (id: number) => safe(api.removeUser, fetch(`/users/${id}`, { method: "DELETE" })),
};
