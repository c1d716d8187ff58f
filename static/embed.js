// Defines <decode-lab>, which shows a lab inside any page.

import { load, loadFailure, newEngine } from "./loader.js";

class DecodeLabElement extends HTMLElement {
  static observedAttributes = ["lab", "preset"];

  #shadow = this.attachShadow({ mode: "open" });
  /** @type {import("./loader.js").Widget | undefined} */
  #widget;

  async connectedCallback() {
    if (this.#widget) return;
    this.#shadow.replaceChildren("Loading Decode Lab…");
    try {
      const { app, styles } = await load();
      if (!this.isConnected || this.#widget) return;
      const root = document.createElement("div");
      root.className = "widget";
      // A click inside gives it the focus, and only then does it hear keys.
      root.tabIndex = -1;
      this.#shadow.adoptedStyleSheets = styles;
      this.#shadow.replaceChildren(root);
      this.#widget = new app.Widget(root, newEngine, this.getAttribute("lab"), this.getAttribute("preset"));
    } catch (error) {
      this.#shadow.replaceChildren(loadFailure(error));
    }
  }

  disconnectedCallback() {
    // An element that is only being moved is connected again by then, and keeps its state.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#widget?.destroy();
      this.#widget = undefined;
    });
  }

  attributeChangedCallback() {
    this.#widget?.update(this.getAttribute("lab"), this.getAttribute("preset"));
  }
}

if (!customElements.get("decode-lab")) customElements.define("decode-lab", DecodeLabElement);
