// Runs the decoders in a Web Worker, one job at a time.

import { compilePart, reasonOf, shared } from "./assets.js";
import { InlineWorker } from "./inline-worker.js";
import { readPart } from "./source.js";

/** @typedef {"solve" | "trace" | "check" | "mend" | "protect" | "respond"} Entry An export of www/engine. */
/** @typedef {{ progress: number } | { answer: string } | { failure: string }} Report */
/**
 * @typedef {object} Job
 * @property {Entry} entry
 * @property {string} input
 * @property {((share: number) => void) | undefined} onProgress
 * @property {(answer: string | null) => void} resolve
 * @property {(error: Error) => void} reject
 * @property {number} [startedAt]
 */

// A worker must come from the page's own origin, which a blob does and a widget's files do not.
export const loadEngine = shared(async () => {
  const [text, module] = await Promise.all([readPart("engine.js").then((response) => response.text()), compilePart("engine_bg.wasm")]);
  if (typeof Worker === "undefined") return { newWorker: () => new InlineWorker(text), module };
  const url = URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  return { newWorker: () => new Worker(url), module };
});

export class Engine {
  /** @type {Worker | InlineWorker | undefined} */
  #worker;
  /** @type {Job[]} The first is running, or about to. */
  #jobs = [];

  /**
   * @param {Entry} entry
   * @param {string} input
   * @param {(share: number) => void} [onProgress]
   * @returns {Promise<string | null>} `null` if the job was cancelled.
   */
  run(entry, input, onProgress) {
    return new Promise((resolve, reject) => {
      if (this.#jobs.push({ entry, input, onProgress, resolve, reject }) === 1) void this.#start();
    });
  }

  /**
   * Ends the running job, if it has run for at least this long.
   * @param {number} milliseconds
   */
  cancelAfter(milliseconds) {
    const startedAt = this.#jobs[0]?.startedAt;
    if (startedAt === undefined || performance.now() - startedAt < milliseconds) return;
    this.#endWorker();
    this.#finish()?.resolve(null);
  }

  dispose() {
    this.#endWorker();
    for (const job of this.#jobs.splice(0)) job.resolve(null);
  }

  async #start() {
    const job = this.#jobs[0];
    if (!job) return;
    try {
      const { newWorker, module } = await loadEngine();
      if (job !== this.#jobs[0]) return;
      if (!this.#worker) {
        this.#worker = newWorker();
        this.#worker.onmessage = (/** @type {{ data: Report }} */ { data }) => this.#hear(data);
        this.#worker.onerror = (/** @type {ErrorEvent} */ event) => this.#hear({ failure: event.message || "the page allows no worker" });
        this.#worker.postMessage({ module });
      }
      job.startedAt = performance.now();
      this.#worker.postMessage({ entry: job.entry, input: job.input });
    } catch (error) {
      if (job === this.#jobs[0]) this.#hear({ failure: reasonOf(error) });
    }
  }

  /** @param {Report} report */
  #hear(report) {
    if ("progress" in report) {
      this.#jobs[0]?.onProgress?.(report.progress);
    } else if ("answer" in report) {
      this.#finish()?.resolve(report.answer);
    } else {
      // After a trap its memory cannot be trusted, so the next job gets a new worker.
      this.#endWorker();
      this.#finish()?.reject(new Error(`The decoder stopped: ${report.failure}.`));
    }
  }

  #finish() {
    const job = this.#jobs.shift();
    void this.#start();
    return job;
  }

  #endWorker() {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }
}
