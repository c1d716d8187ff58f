// Trunk runs this on what it has compiled. It lays out dist/, and writes the npm package to npm/.

import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { STATIC, bundle, bundleInto, minify, packed, served } from "./bundle.js";
import { courseParts } from "./course/pages.js";
import { oneFile } from "./one-file.js";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("Trunk runs this script. Use ./run build.");
const npm = join(STATIC, "../npm");

/** @type {import("./bundle.js").Parts} */
const parts = new Map();
const worker = await bundle("worker.js", { format: "iife" });
for (const name of readdirSync(site).filter((name) => /^(app|engine)_/.test(name)).sort()) {
  const compiled = readFileSync(join(site, name));
  const glue = () => minify(name.startsWith("engine_") ? `${compiled};${worker}` : compiled.toString());
  parts.set(name, name.endsWith(".js") ? Buffer.from(await glue()) : compiled);
  rmSync(join(site, name));
}
parts.set("lab.css", Buffer.from(await bundle("styles/all.css")));
parts.set("course.css", Buffer.from(await bundle("styles/course/all.css")));
// It imports only `reasonOf` of assets.js; the site lends it the one reader of parts.
parts.set("course.js", Buffer.from(await bundle("course/pages.js", served(""))));
for (const [name, text] of courseParts()) parts.set(name, Buffer.from(text));
const fonts = readdirSync(`${STATIC}fonts`).sort();
for (const name of fonts.filter((name) => name.endsWith(".woff2"))) parts.set(name, readFileSync(`${STATIC}fonts/${name}`));
const licences = ["../LICENSE", ...fonts.filter((name) => name.endsWith(".txt")).map((name) => `fonts/${name}`)]
  .map((name) => readFileSync(STATIC + name, "utf8"))
  .join("\n\n");

const hash = [...parts].reduce((sum, [name, part]) => sum.update(name).update(part), createHash("sha256")).digest("hex").slice(0, 12);
mkdirSync(join(site, "parts", hash), { recursive: true });
for (const [name, part] of parts) writeFileSync(join(site, "parts", hash, name), part);
for (const name of ["site.js", "embed.js", "decodelab.js", "fallback.js"]) writeFileSync(join(site, name), await bundle(name, served(hash)));
writeFileSync(join(site, "site.css"), await bundle("styles/site.css"));
writeFileSync(join(site, "decode-lab.html"), await oneFile(parts, licences));
copyFileSync(`${STATIC}icon.svg`, join(site, "icon.svg"));

rmSync(npm, { recursive: true, force: true });
await bundleInto(["index.js", "embed.js", "decodelab.js"], npm, packed(parts));
copyFileSync(`${STATIC}types/index.d.ts`, join(npm, "index.d.ts"));

for (const folder of [site, npm]) {
  for (const name of ["embed.d.ts", "decodelab.d.ts"]) copyFileSync(`${STATIC}types/${name}`, join(folder, name));
  writeFileSync(join(folder, "LICENSES.txt"), licences);
}
