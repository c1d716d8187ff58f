// Reads the parts that are served beside this script. They stand in a folder named by their hash,
// so a script never meets the parts of another build. source-packed.js takes this file's place in
// the one-file page and in the npm package.

import { BUILD, SIZES } from "decode-lab:build";

/** @param {string} path */
const beside = (path) => new URL(path, import.meta.url).href;

/** @param {string} path */
async function get(path) {
  // Node's `fetch` refuses files.
  const files = /** @type {any} */ (globalThis).process?.getBuiltinModule?.("fs/promises");
  if (files && beside(path).startsWith("file:")) return new Response(await files.readFile(new URL(beside(path))));
  const response = await fetch(beside(path));
  if (response.ok) return response;
  // The site may have been replaced while this script was cached; a reload then gets the new one.
  await fetch(import.meta.url, { cache: "reload" });
  throw new Error(`${path} could not be fetched (HTTP ${response.status}), perhaps because the site was updated`);
}

/**
 * @param {string} name
 * @param {(share: number) => void} [onProgress]
 */
export async function readPart(name, onProgress) {
  const response = await get(`parts/${BUILD}/${name}`);
  if (!onProgress) return response;
  // Content-Length would count compressed bytes, so the build gives the size.
  let arrived = 0;
  const counter = new TransformStream({
    transform(piece, next) {
      onProgress((arrived += piece.length) / SIZES[name]);
      next.enqueue(piece);
    },
  });
  return new Response(response.body?.pipeThrough(counter));
}

/**
 * @param {string} name
 * @returns {Promise<unknown>}
 */
export const importPart = (name) => import(beside(`parts/${BUILD}/${name}`));

export const IS_ONE_FILE = false;

export const readOneFile = async () => (await get("decode-lab.html")).text();
