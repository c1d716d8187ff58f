// The life of a <decode-lab>: waiting to be seen, starting, following its attributes, and ending.

import { load, loadFailure } from "../loader.js";
import { newRoot } from "../root.js";
import { ATTRIBUTES, EXAMPLE, attributesOf, heightOf } from "./attributes.js";
import { hearClicker } from "./clicker.js";
import { Follower } from "./follower.js";
import { keepReleases } from "./keys.js";
import { askForState, isSameScoredLab, reportScore } from "./splice.js";

/** @typedef {import("../types/embed.js").DecodeLabElement} DecodeLabElement */

/** Names the method with which a handout reads each step. It is no part of the element's promise. */
export const DRAWING = Symbol.for("decode-lab drawing");
/** Likewise: the methods with which a lesson's phrase moves its widget, and with which that is checked. */
export const SHOW = Symbol.for("decode-lab show");
const PARTS = Symbol.for("decode-lab parts");

/** The room that is kept for a widget until it starts, so that the page jumps little. */
const USUAL_HEIGHT = "700px";
const NEAR = "600px";
const EXERCISE_HEIGHT = "420px";

// The class must also load where there is no page, as in a server's render.
/** @implements {DecodeLabElement} */
export class DecodeLab extends (globalThis.HTMLElement ?? Object) {
  static observedAttributes = ATTRIBUTES;

  #shadow = this.attachShadow({ mode: "open" });
  #follower = new Follower(this);
  /** @type {AbortController | undefined} There while the element is in a page. */
  #stay;
  /** @type {object | undefined} The newest start; an older one that finishes later gives way. */
  #start;
  /** @type {{ widget: import("../loader.js").Widget, root: HTMLElement, discard(): void, attributes: string, start: object } | undefined} */
  #mounted;
  /** @type {Promise<unknown>} */
  #moves = Promise.resolve();
  /** @type {string | undefined} The exercise and the work on it, while its solution is open in a lab. */
  #exerciseRoute;

  constructor() {
    super();
    keepReleases(this.#shadow);
  }

  connectedCallback() {
    if (this.#stay) return;
    const { signal } = (this.#stay = new AbortController());
    this.#follower.restart();
    this.#showFallback("Loading Decode Lab…", heightOf(this) || (this.#exercise ? EXERCISE_HEIGHT : USUAL_HEIGHT));
    const watcher = new IntersectionObserver((seen) => seen.some((entry) => entry.isIntersecting) && this.#wake(), { rootMargin: NEAR });
    watcher.observe(/** @type {Element} */ (this.#shadow.firstElementChild));
    signal.addEventListener("abort", () => watcher.disconnect());
    addEventListener("keydown", (event) => hearClicker(this, event), { capture: true, signal });
    this.addEventListener("lab-score", ({ detail }) => reportScore(this, detail), { signal });
  }

  disconnectedCallback() {
    // An element that is only being moved is connected again by then, and keeps its state.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#stay?.abort();
      this.#unmount();
      this.#stay = this.#start = undefined;
      this.#follower.end("The widget is not in a page.");
    });
  }

  /**
   * @param {string} name
   * @param {string | null} before
   * @param {string | null} after
   */
  attributeChangedCallback(name, before, after) {
    if (!this.#start || before === after) return;
    if (EXAMPLE.includes(name) || this.#follower.hasFailed) return void this.#open();
    // A start that is under way will read the attributes itself.
    const mounted = this.#mounted;
    if (mounted?.start !== this.#start || mounted.attributes === attributesOf(this)) return;
    this.#follower.expect();
    mounted.root.style.setProperty("--decode-lab-height", heightOf(this));
    mounted.widget.update((mounted.attributes = attributesOf(this)));
  }

  get ready() {
    return this.#act(() => false);
  }

  get state() {
    return this.#follower.state;
  }

  get route() {
    return (this.state && this.#mounted?.widget.route()) ?? null;
  }

  getProblem() {
    return this.state && JSON.parse(this.#mounted?.widget.problem() ?? "null");
  }

  [DRAWING]() {
    return this.#mounted?.widget.drawing();
  }

  /**
   * @param {string} link
   * @param {string} light The marks to light up.
   */
  [SHOW](link, light) {
    return this.#act((widget) => widget.show(link, light));
  }

  [PARTS]() {
    return JSON.parse(this.#mounted?.widget.parts() ?? "null");
  }

  next() {
    return this.#move("next");
  }

  back() {
    return this.#move("back");
  }

  stepInto() {
    return this.#move("stepInto");
  }

  stepOut() {
    return this.#move("stepOut");
  }

  first() {
    return this.#move("first");
  }

  last() {
    return this.#move("last");
  }

  /** @param {string} step */
  goTo(step) {
    return this.#act((widget) => widget.goTo(String(step)));
  }

  /** @param {string} link */
  open(link) {
    if (this.#stay) void this.#open(String(link));
    return this.ready;
  }

  reset() {
    if (this.#stay) void this.#open();
    return this.ready;
  }

  present() {
    return this.#act((widget) => (widget.present(), false));
  }

  /** @param {string} name */
  #move(name) {
    return this.#act((widget) => widget.makeMove(name));
  }

  /**
   * Calls take their turns, so a page need not wait between them.
   * @param {(widget: import("../loader.js").Widget) => boolean} action Says whether news will follow.
   */
  #act(action) {
    this.#wake();
    const done = this.#moves.then(async () => {
      if (!this.#stay) throw new Error("The widget is not in a page.");
      await this.#follower.settled();
      if (this.#mounted && action(this.#mounted.widget)) this.#follower.expect();
      return this.#follower.settled();
    });
    this.#moves = done.catch(() => {});
    return done;
  }

  #wake() {
    if (!this.#stay || this.#start) return;
    void this.#open();
    const { signal } = this.#stay;
    const ask = () => askForState(this, (route) => this.#restore(route), signal);
    if (this.#exercise) return ask();
    // Only a lab that has opened can tell whether it is scored.
    this.addEventListener("lab-ready", () => isSameScoredLab(this.route ?? "", this.route) && ask(), { once: true, signal });
  }

  get #exercise() {
    return (this.getAttribute("exercise") ?? "").trim();
  }

  /**
   * Work on another problem is left out, and so is any that comes once the student has begun.
   * @param {string} route
   */
  #restore(route) {
    const seed = (this.getAttribute("seed") ?? "").trim();
    const start = `#/exercise/${this.#exercise}?seed=${seed && `${Number(seed)}&`}`;
    const fits = this.#exercise ? route.startsWith(start) : isSameScoredLab(route, this.route);
    if (fits && !this.#shadow.activeElement) void this.#open(route);
  }

  /** The way back from the lab that shows an exercise's solution. */
  #returnButton() {
    const button = Object.assign(document.createElement("button"), { className: "to-exercise", textContent: "← Back to the exercise" });
    button.addEventListener("click", () => void this.#open(this.#exerciseRoute));
    return button;
  }

  /** @param {string} [link] */
  async #open(link) {
    const start = (this.#start = {});
    if (link === undefined) this.#exerciseRoute = undefined;
    else if (this.state?.lab === "exercise") this.#exerciseRoute = this.route ?? undefined;
    this.#follower.restart();
    try {
      const { app, styles, loader } = await load();
      if (start !== this.#start) return;
      const isSolution = this.#exercise && link !== undefined && !link.includes("#/exercise/");
      const hadFocus = this.#shadow.activeElement !== null;
      const { root, discard } = newRoot();
      root.className = "widget";
      // A click inside gives it the focus, and only then does it hear keys.
      root.tabIndex = -1;
      root.style.setProperty("--decode-lab-height", heightOf(this));
      this.#unmount();
      this.#shadow.adoptedStyleSheets = [styles];
      this.#shadow.replaceChildren(...(isSolution ? [this.#returnButton()] : []), root);
      if (hadFocus) root.focus({ preventScroll: true });
      const attributes = attributesOf(this);
      const hear = (/** @type {string} */ news) => start === this.#start && this.#follower.hear(JSON.parse(news));
      const reopen = (/** @type {string} */ route) => void (start === this.#start && this.#open(route));
      this.#mounted = { widget: new app.Widget(root, loader, attributes, link, hear, reopen), root, discard, attributes, start };
    } catch (error) {
      if (start !== this.#start) return;
      const message = loadFailure(error);
      this.#unmount();
      this.#showFallback(message, "");
      this.#follower.hear({ state: null, isBusy: false, isEdited: false, faults: [message] });
    }
  }

  #unmount() {
    this.#mounted?.widget.destroy();
    this.#mounted?.discard();
    this.#mounted = undefined;
  }

  /**
   * With the element's own content, which in a snippet is a plain link.
   * @param {string} message
   * @param {string} height
   */
  #showFallback(message, height) {
    const box = document.createElement("div");
    box.style.minHeight = height;
    box.append(`${message} `, document.createElement("slot"));
    this.#shadow.replaceChildren(box);
  }
}
