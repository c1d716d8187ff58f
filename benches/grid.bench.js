import { expect, test } from "../tests/browser/fixtures.js";
import { report, timeClick, timeFrames } from "./timing.js";

test("32×32, degree 16, every correctable error", async ({ open, page }) => {
  const lab = await open("kim-kopparty?at=round=8/row=20");
  await lab.setCode({ field: "37", points: "0..31", degree: "16" });
  await lab.addNoise("Random errors");

  // The clicks alternate between 255 errors and one more or fewer; only the full words count.
  const clicks = [];
  for (let round = 0; round < 20; round++) {
    const cell = { x: 60 + 15 * round, y: 200 };
    await timeClick(page.locator(".board > svg"), cell);
    clicks.push((await timeClick(page.locator(".board > svg"), cell)).shown);
    await lab.press("Control+z", "Control+z");
    await expect(lab.damage).toHaveText("255 errors; corrects 255");
  }
  report("Click to decoded and shown", 100, clicks);

  const steps = [];
  for (let step = 0; step < 100; step++) steps.push((await timeClick(lab.next)).drawn);
  report("Next, script and layout", 16.7, steps);
});

test("7×7, the opening example", async ({ open }) => {
  const lab = await open("kim-kopparty");
  const steps = [];
  while (await lab.next.isEnabled()) steps.push((await timeClick(lab.next)).drawn);
  report("Next on the opening example, script and layout", 16.7, steps);
});

test("turning the sheet", async ({ open }) => {
  const lab = await open("kim-kopparty?preset=valley&at=round=0/guesses");
  report("A frame of turning the sheet", 33.3, await timeFrames(lab, lab.marks("ground"), 100, { position: { x: 4, y: 4 } }));
});

test("64×64, degree 32, every correctable error", async ({ open }) => {
  const lab = await open("kim-kopparty?at=round=30/row=10");
  await lab.setCode({ field: "67", points: "0..63", degree: "32" });
  await lab.addNoise("Random errors");
  const times = [];
  for (let row = 0; row < 20; row++) {
    times.push((await timeClick(lab.button("Step into"))).shown);
    await expect(lab.sentence).toContainText("64 points come from");
    await lab.press("ArrowUp", "ArrowRight");
  }
  report("Step into a row, shown", 200, times);
});
