// Opens the development build in a browser, for a script.

import { chromium } from "@playwright/test";
import { createServer } from "node:http";
import sirv from "sirv";
import { LAUNCH_OPTIONS } from "../chromium.js";
import { SCREENS } from "./sheet.js";

/** @param {(page: import("@playwright/test").Page, site: string, browser: import("@playwright/test").Browser) => Promise<void>} work */
export async function withSite(work) {
  const server = createServer(sirv(process.env.SITE, { dev: true }));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const browser = await chromium.launch(LAUNCH_OPTIONS);
  try {
    const page = await browser.newPage({ viewport: SCREENS[0].viewport, reducedMotion: "reduce" });
    page.on("pageerror", (error) => console.error(`The page failed: ${error.message}`));
    await work(page, `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`, browser);
  } finally {
    await browser.close();
    server.close();
  }
}
