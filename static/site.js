// Starts index.html and the one-file page: as the site, or at #/embed as one widget.

import "./embed.js";
import { Exporter } from "./export/exporter.js";
import { showFrame } from "./frame.js";
import { COURSE, LABS, labOf, load, loadFailure, loadPages } from "./loader.js";
import { newRoot } from "./root.js";
import { readPart } from "./source.js";

let root = /** @type {HTMLElement} */ (document.getElementById("site"));
/** @type {{ destroy(): void } | undefined} */
let site;
let discard = () => {};
const exporter = new Exporter();

/**
 * Shows the address with the bundle that holds a route's lab, or else the one with the pages.
 * @param {string} route
 */
async function start(route) {
  try {
    const lab = LABS.find((id) => id === labOf(route));
    const [{ app, styles, loader }, pages] = await Promise.all([load(lab ?? COURSE, start), lab ? undefined : loadPages(COURSE)]);
    pages?.definePages({ readPart, saveText: exporter.saveText, labs: LABS });
    document.adoptedStyleSheets = pages ? [...styles, pages.sheet] : styles;
    site?.destroy();
    // Each bundle keeps its own record of the root's listeners, so none may share one.
    const fresh = newRoot();
    root.replaceWith(fresh.root);
    discard();
    ({ root, discard } = fresh);
    site = new app.Site(root, loader, exporter);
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

if (query === undefined) void start(location.hash);
else showFrame(query);
