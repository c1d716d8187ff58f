// As source.js, for parts that are packed into the scripts themselves, where no server and no
// bundler can lose them.

import { MODULES, PACKED } from "decode-lab:packed";

/** @param {string} name */
export async function readPart(name) {
  const binary = atob((await PACKED[name]()).default);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

/** @param {string} name */
export const importPart = (name) => MODULES[name]();

export const IS_ONE_FILE = true;

/** The page as it was before anything was drawn in it. */
export async function readOneFile() {
  const head = /** @type {HTMLElement} */ (document.head.cloneNode(true));
  head.querySelectorAll(":scope > :not([data-own])").forEach((added) => added.remove());
  return `<!doctype html>\n<html lang="en">${head.outerHTML}<body><div id="site"></div></body></html>`;
}
