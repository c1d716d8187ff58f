// Defines <decode-lab>, which shows a lab inside any page.

import { load, loadFailure } from "./loader.js";

class DecodeLabElement extends HTMLElement {
  static observedAttributes = ["lab", "preset"];

  #shadow = this.attachShadow({ mode: "open" });
  /** @type {import("./loader.js").Mounted | undefined} */
  #widget;
  /** @type {object | undefined} The newest start; an older one that finishes later gives way. */
  #start;

  connectedCallback() {
    if (!this.#start) this.#showAttributes();
  }

  disconnectedCallback() {
    // An element that is only being moved is connected again by then, and keeps its state.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#widget?.destroy();
      this.#widget = this.#start = undefined;
    });
  }

  /**
   * @param {string} _name
   * @param {string | null} before
   * @param {string | null} after
   */
  attributeChangedCallback(_name, before, after) {
    if (this.#start && before !== after) this.#showAttributes();
  }

  #showAttributes() {
    const preset = this.getAttribute("preset");
    const query = preset === null ? "" : `preset=${encodeURIComponent(preset)}`;
    void this.#show(this.getAttribute("lab") ?? "kim-kopparty", query);
  }

  /**
   * @param {string} lab
   * @param {string} query
   */
  async #show(lab, query) {
    const start = (this.#start = {});
    if (!this.#widget) this.#shadow.replaceChildren("Loading Decode Lab…");
    try {
      const { app, styles, loader } = await load(lab, (lab, query) => this.#show(lab, query));
      if (start !== this.#start) return;
      const root = document.createElement("div");
      root.className = "widget";
      // A click inside gives it the focus, and only then does it hear keys.
      root.tabIndex = -1;
      this.#widget?.destroy();
      this.#shadow.adoptedStyleSheets = styles;
      this.#shadow.replaceChildren(root);
      this.#widget = new app.Widget(root, loader, lab, query);
    } catch (error) {
      if (start === this.#start) this.#shadow.replaceChildren(loadFailure(error));
    }
  }
}

if (!customElements.get("decode-lab")) customElements.define("decode-lab", DecodeLabElement);
