import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createClient } from "errpack/client";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { api } from "../../../examples/crud/api.ts";
import { start } from "../../../examples/crud/app.ts";
import { urlOf } from "../../../examples/listen.ts";
import { hasChromium, launchChromium } from "../support/chromium.ts";
import { root } from "../support/project.ts";
import { typeErrorsIn } from "../support/typescript.ts";
import { faultsIn, verdictOn } from "./documents.ts";

const server = await start(0);
const url = urlOf(server);
afterAll(() => server.close());

test("every reply fits the document, which is valid", async () => {
  const document = await (await fetch(`${url}/docs/json`)).json();
  expect(await verdictOn(document)).toEqual({ valid: true });
  const ada = { name: "Ada", email: "ada@example.com" };
  for (const [method, path, input, status] of [
    ["post", "/users", ada, 201],
    ["post", "/users", ada, 409],
    ["post", "/users", { name: "\0" }, 400],
    ["get", "/users?size=1", undefined, 200],
    ["get", "/users?page=0", undefined, 400],
    ["put", "/users/1", { ...ada, name: "Ada L" }, 200],
    ["get", "/users/1", undefined, 200],
    ["delete", "/users/1", undefined, 204],
    ["delete", "/users/1", undefined, 404],
  ]) {
    const headers = input && { "content-type": "application/json" };
    const res = await fetch(url + path, { method, headers, body: JSON.stringify(input) });
    const text = await res.text();
    expect([res.status, text.includes("staff")], text).toEqual([status, false]);
    const { responses } = document.paths[path.replace(/\?.*/, "").replace("1", "{id}")][method];
    if (status === 204) expect([text, Object.keys(responses)[0]]).toEqual(["", "204"]);
    else expect(faultsIn(document, responses, status, JSON.parse(text)), text).toBeNull();
  }
});

test("the feed has each change, without the staff's notes", async () => {
  const { users } = createClient(api, { baseUrl: url, throwOnError: true });
  const { data: changes } = await users.watch();
  const { data: user } = await users.add({ body: { name: "Eve", email: "eve@example.com" } });
  const params = { id: user.id };
  await users.replace({ params, body: { name: "Eva", email: user.email } });
  await users.remove({ params });
  const seen = [];
  for await (const change of changes) if (seen.push(change) === 3) break;
  expect(Object.keys(user)).toEqual(["id", "name", "email", "createdAt"]);
  expect(seen).toEqual([
    { kind: "added", user },
    { kind: "replaced", user: { ...user, name: "Eva" } },
    { kind: "removed", user: { ...user, name: "Eva" } },
  ]);
});

test("the browser's bundle has no code that writes a response", async () => {
  const code = await (await fetch(`${url}/main.js`)).text();
  expect(code).toContain("/users/:id");
  // Traces of the log, of other packages' errors and of the response's headers.
  expect(code).not.toMatch(/redacted|isBoom|content-language/i);
});

test("the browser's code compiles without Node's types", () => {
  const main = join(root, "examples/crud/web/main.ts");
  expect(typeErrorsIn([main], { allowImportingTsExtensions: true })).toEqual([]);
});

describe.skipIf(!hasChromium)("in Chromium", () => {
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  test("the page adds, pages, edits and deletes, and explains each failure", async () => {
    const page = await browser.newPage();
    await page.goto(url);
    const click = (name) => page.getByRole("button", { name }).first().click();
    const shows = (text) => page.getByText(text).waitFor();
    const add = async (name, email = `${name}@example.com`) => {
      await page.getByLabel("Name").fill(name);
      await page.getByLabel("Email").fill(email);
      await click("Add");
    };
    for (const name of "abcdef") await add(name).then(() => shows(`${name}, ${name}@`));
    await click("Older");
    await shows("Page 2 of 2");
    await click("Edit");
    await page.getByLabel("Name").fill("<b>Ada</b>");
    await click("Save");
    await shows("<b>Ada</b>, a@example.com");
    await click("Delete");
    await shows("Page 1 of 1");
    expect(await page.getByRole("listitem").count()).toBe(5);

    await add("b").then(() => shows("b@example.com already has an account."));
    await add("g", "g").then(() => shows("email: Invalid email"));
    await page.context().setOffline(true);
    await add("g").then(() => shows("The server cannot be reached."));
  });

  test("the page shows what others change, and catches up after a break", async () => {
    const page = await browser.newPage();
    const shows = (text) => page.getByText(text, { exact: true }).waitFor();
    const { users } = createClient(api, { baseUrl: url, throwOnError: true });
    await page.goto(url);
    await shows("Live");
    const { data: user } = await users.add({
      body: { name: "<i>Bo</i>", email: "bo@example.com" },
    });
    await shows("Live: added <i>Bo</i>");
    await shows("<i>Bo</i>, bo@example.com");

    await page.route("**/changes", (route) => route.abort());
    server.closeAllConnections();
    await shows("Reconnecting");
    await users.replace({ params: { id: user.id }, body: { name: "Bob", email: user.email } });
    await page.unroute("**/changes");
    await shows("Bob, bo@example.com");
    await page.close();
  });

  test("the export is a download in which every name is text", async () => {
    const { users } = createClient(api, { baseUrl: url, throwOnError: true });
    const cells = {
      "=1+1": `"'=1+1"`,
      "+1": `"'+1"`,
      "-1": `"'-1"`,
      "@SUM(A1)": `"'@SUM(A1)"`,
      '",=1+1,"': '""",=1+1,"""',
      张三: '"张三"',
    };
    const lines = [];
    for (const [name, cell] of Object.entries(cells)) {
      const { data } = await users.add({ body: { name, email: `-${lines.length}@example.com` } });
      lines.push(`${data.id},${cell},"'${data.email}",${data.createdAt}`);
    }
    const page = await browser.newPage();
    await page.goto(url);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Export" }).click(),
    ]);
    const [header, ...rows] = (await readFile(await download.path(), "utf8")).split("\n");
    expect(download.suggestedFilename()).toBe("users.csv");
    expect(header).toBe('\uFEFF"id","name","email","createdAt"');
    expect(rows.slice(-lines.length - 1, -1)).toEqual(lines);
    await page.close();
  });

  test("Swagger UI shows a route's success and errors", async () => {
    const page = await browser.newPage();
    await page.goto(`${url}/docs`);
    await page.locator(".opblock-post").click();
    await expect
      .poll(() => page.locator(".responses-wrapper").innerText(), { timeout: 20_000 })
      .toMatch(/201\s+Created.*createdAt.*409\s+That email is already in use/s);
  });
});
