// Starts the site in index.html.

import { load, loadFailure } from "./loader.js";

let root = /** @type {HTMLElement} */ (document.getElementById("site"));
/** @type {import("./loader.js").Mounted | undefined} */
let site;

/**
 * Shows the address with the bundle that holds a lab.
 * @param {string} lab
 */
async function start(lab) {
  try {
    const { app, styles, loader } = await load(lab, start);
    document.adoptedStyleSheets = styles;
    site?.destroy();
    // Each bundle keeps its own record of the root's listeners, so none may share one.
    const fresh = document.createElement("div");
    root.replaceWith(fresh);
    root = fresh;
    site = new app.Site(root, loader);
  } catch (error) {
    const notice = document.createElement("p");
    notice.className = "loading";
    notice.textContent = loadFailure(error);
    root.querySelector(".loading")?.remove();
    (root.querySelector("main") ?? root).prepend(notice);
  }
}

await start(/^#\/lab\/([a-z-]+)/.exec(location.hash)?.[1] ?? "");
