import type { ClientError, DataOf } from "errpack/client";
import { type getUser, replaceUser } from "../api.ts";
import { client } from "./client.ts";

type User = DataOf<typeof getUser>;

const pageSize = 5;
const form = document.querySelector("form") as HTMLFormElement;
const input = (name: string) => form.elements.namedItem(name) as HTMLInputElement;
const byId = (id: string) => document.getElementById(id) as HTMLElement;
let page = 1;
let edited: User | undefined;

function explain(error: ClientError): string {
  if (replaceUser.is(error)) {
    // If the route lists one more error, this stops compiling until it has a case.
    switch (error.name) {
      case "EmailTaken":
        return `${error.details.email} already has an account.`;
      case "UserNotFound":
        return "Someone else has deleted that user.";
      default:
        return error satisfies never;
    }
  }
  if (error.kind !== "api") return "The server cannot be reached. Try again.";
  return error.issues?.map(({ path, msg }) => `${path.join(".")}: ${msg}`).join("\n") ?? error.msg;
}

function report(error: ClientError | undefined): void {
  byId("problem").textContent = error ? explain(error) : "";
}

async function show(wanted: number): Promise<void> {
  const { data, error, body } = await client.list(wanted, pageSize);
  if (error) return report(error);
  const pages = Math.max(1, Math.ceil((body.total ?? 0) / pageSize));
  if (wanted > pages) return show(pages);
  page = wanted;
  byId("users").replaceChildren(...data.map(rowOf));
  byId("page").textContent = `Page ${page} of ${pages}`;
  byId("newer").toggleAttribute("disabled", page === 1);
  byId("older").toggleAttribute("disabled", page === pages);
}

function rowOf(user: User): HTMLElement {
  const button = (textContent: string, onclick: () => unknown): HTMLElement =>
    Object.assign(document.createElement("button"), { textContent, onclick });
  const remove = async (): Promise<void> => {
    report((await client.remove(user.id)).error);
    await show(page);
  };
  const row = document.createElement("li");
  const text = Object.assign(document.createElement("span"), {
    textContent: `${user.name}, ${user.email}`,
  });
  row.append(
    text,
    button("Edit", () => edit(user)),
    button("Delete", remove),
  );
  return row;
}

function edit(user: User | undefined): void {
  edited = user;
  input("name").value = user?.name ?? "";
  input("email").value = user?.email ?? "";
  byId("save").textContent = user ? "Save" : "Add";
}

form.onreset = () => edit(undefined);
form.onsubmit = async (event) => {
  event.preventDefault();
  const values = { name: input("name").value, email: input("email").value };
  const { error } = await (edited ? client.replace(edited.id, values) : client.add(values));
  report(error);
  if (error) return;
  const next = edited ? page : 1;
  edit(undefined);
  await show(next);
};
byId("newer").onclick = () => show(page - 1);
byId("older").onclick = () => show(page + 1);
await show(1);
