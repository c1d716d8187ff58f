import AxeBuilder from "@axe-core/playwright";
import { pathToFileURL } from "node:url";
import { Lab, dist, expect, test } from "./fixtures.js";

test("in the offline copy, search leads to a term, a lab and its lesson, by keyboard or by mouse", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => /^(blob|data|file):/.test(request.url()) || requests.push(request.url()));
  await page.goto(`${pathToFileURL(`${dist}/decode-lab.html`).href}#/exercises`);
  const box = page.getByRole("combobox", { name: "Search" });
  await box.fill("jonson bound");
  await box.press("Enter");
  await expect(page.locator("dt:focus")).toHaveText("Johnson bound");
  await expect(page.locator("dt:focus")).toBeInViewport();

  await box.fill("Welch-Berlekamp");
  await box.press("ArrowDown");
  const chosen = page.getByRole("option", { selected: true });
  await expect(chosen).toHaveText("Reed–Solomon codes Lab");
  await expect(box).toHaveAttribute("aria-activedescendant", await chosen.getAttribute("id"));
  expect((await new AxeBuilder({ page }).include(".masthead").analyze()).violations).toEqual([]);
  await box.press("Enter");
  const lab = new Lab(page);
  await lab.settled();
  await lab.press("ArrowRight");
  await expect(page).toHaveURL(/reed-solomon\?v=1&preset=.*at=/);
  await page.getByRole("link", { name: "Lesson" }).click();
  await expect(page).toHaveTitle("Berlekamp–Welch · Decode Lab");

  await box.fill("key equation");
  await page.getByRole("option", { name: "Solve the key equation" }).click();
  await expect(page).toHaveTitle("Solve the key equation · Decode Lab");
  expect(requests).toEqual([]);
});
