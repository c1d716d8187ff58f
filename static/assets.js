// What every loader of parts needs.

import { readPart } from "./source.js";

/**
 * Compiled from bytes, since not every host gives `.wasm` the type that streaming needs.
 * @param {string} name
 */
export async function compilePart(name) {
  if (typeof WebAssembly !== "object") throw new Error("WebAssembly is turned off in this browser");
  return WebAssembly.compile(await (await readPart(name)).arrayBuffer());
}

/**
 * Shares one load of each name among all callers. A load that failed is tried again by the next.
 * @template T
 * @param {(name: string) => Promise<T>} load
 * @returns {(name: string) => Promise<T>}
 */
export function shared(load) {
  /** @type {Map<string, Promise<T>>} */
  const loads = new Map();
  return (name) => {
    const loading = loads.get(name) ?? load(name);
    loads.set(name, loading);
    loading.catch(() => loads.delete(name));
    return loading;
  };
}

/** @param {unknown} error */
export const reasonOf = (error) => (error instanceof Error ? error.message : String(error));
