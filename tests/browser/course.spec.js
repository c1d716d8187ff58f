// The home page, the lessons and the lectures.

import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { markdown, render } from "../../scripts/site/course/markdown.js";
import { LABS, Lab, dist, expect, root, test } from "./fixtures.js";

const read = (path) => JSON.parse(readFileSync(`${root}course/${path}`, "utf8"));
const contents = read("contents.json");
const LESSONS = Object.values(contents.lessons).flat();
const linkTo = (plan) => `#/lecture/own?plan=${deflateSync(JSON.stringify(plan)).toString("base64url")}`;
const heading = (page) => page.getByRole("heading", { level: 1 });
/** One example asks for too much on purpose, and its lab says so. */
const complaints = (scope) => scope.getByRole("alert").filter({ hasText: /\S/, hasNotText: "agreement 4 is out of reach" });

/** Whether a lab's link names a step that exists, where a wrong one would silently fall back. */
const isAt = (step, link) => `${step}/`.startsWith(new URLSearchParams(link.split("?")[1]).get("at")?.concat("/") ?? "");

async function followLinks(page, site) {
  const links = await page.locator(".reading a:not(.widget-tools a)").evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  for (const link of new Set(links)) {
    expect(link).toMatch(/^#\//);
    if (link.startsWith("#/lesson/")) {
      expect(LESSONS).toContain(link.split("/")[2]);
    } else if (link.startsWith("#/lab/")) {
      const step = await page.evaluate(async (link) => {
        const widget = document.body.appendChild(document.createElement("decode-lab"));
        return (await widget.open(link).finally(() => widget.remove())).step;
      }, link);
      expect(isAt(step, link), `${link} opens at ${step}`).toBe(true);
    } else {
      const before = await heading(page).elementHandle();
      const isElsewhere = !page.url().endsWith(link);
      await page.goto(site + link);
      if (isElsewhere && !link.startsWith("#/exercise/")) await before.waitForElementState("hidden");
      await expect(heading(page), link).toBeVisible();
      await expect(heading(page), link).not.toHaveText("See how errors get corrected");
      await expect(complaints(page), link).toHaveCount(0);
    }
  }
}

test("a formula that does not typeset stops the build", () => {
  const convert = (source) => render(markdown.parse(source, {}));
  expect(convert("So $x^2$.")).toContain("<msup>");
  expect(() => convert("So $\\frac{1}{$.")).toThrow();
  expect(() => convert("So $\\nonsense$.")).toThrow(/nonsense/);
  expect(() => convert("So $x^2 is open.")).toThrow(/dollar/);
});

for (const id of LESSONS) {
  test(`the lesson ${id} is whole, and its widgets and links resolve`, async ({ page, site }) => {
    await page.goto(`${site}#/lesson/${id}`);
    const lesson = page.getByRole("article");
    for (const name of ["Worked in full", "Your turn", "Sources"]) await expect(lesson.getByRole("heading", { name })).toBeVisible();
    await expect(lesson.locator("blockquote").first()).toContainText("Theorem");
    expect(await lesson.evaluate((lesson) => lesson.textContent)).not.toMatch(/[$\\]|\*\*/);

    const widgets = await lesson.locator("figure > decode-lab").all();
    expect(widgets.length).toBeGreaterThanOrEqual(2);
    for (const widget of widgets) {
      const { step } = await widget.evaluate((widget) => widget.ready);
      const wanted = await widget.getAttribute("step");
      if (wanted) expect(`${step}/`).toContain(`${wanted}/`);
      await expect(widget.locator(".stage[aria-busy=false] .sheet").first()).toBeAttached();
      await expect(complaints(widget)).toHaveCount(0);
    }
    const exercise = lesson.locator("decode-lab[exercise]");
    await exercise.evaluate((widget) => widget.ready);
    await expect(exercise.getByRole("button", { name: "Check" }).first()).toBeVisible();
    await followLinks(page, site);
  });
}

test("the reference pages' links resolve, and their tables are the manual's", async ({ page, site }) => {
  const texts = { course: "Sudan’s curve", glossary: "Weighted degree", notation: "SageMath", departures: "Two codewords can tie at exactly half" };
  for (const [path, text] of Object.entries(texts)) {
    await page.goto(`${site}#/${path}`);
    await expect(page.getByRole("article")).toContainText(text);
    await followLinks(page, site);
  }
});

test("the home page decodes live, and leads to a lesson, a lab and back", async ({ page, site }) => {
  await page.goto(site);
  const widget = new Lab(page, page.locator("decode-lab"));
  await widget.settled();
  await expect(widget.stage.locator("canvas").first()).toBeInViewport();
  for (const name of ["Start here", "Take a plan", "a row"]) await expect(page.locator(".opening").getByRole("link", { name })).toBeInViewport();
  const pictures = await page.locator(".cards svg").evaluateAll((pictures) => pictures.map((picture) => picture.innerHTML));
  expect(new Set(pictures.filter(Boolean)).size).toBe(LABS.length);

  await page.getByRole("link", { name: "Start here" }).click();
  await expect(heading(page)).toHaveText("Fields and polynomials");
  await page.getByRole("article").getByRole("link", { name: "Course", exact: true }).click();
  await page.getByRole("link", { name: /Berlekamp–Welch/ }).click();
  await expect(page).toHaveTitle("Berlekamp–Welch · Decode Lab");
  const link = page.getByRole("link", { name: /Euclid’s algorithm/ });
  await link.click();
  await expect(page.locator(".stage[aria-busy=false] .sheet")).toHaveCount(1);
  await expect(page.getByRole("article")).toHaveCount(0);
  await page.goBack();
  await expect(link).toBeFocused();
});

test("a lab fetches nothing of the course", async ({ page, site }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url().split("/").at(-1)));
  await page.goto(`${site}#/lab/kim-kopparty`);
  await expect(page.locator(".stage[aria-busy=false] .sheet")).toBeAttached();
  expect(fetched).toContain("app_bg.wasm");
  expect(fetched.filter((name) => /course\.json|^page-/.test(name))).toEqual([]);
});

test("a term explains itself to the keyboard, also in the one file", async ({ page }) => {
  await page.goto(`${pathToFileURL(`${dist}/decode-lab.html`)}#/lesson/berlekamp-welch`);
  const meaning = page.getByText("The least number of places in which two codewords differ");
  await page.getByRole("button", { name: "minimum distance" }).press("Enter");
  await expect(meaning).toBeInViewport();
  await page.keyboard.press("Escape");
  await expect(meaning).toBeHidden();
});

/** The steps of a stop, and their sentences, as a widget gives them. */
const stepsOf = (page, stop) =>
  page.evaluate(async ({ link, to }) => {
    const widget = document.body.appendChild(document.createElement("decode-lab"));
    if (to) widget.setAttribute("to", to);
    const steps = [];
    for (let state = await widget.open(link); state; state = to && !state.isLast && (await widget.next())) {
      steps.push({ step: state.step, sentence: widget.shadowRoot.querySelector(".sentence").textContent });
    }
    widget.remove();
    return steps;
  }, stop);

const shownLab = (page) => page.locator(".show-stage > :not(.is-coming)");

for (const id of contents.lectures) {
  test(`a clicker walks through the lecture ${id}`, async ({ page, site }) => {
    const { stops } = read(`lectures/${id}.json`);
    await page.goto(`${site}#/lecture/${id}`);
    for (const stop of stops) stop.steps = await stepsOf(page, stop);
    await page.getByRole("button", { name: "Present" }).click();
    for (const { link, to, note, steps } of stops) {
      expect(isAt(steps[0].step, link), link).toBe(true);
      if (to) expect(`${steps.at(-1).step}/`).toContain(`${to}/`);
      for (const { sentence } of steps) {
        await expect(page.locator(".show-bar .note")).toHaveText(note);
        await expect(shownLab(page).locator(".presenting .sentence")).toHaveText(sentence);
        await expect(complaints(shownLab(page))).toHaveCount(0);
        await page.keyboard.press("PageDown");
      }
    }
    await page.keyboard.press("PageUp");
    await expect(page.locator(".show-bar .note")).toHaveText(stops.at(-2).note);
    await page.keyboard.press("b");
    await expect(page.locator(".show-stage")).toHaveCSS("opacity", "0");
    await page.keyboard.press("Escape");
    await expect(page.locator(".show")).toHaveCount(0);
  });
}

test("the show loses no press, enters a stop backwards at its end, and ends with its lab's Present", async ({ page, site }) => {
  const stops = [{ link: "#/lab/gmd?v=1&preset=tie&at=start/order", to: "sweep" }, { link: "#/lab/fields" }, { link: "#/lab/sudan" }];
  await page.goto(site + linkTo({ lecture: 1, title: "", stops }));
  const steps = await stepsOf(page, stops[0]);
  await page.getByRole("button", { name: "Start here, at stop 3" }).click();
  for (const key of ["PageUp", "PageDown", "PageUp", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(page.locator(".show .count")).toHaveText("1 / 3");
  await expect(shownLab(page).locator(".sentence")).toHaveText(steps.at(-1).sentence);
  // The lab has earlier steps, but the stop begins where its link says.
  for (let presses = 0; presses < steps.length + 2; presses++) await page.keyboard.press("PageUp");
  await page.keyboard.press("PageDown");
  await expect(shownLab(page).locator(".sentence")).toHaveText(steps[1].sentence);
  expect(await page.evaluate(() => document.fullscreenElement.className)).toBe("show-screen");
  await page.getByRole("button", { name: "Leave Present" }).click();
  await expect(page.locator(".show")).toHaveCount(0);
});

test("a lesson's widget starts again, and opens in the lab as it stands", async ({ page, site }) => {
  await page.goto(`${site}#/lesson/berlekamp-welch`);
  const figure = page.getByRole("figure").first();
  const widget = figure.locator("decode-lab");
  const { step } = await widget.evaluate((widget) => widget.ready);
  const next = await widget.evaluate((widget) => widget.next());
  await figure.getByRole("button", { name: "Start again" }).click();
  await expect.poll(() => widget.evaluate((widget) => widget.state?.step)).toBe(step);
  await widget.evaluate((widget) => widget.next());
  await figure.getByRole("link", { name: "Open in the lab" }).click();
  await expect(page).toHaveURL((address) => address.hash.includes(`at=${next.step}`));
});

test("an instructor's plan survives a reload, a link and a file, and its note stays text", async ({ page, site }) => {
  const note = "<img src=x> **Why** $x$?";
  await page.goto(`${site}#/lectures`);
  await page.getByRole("link", { name: "New lecture" }).click();
  await page.getByLabel("Title").fill("Week <b>3</b>");
  await page.getByRole("button", { name: "Add this stop" }).click();
  await page.getByLabel("Note on stop 1").fill("Second");
  await page.getByLabel("or paste a lab’s link").fill(`${site}#/lab/gmd?v=1&preset=tie&at=start/order`);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("combobox", { name: /^Lab/ })).toHaveValue("gmd");
  await page.getByLabel("From this step the clicker").selectOption("sweep");
  await page.getByRole("button", { name: "Add this stop" }).click();
  await page.getByLabel("Note on stop 2").fill(note);
  await page.getByRole("button", { name: "Earlier: stop 2" }).click();

  await page.getByRole("button", { name: "Copy link" }).click();
  const link = await page.getByLabel("Link to this lecture").inputValue();
  await expect(page).toHaveURL(`${link}&edit`);
  await page.reload();
  await expect(page.getByLabel("Note on stop 1")).toHaveValue(note);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Save as a file" }).click()]);
  const file = await download.path();
  const stops = [{ link: "#/lab/gmd?v=1&preset=tie&at=start/order", to: "sweep", note }, { note: "Second" }];
  expect(JSON.parse(readFileSync(file, "utf8"))).toMatchObject({ lecture: 1, stops });

  await page.goto(`${site}#/lectures`);
  await page.getByLabel("Open a file").setInputFiles(file);
  await expect(page).toHaveURL(link);
  await expect(heading(page)).toHaveText("Week <b>3</b>");
  await page.getByRole("button", { name: "Present" }).click();
  await expect(page.locator(".show-bar .note")).toHaveText(note);
});

test("a bad plan or address says what is wrong", async ({ page, site }) => {
  const plan = (stop) => linkTo({ lecture: 1, title: "", stops: [stop] });
  for (const [address, message] of [
    [plan({ link: "#/lab/gmd" }).slice(0, -6), "damaged or cut short"],
    [linkTo({ lecture: 2 }), "later format"],
    [linkTo(null), "not a lecture plan"],
    [plan({ link: "javascript:void 0//#/lab/gmd" }), "Stop 1: its link"],
    [plan({ link: "#/lab/gmd", minutes: -1 }), "Stop 1: its minutes"],
    [linkTo(" ".repeat(3e6)), "at most 2 MB"],
    ["#/lesson/nonsense", "no page at “#/lesson/nonsense”"],
    ["#/nonsense", "no page at"],
    ["#/lab/sudn", "sudan"],
  ]) {
    await page.goto(site + address);
    await expect(page.getByRole("alert")).toContainText(message);
  }

  await page.goto(site + linkTo({ lecture: 1, title: "", stops: [{ link: "#/lab/gmd?v=1&preset=gone" }, { link: "#/lab/gmd", note: "Past it" }] }));
  await page.getByRole("button", { name: "Present" }).click();
  await expect(page.locator(".show").getByRole("alert")).toContainText("gone");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".show-bar .note")).toHaveText("Past it");
});

for (const [colorScheme, width] of [["light", 1366], ["dark", 390]]) {
  test(`the pages fit ${width} px and pass axe in the ${colorScheme} theme`, async ({ page, site }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 768 });
    for (const path of ["", "course", "lesson/kim-kopparty", "glossary", "notation", "departures", "lectures", "lecture/list-decoding", "lecture/own?edit"]) {
      await page.goto("about:blank");
      await page.goto(`${site}#/${path}`);
      await expect(heading(page)).toBeVisible();
      await page.locator("decode-lab").evaluateAll((widgets) => Promise.all(widgets.map((widget) => widget.ready)));
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(width);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => `${path}: ${id} at ${nodes.map(({ target }) => target).join("; ")}`)).toEqual([]);
    }
  });
}
