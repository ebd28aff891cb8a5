import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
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

test("the browser's bundle has no code that writes a response", async () => {
  expect(await (await fetch(`${url}/main.js`)).text()).toContain("build only decodes");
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

  test("Swagger UI shows a route's success and errors", async () => {
    const page = await browser.newPage();
    await page.goto(`${url}/docs`);
    await page.locator(".opblock-post").click();
    await expect
      .poll(() => page.locator(".responses-wrapper").innerText(), { timeout: 20_000 })
      .toMatch(/201\s+Created.*createdAt.*409\s+That email is already in use/s);
  });
});
