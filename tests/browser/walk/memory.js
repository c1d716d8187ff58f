// Tells a leak from the rise and fall of examples of different sizes.

/** The rise from one third of a walk to the next that counts as growth. */
const SLACK = { nodes: 2000, listeners: 50, workers: 1, heapBytes: 1 << 20, appBytes: 4 << 20, workerBytes: 16 << 20 };

export class Meter {
  samples = [];

  static async of(page) {
    return Object.assign(new Meter(), { page, session: await page.context().newCDPSession(page) });
  }

  async sample() {
    const { page, session } = this;
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    // A worker may end while it is asked.
    const ofWorker = (worker) => worker.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength").catch(() => 0);
    this.samples.push({
      // Those that have left the page and are still held.
      nodes: nodes - (await page.evaluate(() => document.evaluate("count(//node())", document).numberValue)),
      listeners: jsEventListeners,
      workers: page.workers().length,
      heapBytes: (await session.send("Runtime.getHeapUsage")).usedSize,
      appBytes: await page.evaluate(() => self.memories[0].buffer.byteLength),
      workerBytes: Math.max(0, ...(await Promise.all(page.workers().map(ofWorker)))),
    });
  }
}

/**
 * The measures whose least value rises from each third of the samples to the next, and which still
 * rise in the last. WebAssembly's memory never shrinks, so a large example leaves a step and no slope.
 */
export function steadyGrowth(samples) {
  const third = samples.length / 3;
  return Object.entries(SLACK).flatMap(([measure, slack]) => {
    const floors = [0, 1, 2].map((part) => Math.min(...samples.slice(part * third, (part + 1) * third).map((sample) => sample[measure])));
    const goesOn = samples.at(-1)[measure] > floors[2];
    return floors[1] - floors[0] > slack && floors[2] - floors[1] > slack && goesOn ? [`${measure}: ${floors.join(", ")}`] : [];
  });
}
