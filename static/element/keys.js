// Keeps the release of a key from the page, when its press was the widget's. Quarto opens its search on one.

/** @param {ShadowRoot} shadow */
export function keepReleases(shadow) {
  /** @type {Set<string>} Keys whose press did not leave the widget. */
  const kept = new Set();
  const codeOf = (/** @type {Event} */ event) => /** @type {KeyboardEvent} */ (event).code;
  shadow.addEventListener("keydown", (event) => kept.add(codeOf(event)), { capture: true });
  shadow.addEventListener("keydown", (event) => kept.delete(codeOf(event)));
  shadow.addEventListener("keyup", (event) => {
    const [target] = event.composedPath();
    const isTyped = target instanceof Element && target.matches("input, textarea, select");
    if (kept.delete(codeOf(event)) || isTyped) event.stopPropagation();
  });
}
