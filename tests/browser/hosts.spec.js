// The Embed dialog's own snippets, pasted into real hosts.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { LABS, Lab, dist, expect, root, test } from "./fixtures.js";

const lastRound = async (dialog) => {
  await dialog.getByLabel("From", { exact: true }).selectOption("Round 3");
  await dialog.getByLabel("To", { exact: true }).selectOption("Round 3");
};
const LAST_ROWS = "kim-kopparty?at=round=3/row=6";

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

test("the dialog previews its choices, and warns of an address that students cannot reach", async ({ open, page, serve }) => {
  const lab = await open("kim-kopparty");
  await lab.cell(0).click();
  await expect(lab.damage).toContainText("12 errors");
  const snippet = await lab.snippet("HTML", async (dialog) => {
    const preview = new Lab(page, dialog.locator("decode-lab"));
    await expect(dialog).toContainText("Students cannot reach this address");
    await dialog.getByLabel("Opens at").selectOption("Round 2");
    await expect(preview.sentence).toContainText("Round 2");
    await dialog.getByLabel("algorithm").uncheck();
    await expect(dialog.locator(".panel")).toHaveCount(2);
    await preview.next.click();
    await expect(preview.sentence).toContainText("Row 1");
  });
  await expect(lab.sentence).toContainText("The values of a polynomial");
  const published = await lab.snippet("iframe", async (dialog) => {
    await dialog.getByLabel("Where Decode Lab is published").fill("https://example.edu/codes");
    await expect(dialog).not.toContainText("Students cannot reach");
  });
  expect(published).toContain('src="https://example.edu/codes/#/embed?lab=kim-kopparty&amp;problem=');

  await page.goto(await serve(snippet));
  await expect(lab.sentence).toContainText("Round 2");
  await expect(lab.damage).toContainText("12 errors");
  await page.goto(await page.locator("decode-lab > a").getAttribute("href"));
  await expect(lab.sentence).toContainText("Round 2");
});

for (const hasCors of [true, false]) {
  test(`a sandboxed frame works and reports its height, ${hasCors ? "with" : "without"} the CORS header`, async ({ open, page, serve, faults }) => {
    const address = hasCors ? undefined : await serve({ folder: dist });
    const snippet = await (await open("sudan")).snippet("iframe", (dialog) => address && dialog.getByLabel("Where Decode Lab").fill(address));
    const resize = `<script>onmessage = ({ data }) => data.subject === "lti.frameResize" && (document.querySelector("iframe").height = data.height)</script>`;
    await page.goto(await serve(resize + snippet.replace("<iframe", '<iframe sandbox="allow-scripts"')));
    const lab = new Lab(page, page.frameLocator("iframe"));
    await lab.next.click();
    await expect(lab.sentence).toContainText("20 unknowns");
    const fits = () => lab.scope.locator(".widget").evaluate((widget) => widget.scrollHeight === widget.clientHeight);
    await page.setViewportSize({ width: 420, height: 800 });
    await expect.poll(async () => Number(await page.locator("iframe").getAttribute("height"))).toBeGreaterThan(1000);
    await expect.poll(fits).toBe(true);
    if (!hasCors) expect(faults.splice(0).filter((fault) => !/CORS|ERR_FAILED/.test(fault))).toEqual([]);
  });
}

test("a frame's address sets only the widget's own options", async ({ page, site }) => {
  await page.goto(`${site}#/embed?lab=gmd&onclick=alert(1)`);
  await expect(page.getByRole("alert")).toContainText('"onclick" is not an option');
  await new Lab(page).next.click();
  expect(await page.locator("decode-lab").getAttribute("onclick")).toBe(null);
});

for (const isOneFile of [false, true]) {
  const guest = isOneFile ? "the one file, offline" : "the element";
  test(`in reveal.js a clicker passes between the slides and ${guest}`, async ({ open, page, serve, outside }) => {
    const snippet = await (await open(LAST_ROWS)).snippet("reveal.js", async (dialog) => {
      await lastRound(dialog);
      await dialog.getByLabel("From", { exact: true }).selectOption("This step");
      if (isOneFile) await dialog.getByLabel("Where Decode Lab").fill("decode-lab.html");
    });
    cpSync(`${root}node_modules/reveal.js/dist`, outside, { recursive: true });
    cpSync(`${dist}/decode-lab.html`, join(outside, "decode-lab.html"));
    write(outside, {
      "index.html": `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="reveal.css">
        <div class="reveal"><div class="slides"><section>Before</section>${snippet}<section>After</section></div></div>
        <script src="reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
    });
    await page.goto(isOneFile ? pathToFileURL(join(outside, "index.html")).href : await serve({ folder: outside }));
    await page.waitForFunction(() => window.Reveal.isReady());
    const lab = new Lab(page, isOneFile ? page.frameLocator("iframe") : page.locator("decode-lab"));
    const click = async (key, slide, words) => {
      await page.keyboard.press(key);
      if (words) await expect(lab.sentence).toContainText(words);
      await expect.poll(() => page.evaluate(() => window.Reveal.getIndices().h)).toBe(slide);
    };
    await click("PageDown", 1, "Row 7");
    await click("PageDown", 1, "No guess is wrong");
    await lab.next.click();
    await expect(lab.sentence).toContainText("The guesses decode to");
    await click("PageDown", 2);
    // reveal.js unloads the frame, and Chromium drops a return that overtakes the unloading.
    if (isOneFile) await expect.poll(() => page.frames()[1].url()).toBe("about:blank");
    await click("PageUp", 1, "The guesses decode to");
    await click("PageUp", 1, "No guess is wrong");
    await click("PageUp", 1, "Row 7");
    await click("PageUp", 0);
  });
}

test("in MkDocs Material the widget comes and goes with instant navigation", async ({ open, page, serve, outside }) => {
  const snippet = await (await open("gmd")).snippet("MkDocs");
  const origin = await serve({ folder: join(outside, "site") });
  write(outside, {
    "mkdocs.yml": `site_name: Codes\nsite_url: ${origin}/\ntheme:\n  name: material\n  font: false\n  features: [navigation.instant]\n`,
    "docs/index.md": "# Welcome\n\n[To the lab](lab.md)\n",
    "docs/lab.md": `# Lab\n\n[Go home](index.md)\n\n${snippet}\n`,
  });
  execFileSync(`${root}.tools/mkdocs/bin/mkdocs`, ["build", "--quiet"], { cwd: outside, stdio: "pipe" });
  await page.goto(origin, { waitUntil: "networkidle" });
  await page.evaluate(() => (window.isFirstLoad = true));
  const lab = new Lab(page, page.locator("decode-lab"));
  for (let visit = 0; visit < 2; visit++) {
    await page.getByRole("link", { name: "To the lab" }).click();
    await lab.next.click();
    await expect(lab.sentence).toContainText("threshold", { ignoreCase: true });
    await page.getByRole("link", { name: "Go home" }).click();
    await expect.poll(() => page.workers().filter((worker) => worker.url().startsWith("blob:")).length).toBe(0);
  }
  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
});

test("a Vite app installs the packed tarball, checks against its types, and runs", async ({ open, page, serve, outside }) => {
  const snippet = await (await open("sudan")).snippet("HTML");
  const run = (program, ...options) => execFileSync(program, options, { cwd: outside, encoding: "utf8", stdio: "pipe" });
  const tarball = run("npm", "pack", "--silent", root).trim();
  write(outside, {
    "package.json": `{ "type": "module" }`,
    "index.html": `<!doctype html><link rel="icon" href="data:,">${snippet.replace(/src="[^"]*"/, 'src="main.ts"')}`,
    "main.ts": `import "decode-lab/element";
      import { check, solve, trace, type LabState } from "decode-lab";
      const widget = document.querySelector("decode-lab")!;
      widget.addEventListener("lab-step", async ({ detail }) => {
        const state: LabState = detail;
        const result = await solve(widget.getProblem() ?? "");
        document.title = "list" in result ? state.lab + ": " + result.list.length : result.error.message;
      });
      export const firstWrong = async (problem: object) => {
        const [run, report] = [await trace(problem, { at: "" }), await check(problem, "{}")];
        return "steps" in run && "right" in report && !report.right ? report.first_wrong.name : undefined;
      };`,
  });
  run("npm", "install", "--offline", "--no-audit", `./${tarball}`);
  run(`${root}node_modules/.bin/tsc`, "--noEmit", "--strict", "--target", "es2022", "--module", "preserve", "main.ts");
  run(`${root}node_modules/.bin/vite`, "build");
  const problem = { code: { family: "rs", field: "GF(7)", points: [1, 2, 3, 4], degree: 1 }, word: [5, 6, 2, 4], decoder: { name: "gao" } };
  for (const entry of ["decode-lab", "decode-lab/solve", `${dist}/decodelab.js`]) {
    const program = `import("${entry}").then(({ solve }) => solve(${JSON.stringify(problem)})).then((result) => console.log(JSON.stringify(result)))`;
    expect(JSON.parse(run("node", "--eval", program)), entry).toMatchObject({ list: [{ text: "2x + 3" }] });
  }
  const checking = `import("decode-lab/solve").then(async ({ check, trace }) => {
    const [problem, schema] = [${JSON.stringify(problem)}, require("decode-lab/trace.schema.json")];
    console.log(JSON.stringify([(await check(problem, await trace(problem))).right, "$schema" in schema]));
  })`;
  expect(JSON.parse(run("node", "--eval", checking))).toEqual([true, true]);
  await page.goto(await serve({ folder: join(outside, "dist") }));
  await new Lab(page).next.click();
  await expect(page).toHaveTitle("sudan: 2");
});

test("released links and snippets still open their problems at their steps", async ({ page, site, serve }) => {
  const released = JSON.parse(readFileSync(`${root}tests/released/links.json`, "utf8"));
  const here = (text) => text.replaceAll("https://example.edu/lab/", site);
  for (const { link, element, frame, step, problem } of released) {
    await page.goto("about:blank");
    await page.goto(here(link));
    const lab = new Lab(page);
    await lab.settled();
    if (step) await expect(lab.stage, link).toHaveAttribute("data-step", step);

    await page.goto(await serve(here(element + frame)));
    await page.locator("iframe").scrollIntoViewIfNeeded();
    for (const scope of [page, page.frameLocator("iframe")]) {
      const shown = await scope.locator("decode-lab").evaluate(async (widget) => [(await widget.ready).step, widget.getProblem()]);
      expect(shown, link).toEqual([step || expect.any(String), problem]);
      await expect(scope.locator(".notice")).toHaveCount(0);
    }
  }
  expect(LABS.filter((lab) => !released.some(({ link }) => link.includes(`/lab/${lab}?`)))).toEqual([]);
});
