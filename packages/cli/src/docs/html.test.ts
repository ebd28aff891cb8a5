import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { hasChromium, launchChromium } from "../../../e2e/support/chromium.ts";
import { awkwardCatalog, awkwardTexts } from "../testing/awkward-texts.ts";
import { errpack, fixture, useEmptyProject, write } from "../testing/project.ts";

describe.skipIf(!hasChromium)("the HTML reference, in Chromium", () => {
  useEmptyProject();
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** Opens the page. Any script error, blocked content or further request fails the test. */
  async function open({ file = fixture("shop.yaml"), hash = "", ...options } = {}) {
    await errpack("docs", file, "--out", "errors.html");
    const url = pathToFileURL("errors.html").href;
    const page = await browser.newPage({ viewport: { width: 1100, height: 500 }, ...options });
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => troubles.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || troubles.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(url + hash);
    return page;
  }

  const shownCodes = (page) => page.locator("article:visible .code").allTextContents();
  const background = (page) =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));

  async function expectLandedOn(page, code) {
    const header = await page.locator("header").boundingBox();
    const entry = await page.locator(`[id="${code}"]`).boundingBox();
    expect(entry.y).toBeGreaterThanOrEqual(header.y + header.height);
    expect(entry.y + entry.height).toBeLessThanOrEqual(page.viewportSize().height);
  }

  test("search finds codes, names, statuses, any language and pasted responses", async () => {
    const page = await open();
    const searches = {
      2020: ["20201", "20202"],
      userlocked: ["20102", "20103"],
      "403 banned": ["20103"],
      银行卡: ["20301"],
      payments: ["20301", "20302"],
      "Order A-17 has already shipped": ["20202"],
      '{"code":20101,"msg":"User 20302 not found"}': ["20101"],
      zebra: [],
    };
    for (const [query, codes] of Object.entries(searches)) {
      await page.fill("input", query);
      expect(await shownCodes(page), query).toEqual(codes);
    }
    expect(await page.isVisible(".empty")).toBe(true);
  });

  test("the slash key leads to the search", async () => {
    const page = await open();
    await page.keyboard.type("/stock");
    expect(await shownCodes(page)).toEqual(["20201"]);
    expect(await page.textContent(".summary")).toBe("1 of 9 errors");
  });

  test("the language switch changes the messages, and is remembered", async () => {
    const page = await open();
    const shown = () => page.locator('[id="20101"] .msg:visible').allTextContents();
    expect(await shown()).toEqual(["User {id} not found"]);
    await page.selectOption("select", "zh-CN");
    expect(await shown()).toEqual(["用户 {id} 不存在"]);
    await page.reload();
    expect(await shown()).toEqual(["用户 {id} 不存在"]);
  });

  test.each(["#20202", "#OrderShipped"])("%s lands below the header", async (hash) => {
    await expectLandedOn(await open({ hash }), "20202");
  });

  test("a link lands on an entry that the search had hidden", async () => {
    const page = await open();
    await page.fill("input", "card");
    await page.evaluate(() => location.assign("#20202"));
    await page.waitForSelector('[id="20202"]');
    await expectLandedOn(page, "20202");
  });

  test("the theme follows the system until it is switched", async () => {
    expect(await background(await open({ colorScheme: "light" }))).toBeGreaterThan(200);
    const page = await open({ colorScheme: "dark" });
    expect(await background(page)).toBeLessThan(50);
    await page.click(".theme");
    expect(await background(page)).toBeGreaterThan(200);
  });

  test("on a phone, long text wraps and links still land", async () => {
    const long = "W".repeat(90);
    const file = write("e.yaml", `{ 1: A, 2: B, 3: C, 4: { name: ${long}, msg: ${long} } }`);
    const page = await open({ file, hash: "#4", viewport: { width: 320, height: 640 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await expectLandedOn(page, "4");
  });

  test("every entry shows without the script", async () => {
    expect(await shownCodes(await open({ javaScriptEnabled: false }))).toHaveLength(9);
  });

  test("text stays text", async () => {
    const page = await open({ file: write("e.json", awkwardCatalog()) });
    const printable = awkwardTexts.filter((text) => !text.startsWith("Separators"));
    expect(await page.locator(".msg").allTextContents()).toEqual(expect.arrayContaining(printable));
    expect(await page.locator("img").count()).toBe(0);
  });

  test("only a web address becomes a link", async () => {
    const file = write("e.csv", "code,msg,url\n1,A,javascript:alert(1)\n2,B,https://x.test/b");
    const page = await open({ file });
    expect(await page.locator("dd a").allTextContents()).toEqual(["https://x.test/b"]);
  });
});
