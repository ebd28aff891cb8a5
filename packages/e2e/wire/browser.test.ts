import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { start } from "../../../examples/phone-signup/app.ts";
import { hasChromium, launchChromium } from "../support/chromium.ts";
import { root } from "../support/project.ts";
import { clientOf } from "../support/servers.ts";

const script = `
  import { unwrap } from "errpack/client";
  import { Errors, packer } from "./api.ts";
  const headers = { "content-type": "application/json" };
  const body = JSON.stringify({ phone: "13800000000", smsCode: "123456" });
  window.register = () =>
    unwrap(packer, fetch("/register", { method: "POST", headers, body }))
      .catch((error) => ({ taken: Errors.PhoneTaken.is(error), msg: error.msg }));`;

describe.skipIf(!hasChromium)("in Chromium, against the phone-signup example", () => {
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  test("the client gives the data, then the typed error in the browser's language", async () => {
    const { url } = clientOf(await start(0));
    const stdin = { contents: script, resolveDir: join(root, "examples/phone-signup") };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, platform: "browser" });
    const page = await browser.newPage({ locale: "en-GB" });
    await page.goto(url);
    await page.evaluate(outputFiles[0].text);
    expect(await page.evaluate("register()")).toEqual({ phone: "13800000000" });
    expect(await page.evaluate("register()")).toEqual({
      taken: true,
      msg: "13800000000 is already registered",
    });
  });

  test("Swagger UI lists the route's errors", async () => {
    const page = await browser.newPage();
    await page.goto(`${clientOf(await start(0)).url}/docs`);
    await page.getByText("/register").click();
    expect(await page.locator(".responses-wrapper").innerText()).toContain("验证码错误");
  });
});
