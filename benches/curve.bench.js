import { test } from "../tests/browser/fixtures.js";
import { report, timeFrames } from "./timing.js";

test("a drag among 14 points", async ({ open }) => {
  const lab = await open("sudan?preset=two-lines-and-a-circle");
  report("Move to new curve shown, 14 points", 33.3, await timeFrames(lab, lab.point("5/13", "-12/13"), 100, { asksWorker: true }));
});

test("a drag among 29 points, at multiplicity 2", async ({ open }) => {
  const lab = await open("sudan?preset=more-noise");
  report("Move to new curve shown, 29 points", 300, await timeFrames(lab, lab.point(2, -3), 20, { asksWorker: true }));
});

test("dragging the trial message", async ({ open }) => {
  const lab = await open("sudan?preset=ellipse&at=interpolate/degree");
  report("A frame of dragging the trial message", 33.3, await timeFrames(lab, lab.marks("handle").last(), 100));
});
