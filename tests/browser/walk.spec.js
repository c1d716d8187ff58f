// A seeded random walk through each lab. SEED chooses the walk, and ACTIONS its length.

import { LABS, expect, test } from "./fixtures.js";
import { act, newRandom } from "./walk/actions.js";
import { Meter, steadyGrowth } from "./walk/memory.js";
import { comeToRest, flaws, instrument, reopen, shown } from "./walk/screen.js";

const SEED = process.env.SEED ?? "1";
const ACTIONS = Number(process.env.ACTIONS ?? 30);
/** Actions between comparisons with a fresh lab. */
const STRETCH = 10;
const MEMORY_SAMPLES = 12;

// Without a GPU, drawing the animations would be most of the work.
test.use({ contextOptions: { reducedMotion: "reduce" } });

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
    await open(id);

    const [random, meter, trail] = [newRandom(`${SEED}/${id}`), await Meter.of(page), []];
    const where = () => `SEED=${SEED}, action ${trail.length}, at ${page.url()}, after:\n${trail.slice(-2 * STRETCH).join("\n")}\n`;
    while (trail.length < ACTIONS) {
      trail.push(await act(page, random));
      // Some actions come while the worker is still busy with the last.
      if (random(5)) await comeToRest(page);
      expect([...faults, ...(await page.evaluate(flaws))], where()).toEqual([]);
      const hasLeft = !page.url().includes(`#/lab/${id}?`) && !page.url().endsWith(`#/lab/${id}`);
      if (trail.length % STRETCH && !hasLeft) continue;

      await page.evaluate(() => document.querySelector("button[aria-label=Pause]")?.click());
      if ((await comeToRest(page)) && (await reopen(witness, page))) {
        const isSame = async () => expect(await page.evaluate(shown)).toEqual(await witness.evaluate(shown));
        await expect(isSame, `A stale answer: ${where()}`).toPass({ timeout: 5000 });
      }
      if (hasLeft) await page.goBack();
      await comeToRest(page);
      if (trail.length >= ((meter.samples.length + 1) * ACTIONS) / MEMORY_SAMPLES) await meter.sample();
    }
    expect(steadyGrowth(meter.samples), `Steady growth: ${JSON.stringify(meter.samples)}`).toEqual([]);
    if (process.env.ACTIONS) console.log(`${id}: ${JSON.stringify(meter.samples.at(-1))}`);
  });
}
