// Bundles the scripts and styles of static/.

import { build, transform } from "esbuild";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

/** @typedef {Map<string, Buffer>} Parts What the loader reads, by name. */

export const STATIC = fileURLToPath(new URL("../../static/", import.meta.url));

/** @satisfies {import("esbuild").BuildOptions} */
const COMMON = { bundle: true, minify: true, format: "esm", target: "es2022", charset: "utf8" };
/** The oldest that static/loader.js lets in. Styles get the prefixes that these need. */
const BROWSERS = ["safari16.4", "chrome109", "firefox121"];

/**
 * @param {string} name
 * @param {import("esbuild").BuildOptions} [options]
 */
export async function bundle(name, options) {
  const target = name.endsWith(".css") ? BROWSERS : COMMON.target;
  const { outputFiles } = await build({ ...COMMON, target, entryPoints: [STATIC + name], ...options, write: false });
  return outputFiles[0].text;
}

/** @param {string} script */
export const minify = async (script) => (await transform(script, { minify: true, target: COMMON.target })).code;

/**
 * Splits the entries into chunks, so that a page loads only the parts that it opens.
 * @param {string[]} names
 * @param {string} outdir
 * @param {import("esbuild").BuildOptions} options
 */
export const bundleInto = (names, outdir, options) =>
  build({ ...COMMON, entryPoints: names.map((name) => STATIC + name), splitting: true, chunkNames: "parts/[hash]", outdir, ...options });

/**
 * Options for scripts that fetch their parts.
 * @param {string} hash
 * @param {Parts} parts
 */
export function served(hash, parts) {
  const sizes = [...parts].filter(([name]) => name.endsWith(".wasm")).map(([name, part]) => [name, part.length]);
  return { plugins: [modules(() => `export const BUILD = "${hash}", SIZES = ${JSON.stringify(Object.fromEntries(sizes))};`)] };
}

/**
 * Options for scripts that hold their parts.
 * @param {Parts} parts
 */
export function packed(parts) {
  const isModule = (/** @type {string} */ name) => name === "app.js";
  const table = (/** @type {string[]} */ names) => `{${names.map((name) => `"${name}": () => import("decode-lab:${name}")`)}}`;
  const names = [...parts.keys()];
  const index = `export const MODULES = ${table(names.filter(isModule))}, PACKED = ${table(names.filter((name) => !isModule(name)))};`;
  const contentOf = (/** @type {string} */ name) => {
    const part = parts.get(name);
    if (!part) return index;
    return isModule(name) ? part.toString() : `export default "${gzipSync(part).toString("base64")}";`;
  };
  /** @type {import("esbuild").Plugin} */
  const swapSource = { name: "source", setup: (hooks) => hooks.onResolve({ filter: /\/source\.js$/ }, () => ({ path: `${STATIC}source-packed.js` })) };
  // The glue names its .wasm by this, and a user's bundler would go looking for that file.
  return { plugins: [swapSource, modules(contentOf)], define: { "import.meta.url": "undefined" } };
}

/**
 * Serves the imports of "decode-lab:…".
 * @param {(name: string) => string} contentOf
 * @returns {import("esbuild").Plugin}
 */
function modules(contentOf) {
  return {
    name: "decode-lab",
    setup(hooks) {
      hooks.onResolve({ filter: /^decode-lab:/ }, ({ path }) => ({ namespace: "decode-lab", path: path.split(":")[1] }));
      hooks.onLoad({ filter: /./, namespace: "decode-lab" }, ({ path }) => ({ contents: contentOf(path) }));
    },
  };
}
