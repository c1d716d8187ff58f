// Loads the app, its styles and its fonts once, for the site and for any number of widgets. The app
// comes in bundles, so that a visitor downloads only the family of labs that they open.

import { assetUrl, compileAsset, fetchAsset, reasonOf, shared } from "./assets.js";
import { Engine, loadEngine } from "./engine-client.js";

/** @typedef {{ newEngine(): Engine, handOver(lab: string, query: string): void }} Loader */
/** @typedef {{ destroy(): void }} Mounted */
/**
 * The exports of www/src/hosts.
 * @typedef {object} App
 * @property {(options: { module_or_path: WebAssembly.Module }) => Promise<unknown>} default
 * @property {new (root: Element, loader: Loader) => Mounted} Site
 * @property {new (root: Element, loader: Loader, lab: string, query: string) => Mounted} Widget
 */

const STYLES = ["theme", "controls", "lab", "player", "pictures", "plane", "panels"];

// As in www/src/labs/mod.rs. The first also serves the home page, and labs that do not exist.
const GRIDS = { app: "app_grids", engine: "engine_unique" };
const CURVES = { app: "app_curves", engine: "engine_all" };
const CURVE_LABS = ["sudan", "guruswami-sudan", "soft-decoding", "sudan-multivariate", "bounds"];

const loadApp = shared(async (name) => {
  /** @type {[App, WebAssembly.Module]} */
  const [app, module] = await Promise.all([import(assetUrl(`${name}.js`)), compileAsset(`${name}_bg.wasm`)]);
  await app.default({ module_or_path: module });
  return app;
});

const loadLook = shared(async () => (await Promise.all([Promise.all(STYLES.map(loadStyle)), loadFonts()]))[0]);

/**
 * @param {string} lab
 * @param {Loader["handOver"]} handOver Called when the app needs a lab of another bundle.
 */
export async function load(lab, handOver) {
  const bundle = CURVE_LABS.includes(lab) ? CURVES : GRIDS;
  // The first trace will ask again, and report it if this failed.
  void loadEngine(bundle.engine);
  const [app, styles] = await Promise.all([loadApp(bundle.app), loadLook("look")]);
  /** @type {Loader} */
  const loader = { newEngine: () => new Engine(bundle.engine), handOver };
  return { app, styles, loader };
}

/** @param {string} name */
async function loadStyle(name) {
  return new CSSStyleSheet().replace(await (await fetchAsset(`styles/${name}.css`)).text());
}

// A shadow root ignores @font-face. Without these fonts the lab still works, in the system's.
function loadFonts() {
  const faces = [
    new FontFace("Decode Lab Text", `url("${assetUrl("fonts/inter.woff2")}")`, { weight: "400 700" }),
    new FontFace("Decode Lab Math", `url("${assetUrl("fonts/stix-two-math.woff2")}")`),
  ];
  return Promise.allSettled(faces.map(async (face) => document.fonts.add(await face.load())));
}

/** @param {unknown} error */
export const loadFailure = (error) => `Decode Lab could not start: ${reasonOf(error)}. Reload the page to try again.`;
