// Stands in for a Web Worker where there is none, as in Node. It runs the same program, on this thread.

/** @typedef {(event: { data: any }) => void} Listener */

export class InlineWorker {
  /** @type {Listener | null} */
  onmessage = null;
  /** @type {((event: ErrorEvent) => void) | null} */
  onerror = null;
  /** @type {Record<string, (argument: unknown) => void>} What the program knows as `self`. */
  #scope = { postMessage: (data) => this.onmessage?.({ data }) };

  /** @param {string} program */
  constructor(program) {
    // The engine's glue calls these as globals.
    const hooks = ["reportProgress", "reportPanic"];
    const forward = (/** @type {string} */ name) => (/** @type {unknown} */ value) => this.#scope[name](value);
    new Function("self", ...hooks, program)(this.#scope, ...hooks.map(forward));
  }

  /** @param {unknown} data */
  postMessage(data) {
    queueMicrotask(() => this.#scope.onmessage({ data }));
  }

  terminate() {}
}
