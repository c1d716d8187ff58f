// Presents a plan: each stop's lab in Present, under its note, walked through by a clicker.

import { CLICKER_KEYS } from "../element/clicker.js";
import { button, make } from "./dom.js";

/** @typedef {import("../types/embed.js").DecodeLabElement} DecodeLabElement */

export class Show {
  #stops;
  #index = 0;
  /** @type {DecodeLabElement | undefined} */
  #widget;
  /** @type {string | undefined} Where the stop on show starts. */
  #firstStep;
  /** @type {Promise<unknown>} Presses take their turns, so none is lost while a lab loads. */
  #moves = Promise.resolve();
  #note = make("p", { className: "note", ariaLive: "polite" });
  #count = make("span", { className: "count" });
  #stage = make("div", { className: "show-stage" });
  #dialog = make("dialog", { className: "show" });
  #screen = make("div", { className: "show-screen" });

  /**
   * Call it from a click, which full screen needs.
   * @param {import("./plan.js").Plan} plan
   * @param {number} start
   * @param {Element} parent
   */
  constructor({ title, stops }, start, parent) {
    this.#stops = stops;
    const turn = (/** @type {number} */ by) => () => this.#queue(() => this.#open(this.#index + by));
    const tools = make(
      "div",
      { className: "show-tools" },
      button("‹", turn(-1), { ariaLabel: "Previous stop" }),
      this.#count,
      button("›", turn(1), { ariaLabel: "Next stop" }),
      button("End", () => this.#dialog.close()),
    );
    this.#screen.append(make("div", { className: "show-bar" }, this.#note, tools), this.#stage);
    this.#dialog.ariaLabel = title;
    this.#dialog.append(this.#screen);
    parent.append(this.#dialog);

    this.#dialog.addEventListener("keydown", (event) => this.#hear(event), { capture: true });
    this.#dialog.addEventListener("click", (event) => this.#hearLeave(event), { capture: true });
    this.#dialog.addEventListener("close", () => this.#dialog.remove());
    this.#screen.addEventListener("fullscreenchange", () => document.fullscreenElement || this.#dialog.close());
    this.#dialog.showModal();
    // Where it is refused, the dialog fills the window instead.
    this.#screen.requestFullscreen?.().catch(() => {});
    this.#queue(() => this.#open(start));
  }

  /** @param {KeyboardEvent} event */
  #hear(event) {
    const isTyping = /** @type {Element} */ (event.composedPath()[0]).matches("input, textarea, select, [data-cell], [role=button]");
    if (event.ctrlKey || event.metaKey || event.altKey || (isTyping && !event.key.startsWith("Page"))) return;
    const move = CLICKER_KEYS[event.key];
    if (move && !event.shiftKey) this.#queue(() => (move === "next" ? this.#next() : this.#back()));
    else if (["Escape", "p", "P"].includes(event.key)) this.#dialog.close();
    // A clicker's other two buttons: "blank the screen", and "start", which would reload.
    else if (!["b", "B", ".", "F5"].includes(event.key)) return;
    this.#screen.classList.toggle("is-blank", ["b", "B", "."].includes(event.key) && !this.#screen.classList.contains("is-blank"));
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {Event} event */
  #hearLeave(event) {
    if (event.composedPath().some((target) => target instanceof Element && target.ariaLabel === "Leave Present")) this.#dialog.close();
  }

  /** @param {() => Promise<unknown>} move */
  #queue(move) {
    // A widget that fails says so itself, and the clicker must still get past it.
    this.#moves = this.#moves.then(move).catch(() => {});
  }

  #next() {
    const state = this.#widget?.state;
    return this.#widget && this.#stops[this.#index].to && state && !state.isLast ? this.#widget.next() : this.#open(this.#index + 1);
  }

  #back() {
    const state = this.#widget?.state;
    const canGoBack = this.#stops[this.#index].to && state && !state.isFirst && state.step !== this.#firstStep;
    return this.#widget && canGoBack ? this.#widget.back() : this.#open(this.#index - 1, true);
  }

  /**
   * The old lab stays on show until the new one is ready.
   * @param {number} index
   * @param {boolean} [isFromEnd]
   */
  async #open(index, isFromEnd) {
    const stop = this.#stops[index];
    if (!stop || !this.#dialog.open) return;
    const widget = make("decode-lab", { className: "is-coming" });
    if (stop.to) widget.setAttribute("to", stop.to);
    this.#stage.append(widget);
    try {
      this.#firstStep = (await widget.open(stop.link)).step;
      if (isFromEnd && stop.to) await widget.last();
      // The show holds the screen, so that the note stays in view and no stop drops out of it.
      Object.assign(widget.shadowRoot?.querySelector(".lab") ?? {}, { requestFullscreen: () => Promise.resolve() });
      await widget.present();
    } finally {
      this.#widget?.remove();
      widget.className = "";
      [this.#widget, this.#index] = [widget, index];
      this.#note.textContent = stop.note;
      this.#count.textContent = `${index + 1} / ${this.#stops.length}`;
      if (!this.#dialog.contains(document.activeElement)) this.#screen.querySelector("button")?.focus();
    }
  }
}
