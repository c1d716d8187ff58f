// Starts index.html and the one-file page: as the site, or at #/embed as one widget.

import "./embed.js";
import { Exporter } from "./export/exporter.js";
import { showFrame } from "./frame.js";
import { load, loadFailure, loadStyles } from "./loader.js";

const root = /** @type {HTMLElement} */ (document.getElementById("site"));

async function start() {
  const bar = root.querySelector("progress");
  const showProgress = (/** @type {number} */ share) => bar?.setAttribute("value", `${share}`);
  try {
    const [{ app, styles, loader }, pageStyles] = await Promise.all([load(showProgress), loadStyles("course.css")]);
    document.adoptedStyleSheets = [styles, pageStyles];
    root.replaceChildren();
    app.showSite(root, loader, new Exporter());
  } catch (error) {
    apologise(loadFailure(error));
  }
}

/** @param {string} textContent */
function apologise(textContent) {
  root.querySelector("p.loading")?.remove();
  (root.querySelector("main") ?? root).prepend(Object.assign(document.createElement("p"), { className: "loading", role: "alert", textContent }));
}

// After a trap the app draws nothing more, and would only look frozen.
addEventListener("error", ({ error }) => {
  if (error?.name === "RuntimeError") apologise("Decode Lab has stopped, through a fault of its own. Reload the page: your example and step are kept.");
});

const frameQuery = () => /^#\/embed(?:$|\?)(.*)/.exec(location.hash)?.[1];
const query = frameQuery();
addEventListener("hashchange", () => frameQuery() !== query && location.reload());

const opening = document.querySelector("meta[name=decode-lab-opening]")?.getAttribute("content");
if (opening?.startsWith("#") && !location.hash) history.replaceState(null, "", opening);

if (query === undefined) void start();
else showFrame(query);
