// A seeded random walk through each lab. SEED chooses the walk, and ACTIONS its length.

import { LABS, expect, presets, test } from "./fixtures.js";
import { act, newRandom } from "./walk/actions.js";
import { growthOverLaps, meter, steadyGrowth } from "./walk/memory.js";
import { comeToRest, flaws, instrument, reopen, shown } from "./walk/screen.js";

const SEED = process.env.SEED ?? "1";
const ACTIONS = Number(process.env.ACTIONS ?? 20);
/** Actions between comparisons with a fresh lab. */
const STRETCH = 10;
/** Only a walk long enough for this many shows a slope. Every walk ends with laps, which show a leak at once. */
const MEMORY_SAMPLES = 12;

test("a lap leaks only if every lap does", async () => {
  const growth = (...appBytes) => growthOverLaps(() => ({ appBytes: appBytes.shift() }), () => {});
  expect([await growth(1, 2, 3, 4), await growth(1, 90, 90, 91)]).toEqual([["appBytes: 1, 2, 3, 4"], []]);
});

test("growth is steady only if it goes on", () => {
  const growth = (...nodes) => steadyGrowth(nodes.map((count) => ({ nodes: 1000 * count })));
  expect(growth(1, 4, 7, 10, 13, 16)).toEqual(["nodes: 1000, 7000, 13000"]);
  expect([growth(1, 1, 9, 9, 9, 9), growth(1, 5, 1, 9, 1, 20), growth(1, 1, 5, 9, 9, 9)]).toEqual([[], [], []]);
});

for (const id of LABS) {
  test(`a random walk through ${id}`, async ({ open, page, context, site, faults }, { timeout }) => {
    test.setTimeout(timeout + 2000 * ACTIONS);
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await context.addInitScript(instrument);
    context.on("request", (request) => /^(https?|wss?):/.test(request.url()) && !request.url().startsWith(site) && faults.push(request.url()));
    const witness = await context.newPage();
    await witness.goto(`${site}#/lab/${id}`);
    // Behind another page, this one would be given only a frame a second.
    await page.bringToFront();
    const lab = await open(id);

    const [random, measure, samples, trail] = [newRandom(`${SEED}/${id}`), await meter(page), [], []];
    const where = () => `SEED=${SEED}, action ${trail.length}, at ${page.url()}, after:\n${trail.slice(-2 * STRETCH).join("\n")}\n`;
    while (trail.length < ACTIONS) {
      trail.push(await act(page, random));
      // Some actions come while the worker is still busy with the last.
      if (random(5)) await comeToRest(page);
      expect([...faults, ...(await page.evaluate(flaws))], where()).toEqual([]);
      const hasLeft = !page.url().includes(`#/lab/${id}?`) && !page.url().endsWith(`#/lab/${id}`);
      if (trail.length % STRETCH && !hasLeft) continue;

      await page.evaluate(() => [...document.querySelectorAll("button")].find((button) => button.textContent === "Pause")?.click());
      if ((await comeToRest(page)) && (await reopen(witness, page))) {
        const isSame = async () => {
          // A form's change may still have been with the worker when the lab seemed at rest.
          if (page.url() !== witness.url()) await reopen(witness, page);
          expect(await page.evaluate(shown)).toEqual(await witness.evaluate(shown));
        };
        await expect(isSame, `A stale answer: ${where()}`).toPass({ timeout: 5000 });
      }
      if (hasLeft) await page.goBack();
      await comeToRest(page);
      if (trail.length >= ((samples.length + 1) * ACTIONS) / MEMORY_SAMPLES) samples.push(await measure());
    }
    if (samples.length === MEMORY_SAMPLES) expect(steadyGrowth(samples), `Steady growth: ${JSON.stringify(samples)}`).toEqual([]);
    if (process.env.ACTIONS) console.log(`${id}: ${JSON.stringify(samples.at(-1))}`);

    const openAfresh = async () => {
      for (const route of ["#/exercises", `#/lab/${id}`]) await page.evaluate((route) => (location.hash = route), route);
      await lab.settled();
    };
    const tryExamples = async () => {
      for (const { title } of presets(id).slice(0, 2).reverse()) {
        await lab.choose(new RegExp(`^${title.replace(/\W/g, ".")}`));
        await lab.press("End");
      }
    };
    expect(await growthOverLaps(measure, openAfresh), "Leaving the lab leaks").toEqual([]);
    expect(await growthOverLaps(measure, tryExamples), "Changing the example leaks").toEqual([]);
  });
}
