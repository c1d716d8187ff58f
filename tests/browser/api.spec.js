import { expect, test, vectors } from "./fixtures.js";

const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();

test("every vector passes in the browser", async ({ page, site }) => {
  const chosen = vectors();
  expect(chosen.length).toBeGreaterThan(500);
  await page.goto(site);
  const results = await page.evaluate(async (problems) => {
    const { solve } = await import("./decodelab.js");
    return Promise.all(problems.map(solve));
  }, chosen.map((vector) => vector.problem));

  chosen.forEach(({ id, expect: wanted }, index) => {
    const { list, error } = results[index];
    expect(error && { kind: error.kind, key: error.key }, `${id}: ${error?.message}`).toEqual(wanted.error);
    if (wanted.codewords) expect(sorted(list.map((entry) => entry.codeword)), id).toEqual(sorted(wanted.codewords));
    if (wanted.contains) expect(list.map((entry) => entry.codeword), id).toEqual(expect.arrayContaining(wanted.contains));
    if (wanted.polynomials) expect(sorted(list.map((entry) => entry.polynomial)), id).toEqual(sorted(wanted.polynomials));
  });
});

test("solve keeps numbers exact, and answers rubbish with an error", async ({ page, site }) => {
  await page.goto(site);
  const results = await page.evaluate(async () => {
    const { solve } = await import("./decodelab.js");
    const code = { family: "rs", field: "Q", points: new Uint8Array([0, 1, 2]), degree: 0 };
    const of = (symbol) => ({ format: 1, code, word: [symbol, 0, symbol], decoder: { name: "gao" } });
    const loop = {};
    loop.code = loop;
    const results = await Promise.all([of(2n ** 64n), of(2 ** 60), of(NaN), undefined, "{", loop].map(solve));
    return results.map((result) => result.error?.kind ?? result.list[0].polynomial[0]);
  });
  expect(results).toEqual(["18446744073709551616", ...Array(5).fill("bad-input")]);
});

test("a worker that traps is replaced, and the jobs behind it still run", async ({ page, site }) => {
  await page.goto(site);
  const outcomes = await page.evaluate(async () => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (job) {
      post.call(this, job.input === "trap" ? { entry: "no such entry" } : job);
    };
    const { solve } = await import("./decodelab.js");
    return (await Promise.all(["trap", "{}"].map(solve))).map(({ error }) => error.message);
  });
  expect(outcomes).toEqual([expect.stringContaining("The decoder stopped"), expect.stringContaining("The problem has no code")]);
});

test("protect and mend take bytes, lists and text, and say when a word is past mending", async ({ page, site }) => {
  await page.goto(site);
  const [sent, fromBytes, fromList, fromText, lost, refused] = await page.evaluate(async () => {
    const { mend, protect } = await import("./decodelab.js");
    const settings = { standard: "reedsolo", parity: 4 };
    const { codeword } = await protect(new TextEncoder().encode("tea"), settings);
    return Promise.all([
      codeword,
      mend(Uint8Array.from(codeword).fill(0, 1, 4).buffer, { ...settings, erasures: [1, 2] }),
      mend(codeword.with(0, null), settings),
      mend("00111100011", { hamming: [11, 7], positional: true }),
      mend([245, 167, 19, 128, 238, 34, 14, 106], { standard: "datamatrix", parity: 5 }),
      mend(codeword, { standard: "qr", party: 4 }),
    ]);
  });
  expect(fromBytes).toMatchObject({ data: [116, 101, 97], codeword: sent, errors: [3], erasures: [1, 2], parameters: [7, 3, 5] });
  expect(fromList).toMatchObject({ codeword: sent, errors: [], erasures: [0] });
  expect(fromText).toMatchObject({ data: [1, 0, 1, 0, 0, 1, 1], errors: [4] });
  expect([lost.data, lost.list, lost.damaged]).toEqual([undefined, [], [0]]);
  expect(refused.error.message).toContain('Did you mean "parity"');
});

test("trace gives a call's steps, check judges them, and neither rejects", async ({ page, site }) => {
  await page.goto(site);
  const [outer, inner, right, wrong, schema, ...refusals] = await page.evaluate(async () => {
    const { check, trace } = await import("./decodelab.js");
    const code = { family: "rs", field: "GF(7)", points: [1, 2, 3, 4], degree: 1 };
    const problem = { code, word: [5, 6, 2, 4], decoder: { name: "gmd" } };
    const outer = await trace(problem);
    return Promise.all([
      outer,
      trace(JSON.stringify(problem), { at: outer.steps.find((step) => step.call).at }),
      check(problem, outer.steps),
      check(problem, { kind: "result", polynomial: Uint8Array.of(2, 3) }),
      fetch("trace.schema.json").then((response) => response.json()),
      trace({ ...problem, decoder: { name: "peterson" } }),
      trace(problem, { at: "nowhere" }),
      trace(problem, "sweep"),
      trace(),
      check(problem, { polynomal: [3, 2] }),
      check(problem, { polynomial: [NaN] }),
      check(problem),
    ]);
  });
  expect(outer.steps.at(-1)).toMatchObject({ kind: "result", algorithm: "gmd", polynomial: [3, 2], error_places: [1] });
  expect(inner.steps[0]).toMatchObject({ kind: "start", algorithm: "gao", at: expect.stringContaining("/in/") });
  expect(right.right).toBe(true);
  expect(wrong.first_wrong).toMatchObject({ given: [2, 3], expected: [3, 2], slip: "reversed", link: expect.stringMatching(/^#\/lab\/gmd/) });
  expect(schema).toHaveProperty("$schema");
  expect(refusals.map((refusal) => refusal.error?.kind)).toEqual(Array(7).fill("bad-input"));
});
