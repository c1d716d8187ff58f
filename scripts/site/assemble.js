// Lays out the compiled programs, the scripts, the styles and the course as a site or a package.

import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { STATIC, bundle, bundleInto, minify, packed, served } from "./bundle.js";
import { courseParts } from "./course/pages.js";

/** @typedef {import("./bundle.js").Parts} Parts */

/** @param {string} ending */
const fontFiles = (ending) => readdirSync(`${STATIC}fonts`).filter((name) => name.endsWith(ending)).sort();

export const licences = () =>
  ["../LICENSE", "../node_modules/gifenc/LICENSE.md", ...fontFiles(".txt").map((name) => `fonts/${name}`)]
    .map((name) => readFileSync(STATIC + name, "utf8"))
    .join("\n\n");

/**
 * @param {import("./compile.js").Programs} programs
 * @returns {Promise<Parts>}
 */
export async function makeParts(programs) {
  const texts = new Map([
    ["app.js", await minify(`${programs.get("app.js")}`)],
    ["engine.js", await minify(`${programs.get("engine.js")};${await bundle("worker.js", { format: "iife" })}`)],
    ["gif-worker.js", await bundle("export/gif-worker.js", { format: "iife" })],
    ["lab.css", await bundle("styles/all.css")],
    ["course.css", await bundle("styles/course/all.css")],
    ["presenter.css", await bundle("styles/presenter.css")],
    ...courseParts(),
  ]);
  const parts = new Map(programs);
  for (const [name, text] of texts) parts.set(name, Buffer.from(text));
  for (const name of fontFiles(".woff2")) parts.set(name, readFileSync(`${STATIC}fonts/${name}`));
  return parts;
}

/**
 * All of the site but its one-file copy.
 * @param {string} folder
 * @param {Parts} parts
 */
export async function writeSite(folder, parts) {
  const sum = createHash("sha256");
  for (const [name, part] of parts) sum.update(name).update(part);
  const hash = sum.digest("hex").slice(0, 12);

  // Bundled first, so that a script with a mistake in it leaves the last site as it was.
  const bundles = new Map([["site.css", await bundle("styles/site.css")]]);
  for (const name of ["site.js", "embed.js", "decodelab.js", "fallback.js"]) bundles.set(name, await bundle(name, served(hash, parts)));

  startAfresh(folder);
  mkdirSync(join(folder, "parts", hash), { recursive: true });
  for (const [name, part] of parts) writeFileSync(join(folder, "parts", hash, name), part);
  for (const [name, text] of bundles) writeFileSync(join(folder, name), text);
  for (const name of ["index.html", "icon.svg"]) cpSync(STATIC + name, join(folder, name));
}

/**
 * @param {string} folder
 * @param {Parts} parts
 */
export async function writePackage(folder, parts) {
  startAfresh(folder);
  cpSync(`${STATIC}types/index.d.ts`, join(folder, "index.d.ts"));
  await bundleInto(["index.js", "embed.js", "decodelab.js"], folder, packed(parts));
}

/**
 * Leaves in the folder only what the site and the package share.
 * @param {string} folder
 */
function startAfresh(folder) {
  rmSync(folder, { recursive: true, force: true });
  for (const name of ["embed.d.ts", "decodelab.d.ts"]) cpSync(`${STATIC}types/${name}`, join(folder, name));
  cpSync(`${STATIC}../docs/trace.schema.json`, join(folder, "trace.schema.json"));
  writeFileSync(join(folder, "LICENSES.txt"), licences());
}
