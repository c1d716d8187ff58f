// Saves the files that the Export dialog offers. www/src/hosts/exporter.rs calls it.

import { reasonOf } from "../assets.js";
import { IS_ONE_FILE, readOneFile } from "../source.js";
import { writeHandout } from "./handout.js";
import { writePng } from "./png.js";
import { capture } from "./shapes.js";
import { escape, writeSvg } from "./svg.js";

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
   * @param {boolean} isBare Whether to leave out the side panels and the sentence.
   */
  async savePicture(name, isBare) {
    if (!document.querySelector(".stage[aria-busy=false]:not(.stale) .sheet")) throw new Error("There is no picture yet. Try again once this example has run.");
    const dock = /** @type {HTMLElement} */ (document.querySelector(".dock"));
    // On a small screen the sentence floats over the picture.
    dock.style.position = "static";
    const drawing = capture([...document.querySelectorAll(isBare ? ".picture > :is(.area, .picture-footer)" : ".picture, .side, .sentence")], 10);
    dock.style.position = "";
    if (name.endsWith(".png")) save(name, await writePng(drawing));
    else this.saveText(name, writeSvg(drawing, dock.querySelector(".sentence")?.textContent ?? ""));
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
