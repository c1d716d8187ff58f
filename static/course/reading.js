// A page that was built from Markdown.

import { button, make } from "./dom.js";

/** @param {string} html Our own, from the build. No user's text comes this way. */
export function readingPage(html) {
  const { content } = make("template", { innerHTML: html });
  const page = document.importNode(content, true);
  for (const figure of page.querySelectorAll("figure")) {
    const widget = figure.querySelector("decode-lab");
    if (widget) figure.querySelector("figcaption")?.append(widgetTools(widget));
  }
  // What scrolls sideways on a phone must be in reach of the keyboard.
  const watcher = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });
  for (const wide of page.querySelectorAll(".formula, .table")) watcher.observe(wide);
  return [page];
}

/** @param {import("../types/embed.js").DecodeLabElement} widget */
function widgetTools(widget) {
  const link = make("a", { href: `#/lab/${widget.getAttribute("lab")}` }, "Open in the lab");
  // A change of option sends no event, so the link is also renewed just before it is used.
  const renew = () => (link.href = widget.route ?? link.href);
  widget.addEventListener("lab-ready", renew);
  for (const type of ["pointerdown", "focus"]) link.addEventListener(type, renew);
  return make("p", { className: "widget-tools" }, button("Start again", () => widget.reset().catch(() => {}), { className: "link" }), link);
}
