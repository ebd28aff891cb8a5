import { type ClientError, createClient, type DataOf } from "errpack/client";
import { api } from "../api.ts";

type User = DataOf<typeof api.users.get>;

const client = createClient(api);
const pageSize = 5;
const form = document.querySelector("form") as HTMLFormElement;
const input = (name: string) => form.elements.namedItem(name) as HTMLInputElement;
const byId = (id: string) => document.getElementById(id) as HTMLElement;
let page = 1;
let loading = new AbortController();
let shown = "";
let edited: User | undefined;

function explain(error: ClientError): string {
  if (api.users.replace.is(error)) {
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
  page = wanted;
  // An older reply must not replace a newer one.
  loading.abort();
  loading = new AbortController();
  const query = { page, size: pageSize };
  const { data, error, body } = await client.users.list({ query }, { signal: loading.signal });
  if (error) return error.kind === "abort" ? undefined : report(error);
  const pages = Math.max(1, Math.ceil(body.total / pageSize));
  if (page > pages) return show(pages);
  // Rows that have not changed keep their focus.
  if (shown !== JSON.stringify(data)) byId("users").replaceChildren(...data.map(rowOf));
  shown = JSON.stringify(data);
  byId("page").textContent = `Page ${page} of ${pages}`;
  byId("newer").toggleAttribute("disabled", page === 1);
  byId("older").toggleAttribute("disabled", page === pages);
}

/** Shows what anyone changes, and connects again whenever the stream breaks. */
async function follow(): Promise<void> {
  try {
    const { data: changes } = await client.users.watch({}, { throwOnError: true });
    // The feed has no history, so catch up first.
    await show(page);
    byId("feed").textContent = "Live";
    for await (const { kind, user } of changes) {
      byId("feed").textContent = `Live: ${kind} ${user.name}`;
      await show(page);
    }
  } catch {
    byId("feed").textContent = "Reconnecting";
  }
  setTimeout(follow, 1000);
}

function rowOf(user: User): HTMLElement {
  const button = (textContent: string, onclick: () => unknown): HTMLElement =>
    Object.assign(document.createElement("button"), { textContent, onclick });
  const remove = async (): Promise<void> => {
    report((await client.users.remove({ params: { id: user.id } })).error);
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
  const body = { name: input("name").value, email: input("email").value };
  const { error } = edited
    ? await client.users.replace({ params: { id: edited.id }, body })
    : await client.users.add({ body });
  report(error);
  if (error) return;
  const next = edited ? page : 1;
  edit(undefined);
  await show(next);
};
byId("newer").onclick = () => show(page - 1);
byId("older").onclick = () => show(page + 1);
await Promise.all([show(1), follow()]);
