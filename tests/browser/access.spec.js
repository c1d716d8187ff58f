// Every lab by keyboard alone, at 200% zoom and by touch. screens.spec.js runs axe.

import { LABS, expect, test } from "./fixtures.js";

const CONTROLS = "button:enabled, input:enabled, select:enabled, textarea, summary, [tabindex='0']";

/** In the page: notes the control in focus, and says whether it is new. */
function noteFocus() {
  const focused = document.activeElement;
  const isNew = !(self.reached ??= new Set()).has(focused);
  self.reached.add(focused);
  return isNew;
}

/** In the page: what Tab passed over. A group of radio buttons or of chapters has its own keys. */
function missed(controls) {
  const all = [...document.querySelectorAll(`.lab :is(${controls}):not([type=radio], [tabindex='-1'])`)];
  return all.filter((control) => control.checkVisibility() && !self.reached.has(control)).map((control) => control.outerHTML.slice(0, 80));
}

async function tabTo(page, selector) {
  for (let presses = 0; presses < 200; presses++) {
    await page.keyboard.press("Tab");
    if (await page.evaluate((selector) => document.activeElement.matches(selector), selector)) return;
  }
  throw new Error(`Tab does not reach ${selector}.`);
}

for (const id of LABS) {
  test(`the keyboard alone works ${id}, and its canvases have text`, async ({ open, page }) => {
    const lab = await open(id);
    do await page.keyboard.press("Tab");
    while (await page.evaluate(noteFocus));
    expect(await page.evaluate(missed, CONTROLS)).toEqual([]);
    for (const canvas of await page.locator("canvas").all()) {
      expect(await canvas.evaluate((canvas) => canvas.ariaLabel ?? canvas.parentElement.querySelector("[role][aria-label]").ariaLabel)).toMatch(/\S+ \S+/);
    }

    // The chart of bounds is for a pointer; its header takes the same place as numbers.
    await tabTo(page, id === "bounds" ? ".numbers input" : ".stage :is([tabindex='0']:not([data-why], .side), input, .strokes button), .sliders input");
    const before = await lab.sentence.textContent();
    await lab.press(...(id === "bounds" ? ["End", "Backspace"] : ["ArrowRight", "ArrowUp", "Space"]));
    // A new problem, or a new entry of a table or place on a chart. A picture's strokes are in no link.
    if (id === "picture") await expect(lab.sentence).not.toHaveText(before);
    else await expect(page).toHaveURL(/&(p|a|errors|cell)=/);

    await tabTo(page, "[title=Examples]");
    await lab.press("Enter", "Tab");
    const title = await page.locator(":focus strong").textContent();
    await lab.press("Enter");
    await expect(page.locator(":focus")).toHaveText(`Example: ${title}`);
  });
}

/** In the page: the controls that are off the side, or stay covered wherever the page is scrolled. */
function outOfReach(controls) {
  const isHit = (control, block) => {
    control.scrollIntoView({ block });
    const { x, y, width, height } = control.getBoundingClientRect();
    const hit = document.elementFromPoint(x + width / 2, y + height / 2);
    return (control.closest("label, svg") ?? control).contains(hit);
  };
  const all = [...document.querySelectorAll(controls)].filter((control) => control.checkVisibility() && !control.matches(".unseen, .unseen *"));
  return all.filter((control) => !isHit(control, "start") && !isHit(control, "center")).map((control) => control.outerHTML.slice(0, 80));
}

/** In the page: the lab's state, with what a link does not hold. */
const state = () => location.hash + document.querySelector(".lab-body").textContent;

const SCREENS = {
  "at 200% zoom": { viewport: { width: 683, height: 384 }, deviceScaleFactor: 2 },
  "by touch at 390 px": { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true },
};

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    test.use(screen);

    const touch = (locator) => (screen.hasTouch ? locator.tap() : locator.click());
    for (const id of LABS) {
      test(`the controls of ${id} are in reach, and its example, word and step can be changed`, async ({ open, page }) => {
        const lab = await open(id);
        expect.soft(await page.evaluate(outOfReach, CONTROLS), id).toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), id).toBe(screen.viewport.width);
        const [cell, next] = [page.locator(".area [data-cell]").nth(1), page.locator(".steps .primary:enabled")];
        for (const steps of [[cell], [next], [page.getByTitle("Examples"), lab.editor.getByRole("button").nth(1)]]) {
          if (!(await steps[0].count())) continue;
          const before = await page.evaluate(state);
          for (const step of steps) await touch(step);
          await expect.poll(() => page.evaluate(state), `${id}: ${steps[0]}`).not.toBe(before);
          await lab.settled();
        }
      });
    }
  });
}
