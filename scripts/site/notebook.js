// The site's files for the Python package, which `decodelab.show` hands to a notebook's page.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { licences } from "./assemble.js";
import { bundle, packed, served } from "./bundle.js";
import { ROOT } from "./compile.js";

/** A widget shows no lesson and exports nothing. */
const NEEDED = /^(app|engine)\.js$|^lab\.css$|\.(wasm|woff2)$/;

/**
 * @param {string} folder
 * @param {import("./bundle.js").Parts} parts
 */
export async function writeNotebookFiles(folder, parts) {
  const lab = await bundle("notebook/lab.js", packed(new Map([...parts].filter(([name]) => NEEDED.test(name)))));
  const hash = createHash("sha256").update(lab).digest("hex").slice(0, 12);
  const files = {
    "lab.js": lab,
    "widget.js": await bundle("notebook/widget.js", served(hash, new Map())),
    "presets.json": JSON.stringify(presets()),
    "LICENSES.txt": licences(),
  };
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

/** Each lab's examples, so that Python knows the problem in any link. A lab's folder is named after its id. */
function presets() {
  const fileOf = (/** @type {string} */ folder) => join(ROOT, "www/src/labs", folder, "presets.json");
  const folders = readdirSync(join(ROOT, "www/src/labs")).filter((folder) => existsSync(fileOf(folder))).sort();
  const labs = folders.map((folder) => {
    /** @type {{ id: string, problem: object, options?: object }[]} */
    const examples = JSON.parse(readFileSync(fileOf(folder), "utf8"));
    return [folder.replaceAll("_", "-"), examples.map(({ id, problem, options = {} }) => ({ id, problem, options }))];
  });
  return Object.fromEntries(labs);
}
