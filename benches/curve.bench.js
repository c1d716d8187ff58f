import { test } from "../tests/browser/fixtures.js";
import { report, timeFrames } from "./timing.js";

/**
 * Drags a point to a new place of its grid at each move, and times each move to the end of the
 * frame that shows the new curve.
 * @param {import("../tests/browser/fixtures.js").Lab} lab
 * @param {import("@playwright/test").Locator} point
 * @param {number} moves
 */
async function timeDrag(lab, point, moves) {
  const start = await lab.middleOf(point);
  await lab.page.mouse.move(start.x, start.y);
  await lab.page.mouse.down();
  const times = await lab.page.evaluate(
    async ({ start, moves }) => {
      const [plane, stage] = [".board > svg", ".stage"].map((selector) => document.querySelector(selector));
      const times = [];
      for (let move = 1; move <= moves; move++) {
        const answered = new Promise((resolve) => {
          const observer = new MutationObserver(() => stage.ariaBusy === "false" && resolve(observer.disconnect()));
          observer.observe(stage, { attributeFilter: ["aria-busy"] });
        });
        const [clientX, clientY] = [start.x + 70 * Math.sin(move * 0.7), start.y - 60 * Math.cos(move * 0.7)];
        const before = performance.now();
        plane.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, isPrimary: true, buttons: 1, clientX, clientY }));
        await answered;
        await new Promise(requestAnimationFrame);
        await scheduler.postTask(() => {});
        times.push(performance.now() - before);
      }
      return times;
    },
    { start, moves },
  );
  await lab.page.mouse.up();
  return times;
}

test("a drag among 14 points", async ({ open }) => {
  const lab = await open("sudan?preset=two-lines-and-a-circle");
  report("Move to new curve shown, 14 points", 33.3, await timeDrag(lab, lab.point("5/13", "-12/13"), 100));
});

test("a drag among 29 points, at multiplicity 2", async ({ open }) => {
  const lab = await open("sudan?preset=more-noise");
  report("Move to new curve shown, 29 points", 300, await timeDrag(lab, lab.point(2, -3), 20));
});

test("dragging the trial message", async ({ open }) => {
  const lab = await open("sudan?preset=ellipse&at=interpolate/degree");
  report("A frame of dragging the trial message", 33.3, await timeFrames(lab, lab.marks("handle").last(), 100));
});
