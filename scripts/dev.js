// Serves the development build, rebuilds what a saved file changes, and reloads the open pages.

import { watch } from "chokidar";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { makeParts, writeSite } from "./site/assemble.js";
import { bundle } from "./site/bundle.js";
import { ROOT, TARGET, compile } from "./site/compile.js";
import { oneFile } from "./site/one-file.js";
import { serve } from "./site/server.js";

const SITE = join(TARGET, "served-site");
const COMPILED = ["src", "www", "Cargo.toml", "Cargo.lock"];
const ASSEMBLED = ["static", "course", "docs"];
/** An editor that saves several files is given this long to finish. */
const SETTLE_MS = 50;

/** @type {Set<import("node:http").ServerResponse>} */
const pages = new Set();
/** @type {import("./site/compile.js").Programs | undefined} Gone while the Rust is newer. */
let programs;
/** @type {import("./site/bundle.js").Parts} */
let parts = new Map();
let failure = "";
/** Counts the builds, so that a page can tell that it is behind. */
let version = Date.now();
const changed = { rust: true, anything: true };
let builds = Promise.resolve();

/** @param {import("node:http").ServerResponse} page */
const tell = (page) => page.write(`data: ${JSON.stringify({ version, failure })}\n\n`);

async function rebuild() {
  if (!changed.anything) return;
  if (changed.rust) programs = undefined;
  changed.rust = changed.anything = false;
  const started = performance.now();
  try {
    programs ??= await compile("development");
    parts = await makeParts(programs);
    const reloader = await bundle("reload.js", { format: "iife", define: { BUILD_VERSION: `${version + 1}` } });
    await writeSite(SITE, parts);
    appendFileSync(join(SITE, "site.js"), reloader);
    [version, failure] = [version + 1, ""];
    console.log(`Built in ${((performance.now() - started) / 1000).toFixed(1)} s`);
  } catch (error) {
    console.error(error);
    failure = error instanceof Error ? error.message : String(error);
  }
  pages.forEach(tell);
}

for (const paths of [COMPILED, ASSEMBLED]) {
  watch(paths, { cwd: ROOT, ignoreInitial: true }).on("all", () => {
    changed.rust ||= paths === COMPILED;
    changed.anything = true;
    setTimeout(() => (builds = builds.then(rebuild)), SETTLE_MS);
  });
}

await (builds = rebuild());
serve(SITE, {
  "/builds": (_, page) => {
    page.writeHead(200, { "Content-Type": "text/event-stream" });
    pages.add(page.on("close", () => pages.delete(page)));
    tell(page);
  },
  // Packing takes seconds, so it waits until someone asks.
  "/decode-lab.html": (_, response) =>
    oneFile(parts).then(
      (page) => response.setHeader("Content-Type", "text/html").end(page),
      (error) => response.writeHead(500).end(String(error)),
    ),
});
