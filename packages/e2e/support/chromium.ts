import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const executablePath =
  process.env.CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);

if (process.env.REQUIRE_CHROMIUM && executablePath === undefined) {
  throw new Error("Chromium is neither on the PATH nor named by CHROMIUM.");
}

/** Outside `.ci/run`, browser tests are skipped when there is no Chromium. */
export const hasChromium = executablePath !== undefined;

/** Starts Chromium, with its own calls to the network off. */
export const launchChromium = () =>
  chromium.launch({
    executablePath,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--no-first-run",
    ],
  });
