import { marked } from "marked";
import { expect, test } from "vitest";
import { awkwardCatalog } from "../testing/awkward-texts.ts";
import { errpack, fixture, read, useEmptyProject, write } from "../testing/project.ts";

useEmptyProject();

async function pageOf(file) {
  await errpack("docs", file, "--out", "errors.md");
  return read("errors.md");
}

const headingsOf = async (file) => (await pageOf(file)).match(/(?<=^## ).*/gm);

test("groups follow the scheme, else a grouping column, else the status", async () => {
  expect(await headingsOf(fixture("shop.yaml"))).toEqual([
    "Service · General (100xx)",
    "Business · Accounts (201xx)",
    "Business · Orders (202xx)",
    "Business · Payments (203xx)",
  ]);
  const grouped = write("e.csv", "code,msg,module\n1,A,Users\n2,B,Orders\n3,C,Users");
  expect(await headingsOf(grouped)).toEqual(["Users", "Orders"]);
  expect(await headingsOf(fixture("row-list.json"))).toEqual([
    "Client errors (HTTP 4xx)",
    "Server errors (HTTP 5xx)",
  ]);
});

test("a row has an anchor for its code and one for its name", async () => {
  expect(await pageOf(fixture("shop.yaml"))).toContain(
    '| <a id="20101"></a><a id="UserNotFound"></a>20101 | UserNotFound | 404 | User {id} not found | 用户 {id} 不存在 |',
  );
});

test("no text becomes markup", async () => {
  const html = marked.parse(await pageOf(write("e.json", awkwardCatalog())));
  const tags = new Set(html.match(/(?<=<)\w+/g));
  expect([...tags].sort().join(" ")).toBe("a br h1 h2 table tbody td th thead tr");
  expect(html).not.toContain("href");
  expect(html).toContain("<td>A | pipe, *stars*, _lines_, [a link](https://example.com)");
});
