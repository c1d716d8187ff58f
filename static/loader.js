// Loads the app, its styles and its fonts once, for the site and for any number of widgets. The app
// comes in bundles, so that a visitor downloads only the family of labs that they open.

import { compilePart, reasonOf, shared } from "./assets.js";
import { Engine, loadEngine } from "./engine-client.js";
import { importPart, readPart } from "./source.js";

/** @typedef {{ newEngine(): Engine, handOver(route: string): void }} Loader */
/**
 * `Widget` of www/src/hosts/element.rs.
 * @typedef {object} Widget
 * @property {(attributes: string) => void} update
 * @property {(name: string) => boolean} makeMove
 * @property {(step: string) => boolean} goTo
 * @property {() => void} present
 * @property {() => string | undefined} route
 * @property {() => string | undefined} problem
 * @property {() => void} destroy
 */
/**
 * The exports of www/src/hosts.
 * @typedef {object} App
 * @property {(options: { module_or_path: WebAssembly.Module }) => Promise<unknown>} default
 * @property {new (root: Element, loader: Loader, exporter: object) => { destroy(): void }} Site
 * @property {new (root: Element, loader: Loader, attributes: string, link: string | undefined, onNews: (news: string) => void) => Widget} Widget
 */

/** @type {[family: string, part: string, descriptors: FontFaceDescriptors][]} */
export const FONTS = [
  ["Decode Lab Text", "inter.woff2", { weight: "400 700" }],
  ["Decode Lab Math", "stix-two-math.woff2", {}],
];

/** @type {(typeof FONTS)[number]} Lessons use signs that no lab does. */
const LESSON_FONT = ["Decode Lab Lesson Math", "stix-two-math-lessons.woff2", {}];

/** Stands for a lab's id, to load the pages that are no lab. */
export const COURSE = "course";

// As in www/src/labs/mod.rs. The first also explains a widget whose lab does not exist.
const BUNDLES = [
  { app: "app_grids", engine: "engine_unique", labs: ["grid", "kim-kopparty", "gmd"] },
  { app: "app_classics", engine: "engine_unique", labs: ["fields", "reed-solomon", "syndromes", "local"] },
  { app: "app_curves", engine: "engine_all", labs: ["sudan", "guruswami-sudan", "soft-decoding", "sudan-multivariate", "bounds"] },
  { app: "app_speed", engine: "engine_all", labs: ["near-linear", "picture"] },
  { app: "app_blocks", engine: "engine_all", labs: ["fourquet", "tensor-rm", "folded-rs", "concatenation", "expanders"] },
  { app: "app_course", engine: "engine_all", labs: [COURSE, "exercise"] },
];

const loadApp = shared(async (name) => {
  // The module goes first, as its failure says more.
  const [module, app] = await Promise.allSettled([compilePart(`${name}_bg.wasm`), importPart(`${name}.js`)]);
  if (module.status === "rejected") throw module.reason;
  if (app.status === "rejected") throw app.reason;
  const loaded = /** @type {App} */ (app.value);
  await loaded.default({ module_or_path: module.value });
  return loaded;
});

const loadLook = shared(async (name) => {
  const [text] = await Promise.all([readPart(name).then((part) => part.text()), loadFonts(FONTS)]);
  return [await new CSSStyleSheet().replace(text)];
});

/**
 * @param {string} lab
 * @param {Loader["handOver"]} handOver Called when the app needs a lab of another bundle.
 */
export async function load(lab, handOver) {
  const bundle = BUNDLES.find(({ labs }) => labs.includes(lab)) ?? BUNDLES[0];
  // The first trace will ask again, and report it if this failed.
  if (lab !== COURSE) void loadEngine(bundle.engine);
  const [app, styles] = await Promise.all([loadApp(bundle.app), loadLook("lab.css")]);
  /** @type {Loader} */
  const loader = { newEngine: () => new Engine(bundle.engine), handOver };
  return { app, styles, loader };
}

export const LABS = BUNDLES.filter(({ labs }) => !labs.includes(COURSE)).flatMap(({ labs }) => labs);

/** The script, styles and font of the lessons and lectures. */
export const loadPages = shared(async () => {
  const [script, text] = await Promise.all([importPart("course.js"), readPart("course.css").then((part) => part.text()), loadFonts([LESSON_FONT])]);
  return { .../** @type {typeof import("./course/pages.js")} */ (script), sheet: await new CSSStyleSheet().replace(text) };
});

/** @param {string} link */
export const labOf = (link) => /#\/lab\/([a-z-]+)/.exec(link)?.[1] ?? "";

// A shadow root ignores @font-face. Without these fonts the lab still works, in the system's.
/** @param {typeof FONTS} fonts */
function loadFonts(fonts) {
  const loads = fonts.map(async ([family, name, descriptors]) => {
    const face = new FontFace(family, await (await readPart(name)).arrayBuffer(), descriptors);
    document.fonts.add(await face.load());
  });
  return Promise.allSettled(loads);
}

/** @param {unknown} error */
export const loadFailure = (error) => `Decode Lab could not start: ${reasonOf(error)}. Reload the page to try again.`;
