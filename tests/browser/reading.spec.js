// Every step of every example can be read: on two laptops and on a phone, no text is small, cut off or covered.

import { LABS, expect, presets, test } from "./fixtures.js";

/** In the page. Steps to the end, and into one call from each kind of step. Returns the faults, and the kinds seen. */
async function review(known) {
  const [kinds, entered, faults, layouts] = [new Set(known), new Set(known), new Set(), new Set()];
  const isPhone = innerWidth < 600;
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  const all = (selector) => [...document.querySelectorAll(selector)];
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;

  /** Words for screen readers stand in a box of one pixel. */
  const isSeen = (element) =>
    !element.closest(".unseen, title, option, textarea") &&
    element.checkVisibility({ visibilityProperty: true }) &&
    !(element.offsetWidth <= 1);

  function* texts() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const [element, range] = [walker.currentNode.parentElement, new Range()];
      if (!walker.currentNode.data.trim() || !isSeen(element)) continue;
      range.selectNode(walker.currentNode);
      const box = range.getBoundingClientRect();
      // A line's box is taller than its letters, so only its middle counts.
      const middle = box.top + box.height / 2;
      if (box.width > 0) yield { element, text: walker.currentNode.data, box: { left: box.left, right: box.right, top: middle - 4, bottom: middle + 4 } };
    }
  }

  function isCut(element, box) {
    for (let outer = element; outer !== document.body; outer = outer.parentElement) {
      if (outer instanceof SVGElement || getComputedStyle(outer).overflow === "visible") continue;
      const { left, right, top, bottom } = outer.getBoundingClientRect();
      // A long list, or the panels of a low window, may be scrolled to.
      const scrolls = outer.matches(".side") && (innerHeight < 768 || outer.querySelector(".answer"));
      if (box.left < left - 1 || box.right > right + 1 || (!scrolls && (box.top < top - 1 || box.bottom > bottom + 1))) return true;
    }
    return box.left < 0 || box.right > innerWidth;
  }

  function read(where) {
    // What is scrolled out of sight may lie under the player.
    const isAfloat = (element) => Boolean(element.closest(".dock"));
    const visible = all("button:not(.chapters *), .chapters svg, select, input, .picture-alert").filter((it) => it.checkVisibility());
    const controls = visible.map((it) => [it, it.getBoundingClientRect()]);
    for (const { element, text, box } of texts()) {
      const size = parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
      const cover = controls.find(([it, area]) => !it.contains(element) && isAfloat(it) === isAfloat(element) && overlap(area, box));
      const fault =
        (size < 11.95 && `is ${size.toFixed(1)} px`) || (isCut(element, box) && "is cut off") || (cover && `is under “${cover[0].textContent}”`);
      if (fault && faults.size < 6) faults.add(`${where}: “${text}” ${fault}`);
    }
  }

  for (;;) {
    while (document.querySelector("[aria-busy=true]")) await pause();
    const { algorithm, step = "" } = document.querySelector(".stage").dataset;
    const view = all("button[aria-pressed=true]").some((button) => button.textContent === "Surface");
    const kind = `${algorithm} ${view} ${step.split("/in/").at(-1).replace(/=\d+/g, "")}`;
    const button = (name) => all("button:enabled").find((button) => button.textContent.startsWith(name) && button.checkVisibility());
    if (!kinds.has(kind) || layouts.size === 0 || !button("Next")) {
      // A picture is drawn again once its space has been measured.
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      read(step);
    }
    kinds.add(kind);
    const [{ top, height }, { scrollWidth, scrollHeight }] = [document.querySelector(".picture").getBoundingClientRect(), document.documentElement];
    const sentence = document.querySelector(".sentence");
    if (sentence.scrollHeight > sentence.clientHeight + 2) faults.add(`${step}: the sentence is too long`);
    if (scrollWidth > innerWidth || (!isPhone && scrollHeight > innerHeight)) faults.add(`the page is ${scrollWidth} by ${scrollHeight}`);
    layouts.add(`${top} ${isPhone ? "" : height}`);
    const into = entered.has(kind) ? undefined : button("Step into");
    if (into) entered.add(kind);
    const onward = algorithm && (into ?? button("Next"));
    if (!onward) return { faults: [...faults, ...(layouts.size > 1 ? [`the picture jumps: ${[...layouts]}`] : [])], kinds: [...kinds] };
    onward.click();
    await pause();
  }
}

for (const id of LABS) {
  for (const [width, height] of [[1366, 768], [1280, 720], [390, 844]]) {
    test(`every step of ${id} can be read at ${width} px, and nothing jumps`, async ({ pass, page }) => {
      await page.setViewportSize({ width, height });
      let [kinds, faults] = [[], []];
      for (const preset of presets(id)) {
        await pass(`${id}?preset=${preset.id}`);
        await page.evaluate(() => document.fonts.ready);
        const result = await page.evaluate(review, kinds);
        [kinds, faults] = [result.kinds, [...faults, ...result.faults.map((fault) => `${preset.id} ${fault}`)]];
      }
      expect(faults).toEqual([]);
    });
  }
}
