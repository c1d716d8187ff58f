// One problem has one result: on the screen, from the JavaScript API and on the command line.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { DECODING_LABS, LABS, expect, presets, root, test } from "./fixtures.js";

/** `cargo test` has built it. */
const COMMAND = `${process.env.CARGO_TARGET_DIR ?? `${root}target`}/debug/decodelab`;

function byCommand(problems) {
  const { stdout, error } = spawnSync(COMMAND, ["solve", "-"], { input: problems.join("\n"), encoding: "utf8", maxBuffer: 1 << 28 });
  if (error) throw new Error(`Run cargo build first: ${error.message}`);
  return stdout.trim().split("\n").map((line) => JSON.parse(line));
}

const byApi = (page, problems) => page.evaluate(async (problems) => Promise.all(problems.map((await import("./decodelab.js")).solve)), problems);

test("the API and the command line agree on every preset, decoder and refusal", async ({ page, site }) => {
  const small = readFileSync(`${root}tests/input/problems.jsonl`, "utf8").trim().split("\n");
  // Sizes are where 32 bits and 64 could part.
  const stretched = small.flatMap((line) => [2 ** 31, 2 ** 32 - 1, 2 ** 32].map((size) => line.replace(/"(degree|order)":\d+/, `"$1":${size}`)));
  const problems = [...LABS.flatMap(presets).map(({ problem }) => JSON.stringify(problem)), ...small, ...stretched, '{"format":2}'];
  await page.goto(site);
  expect(await byApi(page, problems)).toEqual(byCommand(problems));
});

for (const id of DECODING_LABS) {
  test(`${id} ends on what its saved problem gives elsewhere`, async ({ open, page }) => {
    const lab = await open(id);
    await lab.press("End");
    const screen = await page.locator(".lab-body").textContent();
    await lab.share("Export");
    const saved = String(await lab.download("Save as JSON"));
    const [result] = byCommand([saved]);
    expect(await byApi(page, [saved])).toEqual([result]);
    expect(result.list.length).toBeGreaterThan(0);
    // A long polynomial is cut short on the screen, and some labs show only the mended word.
    const bare = (text) => text.normalize("NFKC").replaceAll("−", "-").replace(/[\s^*()/]/g, "");
    for (const { text, codeword = ["none"] } of result.list) {
      const forms = [text.split(" + ").slice(0, 5).join("+"), codeword.join("")].map(bare);
      expect(forms.some((form) => bare(screen).includes(form)), `${forms} in ${screen}`).toBe(true);
    }
  });
}
