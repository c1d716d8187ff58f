// A <decode-lab> in a notebook's cell. The build packs the app, the decoders and the fonts into this script.

import { DecodeLab } from "../element/element.js";
import { Sync } from "./sync.js";

/** @typedef {import("../types/anywidget.js").Model} Model */

/** A notebook takes cells out of the page and puts them back, and the element forgets its state in between. */
class CellLab extends DecodeLab {
  onConnected = () => {};

  connectedCallback() {
    super.connectedCallback();
    this.onConnected();
  }
}

// Another version may be in the page already, from a kernel with another installation.
customElements.define(customElements.get("decode-lab") ? `decode-lab-${Date.now()}` : "decode-lab", CellLab);

let labsMade = 0;

/**
 * @param {Model} model
 * @param {HTMLElement} box
 * @param {AbortSignal} signal Ends the lab, and its worker.
 */
export function showLab(model, box, signal) {
  const lab = new CellLab();
  // With no id, a scored lab would name itself by the page's address, which may hold the server's token.
  lab.id = `decode-lab-cell-${++labsMade}`;
  const sync = new Sync(model, lab, signal);
  lab.onConnected = () => sync.openIfClosed();

  const setAttributes = () => {
    const wanted = { theme: pageTheme(), height: `${model.get("height") ?? ""}`, readonly: `${model.get("readonly")}` };
    const changed = Object.entries(wanted).filter(([name, value]) => lab.getAttribute(name) !== value);
    for (const [name, value] of changed) lab.setAttribute(name, value);
    // At any change, an element that had failed opens its default example.
    if (changed.length > 0) sync.openIfClosed();
  };
  setAttributes();
  model.on("change:height change:readonly", setAttributes);
  const themes = new MutationObserver(setAttributes);
  themes.observe(document.body, { attributeFilter: ["data-jp-theme-light", "data-vscode-theme-kind"] });
  signal.addEventListener("abort", () => {
    model.off("change:height change:readonly", setAttributes);
    themes.disconnect();
    lab.remove();
  });

  keepInput(lab, box);
  keepFocus(/** @type {ShadowRoot} */ (lab.shadowRoot));
  box.replaceChildren(lab);
}

function pageTheme() {
  const { jpThemeLight, vscodeThemeKind } = document.body.dataset;
  if (jpThemeLight) return jpThemeLight === "true" ? "light" : "dark";
  if (vscodeThemeKind) return vscodeThemeKind.endsWith("light") ? "light" : "dark";
  return "auto";
}

/**
 * To a notebook, a letter or a digit outside its editors is a command: `x` cuts the cell, and `1` makes it a heading.
 * @param {HTMLElement} lab
 * @param {HTMLElement} box
 */
function keepInput(lab, box) {
  // Notebook 7 hears a key before the lab does, and looks for this mark on the very element that has the focus.
  lab.dataset.lmSuppressShortcuts = "true";
  for (const type of ["keydown", "keypress", "paste"]) lab.addEventListener(type, (event) => event.stopPropagation());
  // Saving is still the notebook's, or the browser would offer to save the page.
  const passOnSave = (/** @type {KeyboardEvent} */ event) => {
    const isSave = event.key === "s" && (event.ctrlKey || event.metaKey) && !event.altKey;
    if (isSave && !box.dispatchEvent(new KeyboardEvent("keydown", event))) event.preventDefault();
  };
  lab.addEventListener("keydown", passOnSave, { capture: true });
}

/**
 * A step may remove or disable what has the focus. The next key is still meant for the lab.
 * @param {ShadowRoot} shadow
 */
function keepFocus(shadow) {
  shadow.addEventListener("focusout", ({ target }) => {
    const former = /** @type {Element} */ (target);
    setTimeout(() => {
      const isLost = document.activeElement === document.body && (!former.isConnected || former.matches(":disabled"));
      if (isLost) /** @type {HTMLElement | null} */ (shadow.querySelector(".widget"))?.focus({ preventScroll: true });
    });
  });
}
