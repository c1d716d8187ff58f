// Surfaces, the trial message, motion, and what is dragged in a picture.

import { Resvg } from "@resvg/resvg-js";
import { expect, spelled, test } from "./fixtures.js";

const VALLEY = "kim-kopparty?preset=valley";

/** The turn and the tilt in the link. */
const camera = (page) => /camera=(\d+)_(\d+)/.exec(page.url())?.slice(1).map(Number);

/** In the page: the share of a canvas that is painted, and the share that is painted in a colour other than grey. */
function shares(canvas) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let [painted, coloured] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    painted += data[at + 3] > 0;
    coloured += data[at + 3] > 16 && Math.abs(data[at] - data[at + 2]) > 60;
  }
  return { painted: (4 * painted) / data.length, coloured: (4 * coloured) / data.length };
}

for (const [route, view] of [[VALLEY, "Table"], ["grid", "Surface"], ["sudan-multivariate", "Surface"]]) {
  test(`the link keeps the switch to ${view} in ${route}`, async ({ open, page }) => {
    const lab = await open(route);
    const sheets = Number(view === "Surface");
    await expect(lab.marks("sheet")).toHaveCount(1 - sheets);
    await lab.button(new RegExp(`^${view}$`)).click();
    await expect(page).toHaveURL(new RegExp(`view=${view.toLowerCase()}`));
    await open(page.url().split("#/lab/")[1]);
    await expect(lab.button(new RegExp(`^${view}$`))).toHaveAttribute("aria-pressed", "true");
    await expect(lab.marks("sheet")).toHaveCount(sheets);
  });
}

test("dragging a point off the sheet spoils it, and is one step of Undo", async ({ open }) => {
  const lab = await open(VALLEY);
  await expect(lab.cell(0)).toHaveAccessibleName("x = −3, y = −3: 27");
  await lab.drag(lab.cell(0), 0, 50);
  await expect(lab.cell(0)).toHaveAccessibleName(/: 1?\d, wrong$/);
  await expect(lab.damage).toContainText("10 errors");
  await lab.button("Undo").click();
  await expect(lab.cell(0)).toHaveAccessibleName("x = −3, y = −3: 27");
  await expect(lab.button("Undo")).toBeDisabled();
});

test("the sheet turns by mouse and by keys, and the word and the step stay", async ({ open, page }) => {
  const lab = await open(VALLEY);
  const [sentence, before, { x, y }] = [await lab.sentence.textContent(), await lab.painted(), await lab.marks("ground").boundingBox()];
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 30, { steps: 2 });
  await expect.poll(() => lab.painted(), "It turns while it is held").not.toBe(before);
  await page.mouse.up();
  await expect.poll(() => camera(page)).toEqual([6, 52]);

  await lab.marks("sheet").focus();
  await lab.press("Shift+Tab", "Tab", "ArrowLeft", "ArrowLeft", "ArrowUp");
  await expect.poll(() => camera(page)).toEqual([18, 46]);
  await expect(lab.sentence).toHaveText(sentence);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger turns the sheet, and does not scroll the page", async ({ open, page }) => {
    const lab = await open(VALLEY);
    const start = await lab.marks("sheet").evaluate((sheet) => {
      const { x, y, width, height } = sheet.getBoundingClientRect();
      const places = Array.from({ length: 20 }, (_, step) => ({ x: x + (width * step) / 20, y: y + (height * step) / 20 }));
      // The browser gives a touch to a point that is merely near.
      const isClear = ({ x, y }) => [-12, 0, 12].every((right) => [-12, 0, 12].every((down) => sheet.contains(document.elementFromPoint(x + right, y + down))));
      return places.flatMap(({ x }) => places.map(({ y }) => ({ x, y }))).find(isClear);
    });
    const { y } = await lab.stage.boundingBox();
    await lab.swipe(start, -50, -50);
    await expect.poll(() => camera(page)).toEqual([36, 22]);
    expect((await lab.stage.boundingBox()).y).toBe(y);
  });
});

test("Sudan starts with bare points, and a trial message with too many roots falls flat", async ({ open, page }) => {
  const lab = await open("sudan?preset=ellipse");
  const coloured = async () => (await page.locator(".sheet canvas").evaluate(shares)).coloured;
  await expect(lab.marks("point")).toHaveCount(14);
  expect([await coloured(), await lab.marks("graph's name").count()]).toEqual([0, 0]);

  while (!(await lab.marks("handle").count())) await lab.press("ArrowRight");
  expect(await coloured()).toBeGreaterThan(0.005);
  await expect(lab.said("A root at")).toHaveCount(4);
  expect(await spelled(lab.marks("name of the plot"))).toEqual(["Q(x,f(x))"]);

  await lab.dragOnto(lab.marks("handle").last(), lab.point(3, 3));
  await lab.dragOnto(lab.marks("handle").first(), lab.point(0, 0));
  await expect(lab.said("A root at")).toHaveText([0, 1, 3, 6, 7].map((x) => `A root at x = ${x}`));
  expect(await spelled(lab.marks("name of the plot"))).toEqual(["Q(x,f(x))=0"]);
  await expect(lab.code).toContainText("14 points");
});

test("a mark moves to its place and holds up no key, unless motion is reduced", async ({ open, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const lab = await open("kim-kopparty?at=round=0/row=0");
  // Frames come only when they are asked for, so that a slow machine sees what a quick one does.
  await page.evaluate(() => {
    const waiting = new Map();
    let [count, now] = [0, 0];
    self.requestAnimationFrame = (draw) => (waiting.set(++count, draw), count);
    self.cancelAnimationFrame = (id) => waiting.delete(id);
    self.frame = (later) => [...waiting].forEach(([id, draw]) => waiting.delete(id) && draw((now += later)));
  });
  const frames = (...gaps) => page.evaluate((gaps) => gaps.forEach(self.frame), gaps);
  const moving = page.locator(".sheet [data-name=guess][transform]");
  const step = async (row) => {
    await page.keyboard.press("ArrowRight");
    await expect(lab.said(`Row ${row} `)).toBeAttached();
  };

  await step(2);
  const start = await moving.getAttribute("transform");
  await frames(0, 150);
  await expect(moving).not.toHaveAttribute("transform", start);
  await step(3);
  await expect(moving).toHaveText("?");
  await frames(0, 400);
  await expect(page.locator(".sheet [data-mark]:is([transform], [opacity])")).toHaveCount(0);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await step(4);
  const still = await lab.painted();
  await expect(page.locator(".sheet [data-mark]:is([transform], [opacity])")).toHaveCount(0);
  await frames(0, 400);
  expect(await lab.painted()).toBe(still);
});

test("a surface exports as shapes, as a PNG and in words, and prints", async ({ open, page }) => {
  const lab = await open(`${VALLEY}&at=round=0/guesses`);
  await lab.share("Export");
  await page.getByLabel("Picture only").check();
  const svg = String(await lab.download("SVG"));
  expect(svg).not.toMatch(/<image|NaN/);
  const { pixels, width } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  const png = await lab.download("PNG");
  const wrapped = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${pixels.length / 4 / width}">
    <image width="100%" height="100%" href="data:image/png;base64,${png.toString("base64")}"/></svg>`;
  // The sheet is the one large area with a tint.
  const tinted = (bytes) => bytes.filter((red, at) => at % 4 === 0 && Math.abs(red - bytes[at + 2]) > 12).length / (bytes.length / 4);
  expect(tinted(pixels)).toBeGreaterThan(0.05);
  expect(tinted(new Resvg(wrapped, { font: { loadSystemFonts: false } }).render().pixels)).toBeCloseTo(tinted(pixels), 1);
  expect(String(await lab.download("In words"))).toMatch(/x = −3, y = 0: 23, wrong[^]*guesses/);

  await lab.button("Close").click();
  // Our listener comes after the app's, and so sees what is printed.
  await page.evaluate(() => addEventListener("beforeprint", () => (window.printed = document.querySelectorAll(".printed path").length)));
  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toBeGreaterThan(200);
  await expect(page.locator(".sheet canvas")).toBeVisible();
});

test("a curve over GF(p) unwraps to the integers, and wraps again", async ({ open, page }) => {
  const lab = await open("grid");
  const highest = async () => Math.max(...(await spelled(lab.marks("tick up"))).map(Number));
  const wrapped = await lab.painted();
  expect(await highest()).toBe(10);
  await lab.button("Unwrap the curve").click();
  await expect(lab.marks("plot").first()).toContainText("Over the integers it is one curve");
  await expect(page).toHaveURL(/unwrapped=on/);
  expect(await highest()).toBeGreaterThan(2 * 11);
  expect(await lab.painted()).not.toBe(wrapped);
  await lab.button("Wrap modulo 11").press("Enter");
  await expect.poll(() => lab.painted()).toBe(wrapped);
});

test("a factor's graph unwraps too, and a point that is dragged there takes its residue", async ({ open, page }) => {
  const lab = await open("guruswami-sudan?preset=finite&at=check/result");
  await lab.button("Unwrap the curve").press("Enter");
  await expect(lab.marks("graph's name")).toContainText("over the integers");
  const before = await lab.middleOf(lab.point(18, 15));
  await lab.point(18, 15).focus();
  await lab.press("ArrowDown");
  const unit = (await lab.middleOf(lab.point(18, 14))).y - before.y;
  await lab.drag(lab.point(18, 14), 0, 4 * unit);
  await expect(lab.point(18, 10)).toBeAttached();
  await lab.button("Wrap modulo 19").click();
  await expect(page).not.toHaveURL(/unwrapped=on/);
});

test("a drag paints errors on every bit that it passes, and is one step of Undo", async ({ open }) => {
  const lab = await open("tensor-rm");
  await lab.dragOnto(lab.cell(0), lab.cell(7));
  for (let cell = 0; cell <= 7; cell++) await expect(lab.cell(cell)).toHaveAccessibleName(/wrong/);
  await expect(lab.damage).toContainText("11 wrong bits");
  await lab.button("Undo").click();
  await expect(lab.damage).toContainText("3 wrong bits");
  await expect(lab.button("Undo")).toBeDisabled();
});
