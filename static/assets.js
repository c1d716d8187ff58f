// Fetches the files that stand beside this one, wherever the site is hosted.

/** @param {string} name */
export const assetUrl = (name) => new URL(name, import.meta.url).href;

/** @param {string} name */
export async function fetchAsset(name) {
  const response = await fetch(assetUrl(name));
  if (!response.ok) throw new Error(`${name} could not be fetched (HTTP ${response.status})`);
  return response;
}

/**
 * Compiled from bytes, since not every host gives `.wasm` the type that streaming needs.
 * @param {string} name
 */
export async function compileAsset(name) {
  if (typeof WebAssembly !== "object") throw new Error("WebAssembly is turned off in this browser");
  return WebAssembly.compile(await (await fetchAsset(name)).arrayBuffer());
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
