// One problem has one result: on the screen, from the JavaScript API in a page and in Node, from Python, and on the command line.
// tests/library/vectors.rs holds the command line to the Rust library.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { DECODING_LABS, LABS, TARGET, dist, expect, presets, root, test, vectors } from "./fixtures.js";

/** The results of a program that reads a problem from each line. `maker` is the command that builds it. */
function byProgram(maker, [program, ...options], problems) {
  const { stdout, stderr, error } = spawnSync(program, options, { input: problems.join("\n"), encoding: "utf8", maxBuffer: 1 << 28 });
  if (error) throw new Error(`Run ${maker} first: ${error.message}`);
  const lines = stdout.split("\n").filter(Boolean);
  expect(lines.length, stderr).toBeGreaterThan(0);
  return lines.map((line) => JSON.parse(line));
}

const byCommand = (problems) => byProgram("cargo build", [`${TARGET}/debug/decodelab`, "solve", "-"], problems);

const IN_NODE = `
  const { solve } = await import(${JSON.stringify(pathToFileURL(`${dist}/decodelab.js`))});
  for (const line of fs.readFileSync(0, "utf8").split("\\n")) console.log(JSON.stringify(await solve(JSON.parse(line))));`;
const byNode = (problems) => byProgram("./run build", [process.execPath, "--input-type=module", "--eval", `import fs from "node:fs"; ${IN_NODE}`], problems);

const IN_PYTHON = `
import decodelab, json, sys
for line in sys.stdin.buffer:
    try:
        print(json.dumps(decodelab.solve(json.loads(line))))
    except decodelab.Error as error:
        print(json.dumps({"error": {"kind": error.kind, "message": str(error)} | ({"key": error.key} if error.key else {})}))`;
const byPython = (problems) => byProgram("scripts/check-wheel.sh", [`${TARGET}/python/venv/bin/python`, "-c", IN_PYTHON], problems);

const byApi = (page, problems) => page.evaluate(async (problems) => Promise.all(problems.map((await import("./decodelab.js")).solve)), problems);

test("the API and the command line agree on every preset, decoder and refusal", async ({ page, site }) => {
  const small = readFileSync(`${root}tests/input/problems.jsonl`, "utf8").trim().split("\n");
  // Sizes are where 32 bits and 64 could part.
  const stretched = small.flatMap((line) => [2 ** 31, 2 ** 32 - 1, 2 ** 32].map((size) => line.replace(/"(degree|order)":\d+/, `"$1":${size}`)));
  const problems = [...LABS.flatMap(presets).map(({ problem }) => JSON.stringify(problem)), ...small, ...stretched, '{"format":2}'];
  await page.goto(site);
  expect(await byApi(page, problems)).toEqual(byCommand(problems));
});

test("the command line, the browser, Node and Python agree on every vector", async ({ page, site }) => {
  const problems = vectors().map(({ problem }) => JSON.stringify(problem));
  const expected = byCommand(problems);
  expect(problems.length).toBeGreaterThan(500);
  expect(expected).toHaveLength(problems.length);
  await page.goto(site);
  expect(await byApi(page, problems), "the browser").toEqual(expected);
  expect(byNode(problems), "Node").toEqual(expected);
  expect(byPython(problems), "Python").toEqual(expected);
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
