// Starts index.html and the one-file page: as the site, or at #/embed as one widget.

import "./embed.js";
import { Exporter } from "./export/exporter.js";
import { showFrame } from "./frame.js";
import { COURSE, isLab, labOf, load, loadFailure } from "./loader.js";

let root = /** @type {HTMLElement} */ (document.getElementById("site"));
/** @type {{ destroy(): void } | undefined} */
let site;
const exporter = new Exporter();

/**
 * Shows the address with the bundle that holds a route's lab, or else the one with the pages.
 * @param {string} route
 */
async function start(route) {
  try {
    const { app, styles, loader } = await load(isLab(labOf(route)) ? labOf(route) : COURSE, start);
    document.adoptedStyleSheets = styles;
    site?.destroy();
    // Each bundle keeps its own record of the root's listeners, so none may share one.
    const fresh = document.createElement("div");
    root.replaceWith(fresh);
    root = fresh;
    site = new app.Site(root, loader, exporter);
  } catch (error) {
    const notice = document.createElement("p");
    notice.className = "loading";
    notice.textContent = loadFailure(error);
    root.querySelector(".loading")?.remove();
    (root.querySelector("main") ?? root).prepend(notice);
  }
}

const frameQuery = () => /^#\/embed(?:$|\?)(.*)/.exec(location.hash)?.[1];
const query = frameQuery();
addEventListener("hashchange", () => frameQuery() !== query && location.reload());

const opening = document.querySelector("meta[name=decode-lab-opening]")?.getAttribute("content");
if (opening?.startsWith("#") && !location.hash) history.replaceState(null, "", opening);

if (query === undefined) void start(location.hash);
else showFrame(query);
