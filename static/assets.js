// What every loader of parts needs.

import { readPart } from "./source.js";

/**
 * Compiled from bytes, since not every host gives `.wasm` the type that streaming needs.
 * @param {string} name
 * @param {(share: number) => void} [onProgress]
 */
export async function compilePart(name, onProgress) {
  if (typeof WebAssembly !== "object") throw new Error("WebAssembly is turned off in this browser");
  return WebAssembly.compile(await (await readPart(name, onProgress)).arrayBuffer());
}

/**
 * Shares one load among all callers. A load that failed is tried again by the next.
 * @template {unknown[]} Arguments
 * @template T
 * @param {(...given: Arguments) => Promise<T>} load
 * @returns {(...given: Arguments) => Promise<T>}
 */
export function shared(load) {
  /** @type {Promise<T> | undefined} */
  let loading;
  return (...given) => {
    if (!loading) {
      loading = load(...given);
      loading.catch(() => (loading = undefined));
    }
    return loading;
  };
}

/** @param {unknown} error */
export const reasonOf = (error) => (error instanceof Error ? error.message : String(error));
