import { Lab, expect, listen, presets, test } from "./fixtures.js";

test("widgets on another origin's page work apart, and leave the page alone", async ({ page, site }) => {
  const host = await listen((_, response) =>
    response.setHeader("Content-Type", "text/html").end(`<!doctype html><link rel="icon" href="data:,">
      <style>body { font-size: 40px; letter-spacing: 9px } button { display: none }</style>
      <script type="module" src="${site}embed.js"></script>
      <decode-lab lab="kim-kopparty"></decode-lab><decode-lab lab="gmd" preset="tie"></decode-lab><decode-lab lab="gird"></decode-lab>`),
  );
  await page.goto(host.origin);
  await page.evaluate(() => addEventListener("keydown", (event) => (window.heard = event.key)));
  const elements = page.locator("decode-lab");
  const [first, second] = [0, 1].map((index) => new Lab(page, elements.nth(index)));
  await second.settled();
  const untouched = await second.sentence.textContent();
  await expect(elements.nth(2).getByRole("alert")).toContainText('Did you mean "grid"?');

  await first.next.click();
  await first.press("End");
  await expect(first.sentence).toContainText("The message is 3y3");
  await first.press("Home");
  await expect(first.sentence).toContainText("This was the table");
  await expect(first.sentence).toHaveCSS("letter-spacing", "normal");
  await expect(second.sentence).toHaveText(untouched);
  expect(await page.evaluate(() => [window.heard, location.hash])).toEqual([undefined, ""]);

  await elements.nth(2).evaluate((element) => element.setAttribute("lab", "sudan"));
  const third = new Lab(page, elements.nth(2));
  await expect(third.sentence).toContainText("Which lines pass");
  await third.button("Paste").click();
  await third.fill({ table: JSON.stringify({ ...presets("grid")[0].problem, view: { lab: "grid" } }) });
  await third.submit();
  await expect(third.sentence).toContainText("is the table of");
  await elements.nth(1).evaluate((element) => element.setAttribute("preset", "outvoted"));
  await expect(second.scope.getByTitle("Examples")).toHaveText("Two sure votes");
  await elements.evaluateAll((all) => all.forEach((element) => element.remove()));
  await expect.poll(() => page.workers().length).toBe(0);
  host.close();
});
