// Lets a widget on a slide take the clicker's keys without having the focus.

/** @type {Record<string, "next" | "back" | undefined>} */
export const CLICKER_KEYS = { PageDown: "next", ArrowRight: "next", PageUp: "back", ArrowLeft: "back" };

/**
 * To be heard on the window, before the slide show hears it. Keys that lead nowhere go on to that.
 * @param {import("../types/embed.js").DecodeLabElement} widget
 * @param {KeyboardEvent} event
 */
export function hearClicker(widget, event) {
  const move = CLICKER_KEYS[event.key];
  if (!move || !widget.hasAttribute("clicker") || event.altKey || event.ctrlKey || event.metaKey) return;
  const hasFocus = event.composedPath().includes(widget);
  if (!isOnScreen(widget)) {
    if (hasFocus) passOn(widget, event);
    return;
  }
  const isElsewhere = event.target instanceof Element && event.target.closest("input, textarea, select, [contenteditable], decode-lab");
  const canMove = widget.state && !(move === "next" ? widget.state.isLast : widget.state.isFirst);
  if (hasFocus || isElsewhere || event.shiftKey || !canMove) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  widget[move]().catch(() => {});
}

/**
 * Slide shows keep the neighbouring slides laid out, and mark them as hidden.
 * @param {Element} widget
 */
function isOnScreen(widget) {
  const { top, right, bottom, left, width } = widget.getBoundingClientRect();
  const isInView = width > 0 && bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
  return isInView && !widget.closest("[hidden], [inert], [aria-hidden=true]");
}

/**
 * The focus was left behind on an earlier slide.
 * @param {Element} widget
 * @param {KeyboardEvent} event
 */
function passOn(widget, event) {
  event.preventDefault();
  event.stopImmediatePropagation();
  /** @type {HTMLElement | null | undefined} */ (widget.shadowRoot?.activeElement)?.blur();
  document.body.dispatchEvent(new KeyboardEvent("keydown", event));
}
