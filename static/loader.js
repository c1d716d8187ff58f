// Loads the app, its styles and its fonts once, for the site and for any number of widgets.

import { assetUrl, compileAsset, fetchAsset, reasonOf, shared } from "./assets.js";
import { Engine, loadEngine } from "./engine-client.js";

/** @typedef {() => Engine} NewEngine */
/** @typedef {{ update(lab: string | null, preset: string | null): void, destroy(): void }} Widget */
/**
 * The exports of www/src/hosts.
 * @typedef {object} App
 * @property {(options: { module_or_path: WebAssembly.Module }) => Promise<unknown>} default
 * @property {(root: Element, newEngine: NewEngine) => void} mountSite
 * @property {new (root: Element, newEngine: NewEngine, lab: string | null, preset: string | null) => Widget} Widget
 */

const STYLES = ["theme", "controls", "lab", "player", "pictures", "plane", "panels"];

/** @type {NewEngine} */
export const newEngine = () => new Engine();

export const load = shared(async () => {
  // The first trace will ask again, and report it if this failed.
  loadEngine().catch(() => {});
  const [app, styles] = await Promise.all([loadApp(), Promise.all(STYLES.map(loadStyle)), loadFonts()]);
  return { app, styles };
});

async function loadApp() {
  /** @type {[App, WebAssembly.Module]} */
  const [app, module] = await Promise.all([import(assetUrl("app.js")), compileAsset("app_bg.wasm")]);
  await app.default({ module_or_path: module });
  return app;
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
