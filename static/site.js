// Starts the site in index.html.

import { load, loadFailure, newEngine } from "./loader.js";

const root = /** @type {HTMLElement} */ (document.getElementById("site"));
try {
  const { app, styles } = await load();
  document.adoptedStyleSheets = styles;
  app.mountSite(root, newEngine);
} catch (error) {
  const notice = root.querySelector(".loading") ?? root;
  notice.textContent = loadFailure(error);
}
