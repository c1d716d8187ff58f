// Times the browser's `solve` on the problems that benches/decoders has just timed natively.

import { readFileSync } from "node:fs";
import { root, test } from "../tests/browser/fixtures.js";

/** @type {{ name: string, problem: string, native: number }[]} */
const cases = readFileSync(`${root}target/bench/native.jsonl`, "utf8").trim().split("\n").map((line) => JSON.parse(line));

test("the decoders, from JSON to JSON", async ({ page, site }) => {
  await page.goto(`${site}#/lab/near-linear`);
  const worker = page.workers()[0] ?? (await page.waitForEvent("worker"));
  await page.locator(".sheet").waitFor();
  for (const { name, problem, native } of cases.filter(({ name }) => !name.includes("2^"))) {
    const median = await worker.evaluate((problem) => {
      /* global wasm_bindgen */
      const solve = () => wasm_bindgen.solve(problem);
      if (!solve().includes("codeword")) throw new Error("The word did not decode.");
      const times = [];
      for (const start = performance.now(); times.length < 3 || performance.now() - start < 1000; ) {
        const before = performance.now();
        solve();
        times.push(performance.now() - before);
      }
      return times.sort((a, b) => a - b)[times.length >> 1];
    }, problem);
    console.log(`${name}: ${median.toFixed(1)} ms, ${(median / native).toFixed(1)} times the native ${native.toFixed(2)} ms`);
  }
});
