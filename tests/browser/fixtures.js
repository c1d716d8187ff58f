// Serves the built site from a sub-path of a plain server, and drives a lab as a user would.

import { test as base, expect } from "@playwright/test";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

export { expect };
export const root = fileURLToPath(new URL("../../", import.meta.url));
/** The release, unless `./run browser-test` names the development build. */
export const dist = process.env.SITE ?? `${root}dist`;
export const TARGET = process.env.CARGO_TARGET_DIR ?? `${root}target`;

const registry = readFileSync(`${root}www/src/labs/mod.rs`, "utf8");
/** The app's registry names each lab by its folder. */
export const LABS = [...registry.matchAll(/&(\w+)::LAB\b/g)].map(([, folder]) => folder.replaceAll("_", "-"));
/** Those that end with a decoder's result. */
export const DECODING_LABS = LABS.filter((lab) => presets(lab)[0].outcome);

const SUB_PATH = "/courses/codes/";
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:";

async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}

export function vectors() {
  const files = readdirSync(`${root}tests/vectors`).filter((name) => name.endsWith(".jsonl"));
  return files.flatMap((name) => readFileSync(`${root}tests/vectors/${name}`, "utf8").trim().split("\n").map(JSON.parse));
}

export function presets(lab) {
  return JSON.parse(readFileSync(`${root}www/src/labs/${lab.replaceAll("-", "_")}/presets.json`, "utf8"));
}

/** As Ctrl + V does, with no field in focus. */
export function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

/** Typeset texts in plain letters, without their spaces. */
export async function spelled(locator) {
  return (await locator.allTextContents()).map((text) => text.normalize("NFKC").replace(/\s/g, ""));
}

/** A lab, on the site or in a widget. */
export class Lab {
  constructor(page, scope = page) {
    this.page = page;
    this.scope = scope;
    this.stage = scope.locator(".stage");
    this.sentence = scope.getByRole("status");
    this.next = this.button("Next");
    this.editor = scope.getByRole("dialog");
    this.code = scope.getByTitle("Change the code");
    this.damage = scope.getByTitle("Add noise");
  }

  button(name) {
    return this.scope.getByRole("button", { name });
  }

  cell(index) {
    return this.scope.locator(`[data-cell="${index}"]`).first();
  }

  /** The marks of this name in the picture's SVG. Curves and sheets are on its canvas. */
  marks(name) {
    return this.scope.locator(`.sheet [data-name="${name}"]`);
  }

  /** The items of the picture's text equivalent that match. */
  said(hasText) {
    return this.scope.locator(".sheet .unseen li", { hasText });
  }

  /** What is painted on the picture's canvas, as a short digest. */
  async painted() {
    const address = await this.scope.locator(".sheet canvas").evaluate((canvas) => canvas.toDataURL());
    return createHash("sha256").update(address).digest("hex");
  }

  /** The point of a plane that is at (x, y). */
  point(x, y) {
    return this.scope.getByRole("button", { name: `Point (${x}, ${y})`.replaceAll("-", "−"), exact: true });
  }

  async middleOf(locator) {
    const box = await locator.boundingBox();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  /** With the mouse, from the middle of a mark. */
  async drag(mark, right, down) {
    const { x, y } = await this.middleOf(mark);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + right, y + down, { steps: 5 });
    await this.page.mouse.up();
    await this.settled();
  }

  async dragOnto(mark, target) {
    const [from, to] = [await this.middleOf(mark), await this.middleOf(target)];
    await this.drag(mark, to.x - from.x, to.y - from.y);
  }

  /** With a finger, from a place on the screen. */
  async swipe({ x, y }, right, down) {
    const session = await this.page.context().newCDPSession(this.page);
    for (const [type, share] of [["touchStart", 0], ["touchMove", 0.5], ["touchMove", 1], ["touchEnd"]]) {
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: share === undefined ? [] : [{ x: x + share * right, y: y + share * down }] });
    }
    await this.settled();
  }

  async settled() {
    await expect(this.scope.locator(".stage[aria-busy=false] .sheet")).toBeAttached();
  }

  /** The step on the screen ends a run with this outcome, and its sentence names `answer`, if given. */
  async endsIn(outcome, answer = "") {
    await expect(this.stage).toHaveAttribute("data-outcome", outcome);
    await expect(this.sentence).toContainText(answer);
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settled();
    }
  }

  async visit(title) {
    await this.page.getByRole("navigation").getByRole("button", { name: "Labs" }).click();
    await this.page.getByRole("dialog", { name: "Labs" }).getByRole("link", { name: title, exact: true }).click();
  }

  /** Presses a button under the header's More. */
  async more(name) {
    await this.scope.locator(".lab-header").getByRole("button", { name: "More", exact: true }).click();
    await this.scope.locator(".tray.open").getByRole("button", { name, exact: true }).click();
  }

  /** Chooses in a menu under the header's More, or the player's. */
  async select(label, option) {
    const more = this.scope.locator(".more", { has: this.page.getByLabel(label, { exact: true }) });
    await more.getByRole("button", { name: "More", exact: true }).click();
    await more.getByRole("combobox", { name: label }).selectOption(option);
    await this.page.keyboard.press("Escape");
  }

  /** Opens the Embed or the Export dialog. */
  async share(name) {
    await this.button("Share").click();
    await this.editor.getByRole("button", { name }).click();
  }

  async choose(preset) {
    await this.scope.getByTitle("Examples").click();
    await this.editor.getByRole("button", { name: preset }).click();
    await this.settled();
  }

  async fill(fields) {
    for (const [name, value] of Object.entries(fields)) await this.editor.locator(`[name=${name}]`).fill(value);
  }

  async submit() {
    await this.editor.locator("button.primary").click();
    await expect(this.editor).toHaveCount(0);
    await this.settled();
  }

  async setCode(fields) {
    await this.code.click();
    await this.fill(fields);
    await this.submit();
  }

  /** With no amount, as much as can always be corrected. */
  async addNoise(kind, amount) {
    await this.damage.click();
    await this.editor.getByRole("radio", { name: kind }).check();
    await this.fill(amount === undefined ? {} : { amount: String(amount) });
    await this.submit();
  }

  /** Opens the Embed dialog, lets `choose` work in it, and returns a host's snippet. */
  async snippet(host, choose = async () => {}) {
    await this.share("Embed");
    const dialog = this.page.getByRole("dialog", { name: "Embed this lab" });
    await choose(dialog);
    await dialog.getByRole("button", { name: host, exact: true }).click();
    const text = await dialog.getByRole("textbox", { name: "Snippet" }).inputValue();
    await dialog.getByRole("button", { name: "Close" }).click();
    return text;
  }

  /** Presses a button that saves a file, and returns its bytes. */
  async download(name) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.scope.getByRole("button", { name, exact: true }).click()]);
    return readFileSync(await file.path());
  }

  async paste(fields) {
    await this.more("Paste");
    await this.fill(fields);
    await this.submit();
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const files = sirv(dist, { dev: true });
      const server = await listen((request, response) => {
        if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
        request.url = request.url.slice(SUB_PATH.length - 1);
        response.setHeader("Access-Control-Allow-Origin", "*").setHeader("Content-Security-Policy", POLICY);
        files(request, response);
      });
      await use(server.origin + SUB_PATH);
      server.close();
    },
    { scope: "worker" },
  ],

  /** What went wrong in the page. A test that expects something must take it out. */
  faults: [
    async ({ page }, use) => {
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  /** Serves pages from an origin of their own: a text, a folder, or with a handler. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  serve: async ({}, use) => {
    const servers = [];
    const page = (text) => (_, response) =>
      response.setHeader("Content-Type", "text/html; charset=utf-8").end(`<!doctype html><link rel="icon" href="data:,">${text}`);
    await use(async (what) => {
      servers.push(await listen(typeof what === "string" ? page(what) : what.folder ? sirv(what.folder, { dev: true }) : what));
      return servers.at(-1).origin;
    });
    for (const server of servers) server.close();
  },

  /** An empty folder outside the checkout. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  outside: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "decode-lab-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },

  /** As `open`, but the app stays loaded, which is quicker for a test of many routes. */
  pass: async ({ page, site }, use) => {
    await use(async (route) => {
      await page.goto(`${site}#/notation`);
      await page.locator("article h1").waitFor();
      await page.goto(`${site}#/lab/${route}`);
      await new Lab(page).settled();
    });
  },

  open: async ({ page, site }, use) => {
    await use(async (route) => {
      await page.goto("about:blank");
      await page.goto(`${site}#/lab/${route}`);
      const lab = new Lab(page);
      await lab.settled();
      return lab;
    });
  },
});
