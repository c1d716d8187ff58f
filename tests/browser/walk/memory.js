// Tells a leak from the rise and fall of examples of different sizes.

import { expect } from "../fixtures.js";

/** The rise from one third of a walk to the next that counts as growth. */
const WALK_SLACK = { nodes: 2000, listeners: 50, workers: 1, heapBytes: 1 << 20, appBytes: 4 << 20, workerBytes: 16 << 20 };
/** The same from one lap to the next. Only JavaScript's heap creeps, as the browser optimises code. */
const LAP_SLACK = { nodes: 0, listeners: 0, workers: 0, heapBytes: 1 << 18, appBytes: 0, workerBytes: 0 };
const LAPS = 4;

/** Gives the function that measures the page. A probe that fails is an error. */
export async function meter(page) {
  const session = await page.context().newCDPSession(page);
  const ofWorker = (worker) => worker.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength");
  return async () => {
    // The browser holds an animated element until the frame after it has gone.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    // A worker that has just been ended is listed for a moment longer.
    let workers;
    await expect(async () => (workers = await Promise.all(page.workers().map(ofWorker)))).toPass({ timeout: 10_000 });
    const sample = {
      // Those that have left the page and are still held.
      nodes: nodes - (await page.evaluate(() => document.evaluate("count(//node())", document).numberValue)),
      listeners: jsEventListeners,
      workers: workers.length,
      heapBytes: (await session.send("Runtime.getHeapUsage")).usedSize,
      appBytes: await page.evaluate(() => self.memories[0].buffer.byteLength),
      workerBytes: Math.max(0, ...workers),
    };
    expect(Object.values(sample).every(Number.isFinite), JSON.stringify(sample)).toBe(true);
    return sample;
  };
}

/** The measures that rise with every lap. All laps do the same work, so the first has made room for it. */
export async function growthOverLaps(measure, lap) {
  const samples = [];
  while (samples.length < LAPS) {
    await lap();
    samples.push(await measure());
  }
  return Object.entries(LAP_SLACK).flatMap(([name, slack]) => {
    const values = samples.map((sample) => sample[name]);
    return values.slice(1).every((value, lap) => value - values[lap] > slack) ? [`${name}: ${values.join(", ")}`] : [];
  });
}

/**
 * The measures whose least value rises from each third of the samples to the next, and which still
 * rise in the last. WebAssembly's memory never shrinks, so a large example leaves a step and no slope.
 */
export function steadyGrowth(samples) {
  const third = samples.length / 3;
  return Object.entries(WALK_SLACK).flatMap(([measure, slack]) => {
    const floors = [0, 1, 2].map((part) => Math.min(...samples.slice(part * third, (part + 1) * third).map((sample) => sample[measure])));
    const goesOn = samples.at(-1)[measure] > floors[2];
    return floors[1] - floors[0] > slack && floors[2] - floors[1] > slack && goesOn ? [`${measure}: ${floors.join(", ")}`] : [];
  });
}
