import AxeBuilder from "@axe-core/playwright";
import { gzipSync } from "node:zlib";
import { readFileSync, readdirSync } from "node:fs";
import { LABS, Lab, dist, expect, presets, test } from "./fixtures.js";

/** Steps through in the page, and returns each distinct layout that it meets. */
function layouts(page) {
  return page.evaluate(async () => {
    const seen = new Set();
    const overflows = (selector) => [...document.querySelectorAll(selector)].some((box) => box.scrollHeight > box.clientHeight + 2);
    for (;;) {
      while (document.querySelector("[aria-busy=true]")) await new Promise((resolve) => setTimeout(resolve));
      const { top, height } = document.querySelector(".picture").getBoundingClientRect();
      const isCut = overflows(".sentence, .side") && document.querySelector(".sentence").textContent;
      const { scrollWidth, scrollHeight } = document.documentElement;
      seen.add(JSON.stringify({ top, height, isCut, scrollWidth, scrollHeight: innerWidth > 600 ? scrollHeight : 0 }));
      const next = [...document.querySelectorAll("button:enabled")].find((button) => button.textContent === "Next");
      if (!next) return [...seen].map((layout) => JSON.parse(layout));
      next.click();
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
}

for (const id of LABS) {
  for (const [width, height] of [[1366, 768], [390, 844]]) {
    test(`every step of ${id} fits ${width} px, and nothing jumps`, async ({ open, page }) => {
      await page.setViewportSize({ width, height });
      for (const preset of presets(id)) {
        await open(`${id}?preset=${preset.id}`);
        const fits = expect.objectContaining({ isCut: false, scrollWidth: width, scrollHeight: width > 600 ? height : 0 });
        expect(await layouts(page), preset.id).toEqual([fits]);
      }
    });
  }
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ open, page, site }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const check = async (name) => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), name).toEqual([]);
    };
    for (const route of [...LABS, "kim-kopparty?at=round=1/coefficient", "kim-kopparty?at=round=1/row=2/in/divide"]) {
      await open(route);
      await check(route);
    }
    for (const name of ["Embed", "Export"]) {
      await new Lab(page).share(name);
      await page.locator("dialog textarea").first().waitFor();
      await check(name);
      await page.keyboard.press("Escape");
    }
    await page.goto(site);
    await page.getByRole("heading", { level: 1 }).waitFor();
    await check("home");
  });
}

test("the whole site is two programs and under 4 MB, all from the site itself", async ({ page, site }) => {
  const urls = new Set([`${site}icon.svg`]);
  page.on("request", (request) => urls.add(request.url().split("#")[0]));
  await page.goto(site);
  await page.getByRole("heading", { level: 1 }).waitFor();
  for (const id of LABS) {
    await page.goto(`${site}#/lab/${id}`);
    await expect(page).toHaveURL(new RegExp(`#/lab/${id}`));
    await new Lab(page).settled();
  }
  await page.goto(`${site}#/course`);
  const links = page.locator('a[href^="#/lesson/"]');
  await links.first().waitFor();
  const lessons = new Set(await links.evaluateAll((links) => links.map((link) => link.href)));
  for (const lesson of lessons) {
    await page.goto(`${site}#/`);
    await page.goto(lesson);
    await page.locator("article h1").waitFor();
    const widget = page.locator("decode-lab").first();
    if ((await widget.count()) === 0) continue;
    await widget.scrollIntoViewIfNeeded();
    await new Lab(page, widget).settled();
  }

  const fetched = [...urls].filter((url) => !url.startsWith("blob:"));
  expect(fetched.filter((url) => !url.startsWith(site))).toEqual([]);
  const names = fetched.map((url) => url.slice(site.length) || "index.html");
  const programs = (names) => names.filter((name) => name.endsWith(".wasm")).sort();
  expect(programs(names).map((name) => name.split("/").at(-1))).toEqual(["app_bg.wasm", "engine_bg.wasm"]);
  expect(programs(readdirSync(dist, { recursive: true }))).toEqual(programs(names));

  const sizes = names.map((name) => [name, gzipSync(readFileSync(`${dist}/${name}`), { level: 9 }).length]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  const largest = sizes.sort((a, b) => b[1] - a[1]).slice(0, 4).map(([name, size]) => `${name} ${Math.round(size / 1000)}`);
  const visited = `${LABS.length} labs and ${lessons.size} pages of the course`;
  console.log(`${visited}: ${Math.round(total / 1000)} kB gzipped in ${names.length} files (${largest.join(", ")})`);
  // This guards against accidents. If real features reach it, raise it: never bend the code to it.
  if (!process.env.SITE) expect(total).toBeLessThan(4_000_000);
});

test("the menu passes between labs with one worker, and Back returns", async ({ open, page }) => {
  await open("fourquet");
  const visits = [["Kim–Kopparty decoder", "This was the table"], ["Sudan decoder", "Which lines pass"], ["Reed–Muller codes", "is the table of"]];
  for (const [title, words] of visits) {
    await new Lab(page).visit(title);
    await expect(page.getByRole("status")).toContainText(words);
  }
  await page.goBack();
  await page.getByRole("button", { name: "Next" }).click();
  await expect(page.getByRole("status")).toContainText("20 unknowns against 18 conditions");
  await expect.poll(() => page.workers().length).toBe(1);
});

/** In the page: the controls above and below the picture whose text is small or cut off, or that lie over another. */
function unreadable() {
  const controls = [...document.querySelectorAll(":is(.masthead, .lab-header, .console) :is(a, button, input)")].filter((it) => it.checkVisibility());
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const isCovered = (control) => controls.some((other) => other !== control && overlap(control.getBoundingClientRect(), other.getBoundingClientRect()));
  const isCut = (control) => control.scrollWidth > control.clientWidth + 1 && !control.closest(".chapters");
  return controls.filter((it) => parseFloat(getComputedStyle(it).fontSize) < 12 || isCut(it) || isCovered(it)).map((it) => it.textContent);
}

test("the fullest masthead, header and player can be read on a small laptop and on a phone", async ({ open, page }) => {
  for (const route of ["folded-rs?preset=too-many", "kim-kopparty", "kim-kopparty?at=round=1/coefficient/in/sweep"]) {
    await open(route);
    for (const [width, height] of [[1280, 720], [390, 844]]) {
      await page.setViewportSize({ width, height });
      expect(await page.evaluate(unreadable), `${route} at ${width}`).toEqual([]);
    }
  }
});
