// Finds the first step of each kind in a lab, by stepping through it as a student would.

/**
 * @typedef {object} Stop
 * @property {string} kind The algorithm, and the names of the chapter and the step without their numbers.
 * @property {string} preset
 * @property {string} step As a link names it.
 */

/** @param {import("@playwright/test").Page} page */
export async function settle(page) {
  await page.locator(".stage[aria-busy=false] .sheet").first().waitFor({ state: "attached" });
  // A picture is drawn again once its space has been measured.
  await page.evaluate(async () => {
    await document.fonts.ready;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  await page.locator(".stage[aria-busy=false]").waitFor({ state: "attached" });
}

/**
 * Walks the open preset to its end. It steps into one call from each kind of step.
 * @param {import("@playwright/test").Page} page
 * @param {string} preset
 * @param {Stop[]} known
 * @returns {Promise<Stop[]>} Those of the kinds that are new.
 */
export function findStops(page, preset, known) {
  return page.evaluate(async ({ preset, known }) => {
    const kinds = new Set(known.map(({ kind }) => kind));
    const [stops, entered] = [/** @type {Stop[]} */ ([]), new Set()];
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    /** @param {string} name */
    const button = (name) =>
      [...document.querySelectorAll("button")].find((button) => !button.disabled && button.checkVisibility() && button.textContent?.startsWith(name));
    for (;;) {
      while (document.querySelector("[aria-busy=true]")) await pause();
      const { algorithm, step = "" } = /** @type {HTMLElement} */ (document.querySelector(".stage")).dataset;
      // A screen with no steps is a kind of its own in each preset.
      const view = button("Surface")?.ariaPressed === "true" && !step.includes("/in/") ? " as a surface" : "";
      const kind = algorithm ? `${algorithm}${view}: ${step.split("/in/").at(-1)?.replace(/=\d+/g, "")}` : preset;
      if (!kinds.has(kind)) stops.push({ kind, preset, step });
      kinds.add(kind);
      const into = entered.has(kind) ? undefined : button("Step into");
      if (into) entered.add(kind);
      const onward = into ?? button("Next");
      if (!algorithm || !onward) return stops;
      onward.click();
      await pause();
    }
  }, { preset, known });
}
