// What anywidget loads for each widget of `decodelab.show`, and so what a saved notebook may hold. It is kept small:
// the lab itself is lab.js, which the kernel sends once to each page.

import { BUILD } from "decode-lab:build";

/** @typedef {import("../types/anywidget.js").Model} Model */
/**
 * @typedef {object} Delivery
 * @property {Promise<typeof import("./lab.js")>} lab
 * @property {(script: DataView<ArrayBuffer>) => void} receive
 * @property {boolean} hasArrived
 * @property {string} page Names this page, so that a kernel answers once however many widgets ask.
 */

/** After this long an answer may have been lost. It is longer than the kernel's `_RESEND_SECONDS`. */
const PATIENCE_MS = 20_000;
const WAITING = "Loading Decode Lab from the kernel… If no kernel is running, run this cell again.";

// Each widget has its own copy of this module, so what they share stands on the page.
const shared = /** @type {Record<symbol, Delivery | undefined>} */ (/** @type {unknown} */ (globalThis));
const delivery = (shared[Symbol.for(`decode-lab notebook ${BUILD}`)] ??= newDelivery());

/** @returns {Delivery} */
function newDelivery() {
  /** @type {Delivery["receive"]} */
  let receive = () => {};
  const lab = new Promise((resolve) => (receive = resolve)).then((script) => {
    const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    return import(address).finally(() => URL.revokeObjectURL(address));
  });
  return { lab, receive, hasArrived: false, page: `${Math.random()}` };
}

/**
 * @param {Model} model
 * @param {AbortSignal} signal
 */
function askForLab(model, signal, patience = PATIENCE_MS) {
  if (delivery.hasArrived || signal.aborted) return;
  model.send({ kind: "lab", page: delivery.page });
  setTimeout(() => askForLab(model, signal, 2 * patience), patience);
}

export default {
  /**
   * The model hears the answer, since the view that asked may have been cleared by then.
   * @param {{ model: Model }} context
   */
  initialize({ model }) {
    model.on("msg:custom", (message, [script]) => {
      if (message.kind !== "lab") return;
      delivery.hasArrived = true;
      delivery.receive(script);
    });
  },

  /** @param {{ model: Model, el: HTMLElement }} context */
  render({ model, el }) {
    const life = new AbortController();
    el.classList.add("decode-lab-cell");
    el.textContent = WAITING;
    askForLab(model, life.signal);
    delivery.lab
      .then(({ showLab }) => life.signal.aborted || showLab(model, el, life.signal))
      .catch((error) => (el.textContent = `Decode Lab could not start: ${error.message}. Reload the page to try again.`));
    return () => life.abort();
  },
};
