// Times what a user waits for, inside the page.

/**
 * Milliseconds from a click to the moment the answer is in the page and laid out, and to the end
 * of the frame that shows it. The second includes the wait for the display's next refresh.
 * @param {import("@playwright/test").Locator} target
 * @param {{ x: number, y: number }} [offset]
 */
export function timeClick(target, offset = { x: 4, y: 4 }) {
  return target.evaluate(async (element, { x, y }) => {
    const nextTask = () => scheduler.postTask(() => {});
    const frameShown = () => new Promise(requestAnimationFrame).then(nextTask);
    await frameShown();
    const { left, top } = element.getBoundingClientRect();
    const lab = document.querySelector(".lab");
    const answered = new Promise((resolve) => {
      const observer = new MutationObserver(() => lab.querySelector("[aria-busy=false]") && resolve(observer.disconnect()));
      observer.observe(lab, { subtree: true, attributes: true, childList: true, characterData: true });
    });
    const start = performance.now();
    element.dispatchEvent(new MouseEvent("click", { bubbles: true, clientX: left + x, clientY: top + y }));
    await answered;
    await nextTask();
    lab.getBoundingClientRect();
    const drawn = performance.now() - start;
    await frameShown();
    return { drawn, shown: performance.now() - start };
  }, offset);
}

/**
 * Drags a mark round an oval, a move at a time. Gives the milliseconds from each move to the end of
 * the frame that shows it, which are never fewer than the display takes to refresh.
 * @param {import("../tests/browser/fixtures.js").Lab} lab
 * @param {import("@playwright/test").Locator} mark
 * @param {number} moves
 * @param {object} [options]
 * @param {{ x: number, y: number }} [options.position] Where in the mark it is held, if not at its middle.
 * @param {boolean} [options.asksWorker] Whether a move is shown only once the worker has answered.
 */
export async function timeFrames(lab, mark, moves, { position, asksWorker = false } = {}) {
  const box = await mark.boundingBox();
  if (!box) throw new Error("The mark is not on show.");
  const start = { x: box.x + (position?.x ?? box.width / 2), y: box.y + (position?.y ?? box.height / 2) };
  await lab.page.mouse.move(start.x, start.y);
  await lab.page.mouse.down();
  const times = await lab.page.locator(".board > svg").evaluate(
    async (drawing, { start, moves, asksWorker }) => {
      const times = [];
      for (let move = 1; move <= moves; move++) {
        const changed = new Promise((resolve, reject) => {
          const stage = /** @type {Element} */ (drawing.closest(".stage"));
          const observer = new MutationObserver(() => stage.ariaBusy === "false" && resolve(observer.disconnect()));
          if (asksWorker) observer.observe(stage, { attributeFilter: ["aria-busy"] });
          else observer.observe(drawing, { subtree: true, attributes: true, childList: true });
          setTimeout(() => reject(new Error(`Move ${move} changed nothing.`)), 5000);
        });
        const [clientX, clientY] = [start.x + 70 * Math.sin(move * 0.7), start.y - 60 * Math.cos(move * 0.7)];
        const before = performance.now();
        drawing.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, isPrimary: true, buttons: 1, clientX, clientY }));
        await changed;
        await new Promise(requestAnimationFrame);
        await scheduler.postTask(() => {});
        times.push(performance.now() - before);
      }
      return times;
    },
    { start, moves, asksWorker },
  );
  await lab.page.mouse.up();
  return times;
}

/**
 * @param {string} name
 * @param {number} target
 * @param {number[]} times
 */
export function report(name, target, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, worst] = [sorted[sorted.length >> 1], sorted[sorted.length - 1]].map((time) => time.toFixed(1));
  console.log(`${name}: median ${median} ms, worst ${worst} ms of ${times.length} (target ${target} ms)`);
}
