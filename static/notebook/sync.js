// Keeps one lab and its widget's model alike. The model holds a link in two parts, the example and the step, so that a
// step set by Python and an edit made in the lab at the same moment do not undo each other.

import { SHOW } from "../element/element.js";

/** @typedef {import("../types/anywidget.js").Model} Model */
/** @typedef {{ _example: string, at: string }} Parts */

const CHANGES = "change:_example change:at";
/** A switch, such as the choice of decoder, changes the link with no event of the element's. */
const GESTURES = ["click", "input", "keydown", "pointerup"];

export class Sync {
  /** @type {Parts | undefined} The model's values that the lab has obeyed, or that came from it. */
  #obeyed;
  /** @type {Parts | undefined} The same state as the lab spells it. A difference from this is the student's doing. */
  #shown;
  #isObeying = false;
  #model;
  #lab;

  /**
   * @param {Model} model
   * @param {import("../element/element.js").DecodeLab} lab
   * @param {AbortSignal} signal
   */
  constructor(model, lab, signal) {
    this.#model = model;
    this.#lab = lab;
    // Later, when both parts have been set.
    const obey = () => queueMicrotask(() => void this.#obey());
    model.on(CHANGES, obey);
    signal.addEventListener("abort", () => model.off(CHANGES, obey));
    for (const type of ["lab-step", "lab-edit"]) lab.addEventListener(type, () => this.#report(), { signal });
    for (const type of GESTURES) lab.addEventListener(type, () => setTimeout(() => this.#report()), { capture: true, signal });
  }

  openIfClosed() {
    if (this.#lab.state) return;
    this.#obeyed = this.#shown = undefined;
    void this.#obey();
  }

  /** One move at a time; values that were replaced in the meantime are skipped. */
  async #obey() {
    const [before, wanted] = [this.#obeyed, { _example: this.#model.get("_example"), at: this.#model.get("at") }];
    const isSameExample = wanted._example === before?._example;
    if (this.#isObeying || !this.#lab.isConnected || (isSameExample && wanted.at === before.at)) return;
    this.#obeyed = wanted;
    this.#isObeying = true;
    const kept = isSameExample ? this.#shown : undefined;
    // A lab that cannot open says why by itself.
    await (kept ? this.#lab.goTo(wanted.at) : this.#open(wanted)).catch(() => {});
    this.#isObeying = false;

    const now = this.#obeyed && this.#read();
    this.#shown = now && { ...now, _example: (kept ?? now)._example };
    // The kernel takes this only if it has not moved on.
    if (now && wanted.at !== "" && now.at !== wanted.at) this.#model.send({ kind: "nearest", asked: wanted.at, at: now.at });
    this.#report();
    void this.#obey();
  }

  /** @param {Parts} parts */
  #open({ _example, at }) {
    const link = `${_example}&at=${encodeURIComponent(at)}`;
    // In place where that is allowed, so that Undo brings back what was there.
    const isEditable = this.#shown && this.#lab.getAttribute("readonly") !== "true";
    return isEditable ? this.#lab[SHOW](link, "") : this.#lab.open(link);
  }

  #report() {
    const [shown, obeyed, now] = [this.#shown, this.#obeyed, this.#read()];
    if (this.#isObeying || !shown || !obeyed || !now) return;
    this.#shown = now;
    const changed = /** @type {const} */ (["_example", "at"]).filter((part) => now[part] !== shown[part]);
    for (const part of changed) this.#model.set(part, (obeyed[part] = now[part]));
    if (changed.length > 0) this.#model.save_changes();
  }

  /** @returns {Parts | undefined} */
  #read() {
    const { route } = this.#lab;
    if (!route) return undefined;
    const [pair = "", at = ""] = /&at=([^&]*)/.exec(route) ?? [];
    return { _example: route.replace(pair, ""), at: decodeURIComponent(at) };
  }
}
