// The page at #/embed: one widget that fills a frame, with its attributes in the address.

import { ATTRIBUTES } from "./element/attributes.js";
import { CLICKER_KEYS } from "./element/clicker.js";

/** @typedef {import("./types/embed.js").DecodeLabElement} DecodeLabElement */

/** @param {string} query */
export function showFrame(query) {
  const options = new URLSearchParams(query);
  const widget = document.createElement("decode-lab");
  // Only ours: an address must not be able to set `onclick` or `style`.
  const known = ATTRIBUTES.filter((name) => name !== "height");
  for (const name of known.filter((name) => options.has(name))) widget.setAttribute(name, options.get(name) ?? "");
  // The frame is the widget's own, so its keys are too.
  widget.toggleAttribute("clicker", true);
  widget.style.setProperty("--decode-lab-height", "100dvh");

  const main = document.createElement("main");
  main.className = "frame";
  for (const name of new Set(options.keys())) {
    if (known.includes(name)) continue;
    const notice = Object.assign(document.createElement("p"), { role: "alert" });
    notice.textContent = `"${name.slice(0, 40)}" is not an option. Use any of: ${known.join(", ")}.`;
    main.append(notice);
  }
  main.append(widget);
  document.body.replaceChildren(main);

  keepState(widget, query);
  reportHeight(widget);
  if (options.has("clicker")) joinSlides();
}

/**
 * reveal.js reloads a frame whenever its slide comes back. A window's name lasts through that, is
 * this frame's alone, and works in a sandbox, where storage throws.
 * @param {DecodeLabElement} widget
 * @param {string} query
 */
function keepState(widget, query) {
  const mark = "decode-lab ";
  const key = `${mark}${query} `;
  // A widget that cannot start says so itself.
  (window.name.startsWith(key) ? widget.open(window.name.slice(key.length)) : widget.ready).catch(() => {});
  if (window === parent || (window.name && !window.name.startsWith(mark))) return;
  const keep = () => (window.name = key + widget.route);
  for (const type of ["lab-ready", "lab-step", "lab-edit", "lab-score"]) widget.addEventListener(type, keep);
  // An exercise sends no event for an answer that is typed but not yet checked.
  for (const type of ["input", "click"]) widget.addEventListener(type, () => setTimeout(() => widget.state?.lab === "exercise" && keep()));
}

/**
 * In the message that Canvas and other LTI hosts obey.
 * @param {DecodeLabElement} widget
 */
function reportHeight(widget) {
  let reported = 0;
  const report = () => {
    const root = widget.shadowRoot?.querySelector(".widget");
    if (!root || root.clientWidth === 0) return;
    const { scrollTop } = root;
    widget.style.removeProperty("--decode-lab-height");
    const height = Math.ceil(widget.getBoundingClientRect().bottom + scrollY);
    widget.style.setProperty("--decode-lab-height", "100dvh");
    root.scrollTop = scrollTop;
    if (height !== reported) parent.postMessage({ subject: "lti.frameResize", height }, "*");
    reported = height;
  };
  // A timer lets the picture's second layout, at its measured size, come first.
  for (const type of ["lab-ready", "lab-step", "lab-edit", "lab-error", "resize"]) addEventListener(type, () => setTimeout(report));
}

/** Takes the keys while reveal.js shows this slide, and hands them back after the last step. */
function joinSlides() {
  addEventListener("message", ({ source, data }) => source === parent && data === "slide:start" && focus());
  addEventListener("keydown", (event) => {
    const move = CLICKER_KEYS[event.key];
    if (!move || event.defaultPrevented || window === parent) return;
    event.preventDefault();
    parent.focus();
    parent.postMessage(JSON.stringify({ method: move === "next" ? "next" : "prev" }), "*");
  });
}
