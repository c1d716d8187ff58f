// Check my run, and the steps that Export saves.

import AxeBuilder from "@axe-core/playwright";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Lab, TARGET, expect, test } from "./fixtures.js";

const partsOf = (scope) => {
  const panel = scope.getByRole("region", { name: "Check my run" });
  return { panel, box: (name) => panel.locator(`[name=${name}]`), verdict: panel.getByRole("group", { name: "Verdict" }) };
};

test("a slip is named, leads to its step, and nothing typed is lost", async ({ open, page }) => {
  const lab = await open("reed-solomon?preset=one-error");
  const { panel, box, verdict } = partsOf(page);
  const toggle = page.getByRole("button", { name: "Check my run", exact: true });
  await toggle.click();
  await expect(box("locator")).toBeFocused();
  await page.keyboard.type("x + 3");
  await box("numerator").fill("x^3 +");
  await page.keyboard.press("Enter");
  await expect(box("numerator")).toHaveAttribute("aria-invalid", "true");
  await box("numerator").fill("1 4 4 3");
  await page.keyboard.press("Enter");
  await expect(verdict).toBeFocused();
  await expect(verdict).toContainText(/first wrong value is numerator.*constant/);
  await lab.press("Tab", "Enter");
  await expect(lab.stage).toHaveAttribute("data-step", "reduce/solution");
  await box("numerator").fill("3 4 4 1");
  await page.keyboard.press("Enter");
  await expect(verdict).toHaveText("Both of your values are right.");

  await lab.cell(0).click();
  await expect(verdict).toHaveCount(0);
  await lab.button("Interpolation").click();
  await expect(panel).toContainText("Berlekamp–Welch or Gao’s decoder");
  await lab.button("Berlekamp–Welch").click();
  await lab.button("Close Check my run").click();
  await expect(toggle).toBeFocused();
  await toggle.click();
  await expect(box("numerator")).toHaveValue("3 4 4 1");
});

test("Export saves what the command prints for the call on screen, and that file is right", async ({ open, page, outside }) => {
  const lab = await open("kim-kopparty?at=round=1/row=2/in/start&decoder=berlekamp-welch&check=on");
  await lab.share("Export");
  const [file, steps] = [join(outside, "kim-kopparty.json"), await lab.download("Steps (JSON lines)")];
  writeFileSync(file, await lab.download("Save as JSON"));
  const [, ...words] = (await page.locator("dialog .hint code").textContent()).split(" ");
  const printed = execFileSync(`${TARGET}/debug/decodelab`, words, { cwd: outside });
  expect(String(steps)).toBe(String(printed));
  expect(JSON.parse(String(steps).split("\n")[0]).algorithm).toBe("berlekamp-welch");
  await page.keyboard.press("Escape");
  const { panel, verdict } = partsOf(page);
  await panel.getByLabel("Open a file").setInputFiles({ name: "mine.jsonl", mimeType: "text/plain", buffer: steps });
  await expect(verdict).toContainText(/All \d+ of your values are right/);
});

test("an exercise has neither the panel nor the steps", async ({ open, page }) => {
  const lab = await open("reed-solomon?preset=one-error&check=on&exercise=on");
  await expect(page.getByText("Check my run")).toHaveCount(0);
  await lab.share("Export");
  await expect(lab.button("Save as JSON")).toBeVisible();
  await expect(lab.button("Steps (JSON lines)")).toHaveCount(0);
});

test("it works in a dark widget of 320 px, where axe finds nothing", async ({ page, site, serve }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  const widget = `<decode-lab lab="kim-kopparty" theme="dark" readonly></decode-lab>`;
  await page.goto(await serve(`<body style="margin:0"><script type="module" src="${site}embed.js"></script>${widget}`));
  const lab = new Lab(page, page.locator("decode-lab"));
  const { panel, box, verdict } = partsOf(page);
  await lab.settled();
  await page.locator(".extras").getByRole("button", { name: "More" }).click();
  await lab.button("Check my run").click();
  await expect(panel.locator(":focus")).toHaveCount(1);
  await panel.getByRole("combobox", { name: "Round" }).selectOption("i = 1");
  await box("coefficient").fill("x + 5");
  await panel.getByRole("combobox", { name: "Round" }).selectOption("i = 0");
  await box("coefficient").fill("3");
  await page.keyboard.press("Enter");
  await expect(verdict).toContainText("The first wrong value is coefficient.");
  await lab.button("Go to that step").click();
  await expect(lab.stage).toHaveAttribute("data-step", /^round=1\/coefficient/);
  expect(await page.locator(".widget").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  const { violations } = await new AxeBuilder({ page }).include({ fromShadowDom: ["decode-lab", ".check"] }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await panel.getByRole("combobox", { name: "Round" }).selectOption("i = 1");
  await box("coefficient").fill("x + 4");
  await page.keyboard.press("Enter");
  await expect(verdict).toHaveText("Both of your values are right.");
});

test("the search box finds it", async ({ page, site }) => {
  await page.goto(site);
  await page.getByRole("combobox", { name: "Search" }).fill("check my homework");
  await page.keyboard.press("Enter");
  await expect(partsOf(page).box("locator")).toBeVisible();
});
