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
 * @param {string} name
 * @param {number} target
 * @param {number[]} times
 */
export function report(name, target, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, worst] = [sorted[sorted.length >> 1], sorted[sorted.length - 1]].map((time) => time.toFixed(1));
  console.log(`${name}: median ${median} ms, worst ${worst} ms of ${times.length} (target ${target} ms)`);
}
