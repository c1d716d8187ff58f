// `decodelab.show` in a real JupyterLab, from the installed wheel.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, root, test as base } from "./fixtures.js";
import { Notebook, SLOW, notebookOf, textOf, withServer } from "./jupyter.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  jupyter: [({}, use) => withServer(use), { scope: "worker", timeout: 2 * SLOW.timeout }],

  /** JupyterLab logs errors of its own. Ours come from blobs, and no request may leave the server. */
  faults: [
    async ({ page, jupyter }, use) => {
      const faults = [];
      page.on("pageerror", (error) => error.stack?.includes("blob:") && faults.push(error.stack));
      const checkAddress = (address) => !address.startsWith("data:") && !address.includes(`://${new URL(jupyter.origin).host}/`) && faults.push(address);
      page.context().on("request", (request) => checkAddress(request.url()));
      page.on("websocket", (socket) => checkAddress(socket.url()));
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

// In one worker, and so with one server.
test.describe.configure({ mode: "default", timeout: 300_000 });
test.use({ viewport: { width: 1366, height: 1000 } });

/** A change reaches the kernel in its own time. */
const expectInKernel = (notebook, expression) => expect.poll(() => notebook.python(`print(${expression})`));

test("the example notebook finds its slip, shows the step, and reads back an edit", async ({ page, jupyter }) => {
  const notebook = await Notebook.open(page, jupyter, "homework.ipynb", readFileSync(`${root}python/examples/berlekamp-welch.ipynb`, "utf8"));
  await notebook.command("notebook:run-all-cells");
  const outputs = Object.fromEntries((await notebook.cells()).map((cell) => [cell.id, cell]));
  expect(Object.values(outputs).flatMap(({ outputs = [] }) => outputs.filter(({ evalue, name }) => evalue !== undefined || name === "stderr"))).toEqual([]);
  expect(textOf(outputs.decoder)).toContain("[3, 2, 5]");
  expect(textOf(outputs.check)).toMatch(/Step: +reduce\/solution\nValue: +locator\n[^]*Slip: +reversed/);
  expect(textOf(outputs.mended)).toMatch(/\[5, 2, 3\][^]*'right': True/);

  const lab = await notebook.lab("lab = decodelab.show(report)");
  await expect.poll(lab.step).toBe("reduce/solution");
  await lab.button("Back").click();
  await expect.poll(lab.step).toMatch(/^reduce\/(?!solution)/);
  await expectInKernel(notebook, "lab.at").toBe(await lab.step());

  await lab.cell(1).click();
  await expectInKernel(notebook, "lab.problem['word'][1]").toBe("10");
  expect(await notebook.run("edited = lab.problem")).toMatch(/\[10, 10, 5, 6, 9, 4, 1\]\nP: +\[5, 2, 3\]\nEvery step is right: True/);
});

test("labs keep their state through all that a notebook does to them", async ({ page, jupyter }) => {
  let deliveries = 0;
  page.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => (deliveries += payload.length > 1e6)));
  const cells = [
    'import decodelab\nfirst = decodelab.show("#/lab/reed-solomon?v=1&preset=one-error")\nfirst',
    'other = decodelab.show("#/lab/kim-kopparty", height=500, readonly=True)\nother',
    ...Array.from({ length: 20 }, () => "\n".repeat(9)),
    "first  # again",
  ];
  const notebook = await Notebook.open(page, jupyter, "life.ipynb", notebookOf(cells));
  await notebook.command("notebook:run-all-cells");
  let lab = await notebook.lab("first =");
  const note = page.getByText("If Decode Lab is not shown above, run this cell again").first();
  await expect(note).toBeHidden();

  await test.step("keys are the lab's, and never the notebook's", async () => {
    // As Notebook 7 listens.
    await page.evaluate(() => document.addEventListener("keydown", (event) => window.jupyterapp.commands.processKeydownEvent(event), true));
    await lab.cell(1).click();
    await expect.poll(lab.word).toEqual([3, 1, 6, 4, 3]);
    await lab.press("ArrowRight", "d", "d", "x", "m", "a");
    await expect.poll(lab.step).toBe("equations/unknowns");
    await lab.code.click();
    await expect(lab.editor.locator("[name=field]")).toBeFocused();
    await page.keyboard.type("ddx1");
    await expect(lab.editor.locator("[name=field]")).toHaveValue("ddx1");
    await lab.press("Escape", "d", "d");
    expect((await notebook.cells()).map(({ cell_type, source }) => [cell_type, source])).toEqual(cells.map((source) => ["code", source]));
    await expectInKernel(notebook, "first.at, first.problem['word']").toBe("equations/unknowns [3, 1, 6, 4, 3]");
  });

  await test.step("Ctrl + S saves a small file", async () => {
    await page.keyboard.press("ControlOrMeta+s");
    const saved = () => readFileSync(join(jupyter.folder, "life.ipynb"), "utf8");
    await expect.poll(saved).toContain("Run this cell in Jupyter to open the lab");
    expect(saved().length).toBeLessThan(20_000);
  });

  await test.step("Python moves the lab, and Undo brings back the student's word", async () => {
    await notebook.python("first.problem = {**first.problem, 'word': [3, 0, 6, 0, 3]}\nfirst.at = 'start/word'\nfirst.at = 'reduce'");
    await expect.poll(lab.word).toEqual([3, 0, 6, 0, 3]);
    await expectInKernel(notebook, "first.at").toBe("reduce/matrix");
    await lab.button("Undo").click();
    await expectInKernel(notebook, "first.problem['word']").toBe("[3, 1, 6, 4, 3]");
    await notebook.python("first.at = 'reduce/solution'");
    await expect.poll(lab.step).toBe("reduce/solution");
  });

  await test.step("a second view shows the edit, and makes its own", async () => {
    const again = await notebook.lab("# again");
    await expect.poll(again.step).toBe("reduce/solution");
    await expect.poll(again.word).toEqual([3, 1, 6, 4, 3]);
    await again.cell(1).click();
    await again.button("Gao").click();
    await expectInKernel(notebook, "first.problem['word'], first.problem['decoder']['name']").toBe("[3, 0, 6, 4, 3] gao");
    await again.button("Berlekamp–Welch").click();
    await again.settled();
    await again.cell(3).click();
    lab = await notebook.lab("first =");
    await expect.poll(lab.word).toEqual([3, 0, 6, 0, 3]);
  });

  await test.step("a lab outlives being taken out of the page", async () => {
    await lab.scope.evaluate(async (element) => {
      const box = element.parentElement;
      element.remove();
      await new Promise((resolve) => setTimeout(resolve));
      box.append(element);
    });
    await expect.poll(lab.word).toEqual([3, 0, 6, 0, 3]);
  });

  await test.step("it follows the theme and its options, and has no link to the server", async () => {
    const other = await notebook.lab("other =");
    await expect(other.scope.locator(".widget")).toHaveAttribute("data-theme", "light");
    await notebook.command("apputils:change-theme", { theme: "JupyterLab Dark" });
    await expect(other.scope.locator(".widget")).toHaveAttribute("data-theme", "dark");
    await expect(other.scope.locator(".widget")).toHaveCSS("height", "500px");
    await expect(other.code).toBeDisabled();
    await notebook.python("other.readonly = False");
    await expect(other.code).toBeEnabled();
    await expect(page.locator("decode-lab").locator("a[href], button:text-is('Share')")).toHaveCount(0);
    expect(deliveries).toBe(1);
  });

  await test.step("running a cell again, or clearing it, ends its worker", async () => {
    await expect.poll(() => page.workers().length).toBe(3);
    const ended = Promise.race(page.workers().map((worker) => worker.waitForEvent("close")));
    await notebook.run("other =");
    await ended;
    await notebook.lab("other =");
    await notebook.command("notebook:clear-cell-output");
    await expect.poll(() => page.workers().length).toBe(2);
  });

  await test.step("the edit outlives a reload", async () => {
    await notebook.command("docmanager:save");
    await page.reload();
    await notebook.connected();
    lab = await notebook.lab("first =");
    await expect.poll(lab.word).toEqual([3, 0, 6, 0, 3]);
  });

  await test.step("after a restart the lab still steps, and a new one needs no second delivery", async () => {
    const before = deliveries;
    await page.evaluate(() => window.jupyterapp.shell.currentWidget.sessionContext.restartKernel());
    await lab.next.click();
    await notebook.run("first =");
    lab = await notebook.lab("first =");
    await expect.poll(lab.word).toEqual([3, 0, 6, 4, 3]);
    await lab.next.click();
    await expectInKernel(notebook, "first.at").toBe("equations/unknowns");
    expect(deliveries).toBe(before);
  });

  await test.step("a saved copy says how to get its labs back", async () => {
    await Notebook.open(page, jupyter, "copy.ipynb", readFileSync(join(jupyter.folder, "life.ipynb"), "utf8"));
    await expect(note).toBeVisible();
  });
});
