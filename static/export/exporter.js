// Saves the files that the Export dialog offers. www/src/sharing/exporter.rs calls it.

import { reasonOf } from "../assets.js";
import { IS_ONE_FILE, readOneFile } from "../source.js";
import { escape, writeHandout } from "./handout.js";

export class Exporter {
  isOneFile = IS_ONE_FILE;
  /** @type {string | undefined} */
  published;
  #handout = new AbortController();

  /**
   * @param {string} name
   * @param {string} text
   */
  saveText(name, text) {
    save(name, new Blob([text], { type: "application/octet-stream" }));
  }

  /**
   * @param {string} name
   * @param {HTMLCanvasElement} canvas
   */
  async saveCanvas(name, canvas) {
    const blob = await new Promise((resolve) => canvas.toBlob(resolve));
    if (!blob) throw new Error("This browser could not make the picture. Export it as SVG.");
    save(name, blob);
  }

  /**
   * @param {string} name
   * @param {string} route
   * @param {(share: number) => void} onProgress
   */
  async saveHandout(name, route, onProgress) {
    const { signal } = (this.#handout = new AbortController());
    try {
      this.saveText(name, await writeHandout(route, onProgress, signal));
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  cancel() {
    this.#handout.abort();
  }

  /** @param {string} route Where the copy opens. */
  async saveSite(route) {
    const page = await readOneFile().catch((error) => {
      throw new Error(`The offline copy could not be made: ${reasonOf(error)}.`);
    });
    this.saveText("decode-lab.html", page.replace(/(name="decode-lab-opening" content=")[^"]*/, (_, before) => before + escape(route)));
  }
}

/**
 * @param {string} name
 * @param {Blob} blob
 */
function save(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
