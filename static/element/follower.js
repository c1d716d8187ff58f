// Turns the app's news into the element's events and promises.

/** @typedef {import("../types/embed.js").LabState} LabState */
/** @typedef {import("../types/embed.js").LabScore} LabScore */
/** @typedef {{ state: LabState | null, isBusy: boolean, isEdited: boolean, faults: string[], score?: LabScore | null }} News */

export class Follower {
  /** @type {LabState | null} */
  state = null;
  /** @type {string[]} */
  #faults = [];
  #isBusy = true;
  #isEdited = false;
  /** @type {LabScore | undefined} One that is yet to be sent. */
  #score;
  /** @type {(() => void)[]} */
  #waiting = [];
  #element;

  /** @param {EventTarget} element */
  constructor(element) {
    this.#element = element;
  }

  get hasFailed() {
    return !this.#isBusy && !this.state;
  }

  restart() {
    this.state = null;
    this.#faults = [];
    this.#isBusy = true;
    this.#isEdited = false;
    this.#score = undefined;
  }

  /** News is on its way. */
  expect() {
    this.#isBusy = true;
  }

  /** @param {News} news */
  hear({ state, isBusy, isEdited, faults, score }) {
    this.#score = score ?? this.#score;
    this.#isEdited ||= isEdited;
    this.#isBusy = isBusy;
    if (isBusy) return;
    const [before, known, wasEdited, earned] = [this.state, this.#faults, this.#isEdited, this.#score];
    [this.state, this.#faults, this.#isEdited, this.#score] = [state, faults, false, undefined];
    for (const wake of this.#waiting.splice(0)) wake();
    if (state && !before) this.#send("lab-ready", state);
    if (state && wasEdited) this.#send("lab-edit", state);
    if (state && before && state.step !== before.step) this.#send("lab-step", state);
    if (state && earned) this.#send("lab-score", earned);
    for (const message of faults.filter((fault) => !known.includes(fault))) this.#send("lab-error", { message });
  }

  /** @param {string} reason */
  end(reason) {
    this.#faults = [reason];
    this.hear({ state: null, isBusy: false, isEdited: false, faults: this.#faults });
  }

  async settled() {
    while (this.#isBusy) await new Promise((wake) => this.#waiting.push(() => wake(undefined)));
    if (this.state) return this.state;
    throw new Error(this.#faults.join(" "));
  }

  /**
   * @param {keyof import("../types/embed.js").DecodeLabEvents} type
   * @param {object} detail
   */
  #send(type, detail) {
    this.#element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
