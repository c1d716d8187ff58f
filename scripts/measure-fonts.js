// Writes the width of each character of our fonts, with which the app lays out the text of a picture.
// Run it after scripts/cut-fonts.sh.

import { chromium } from "@playwright/test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LAUNCH_OPTIONS } from "./chromium.js";
import { ROOT } from "./site/compile.js";

const FACES = { text: ["inter", "400"], bold: ["inter", "600"], math: ["stix-two-math", "400"] };
const RANGES = [
  [0x20, 0x7e], [0xa0, 0xff], [0x391, 0x3c9], [0x2013, 0x2032], [0x2070, 0x2079], [0x210e, 0x211d], [0x2190, 0x2193],
  [0x2208, 0x2265], [0x22c5, 0x22ef], [0x2713, 0x2717], [0x1d434, 0x1d467], [0x1d6fc, 0x1d714],
];

const letters = RANGES.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, step) => String.fromCodePoint(first + step)));
const browser = await chromium.launch(LAUNCH_OPTIONS);
const page = await browser.newPage();
const lines = [];
for (const [name, [file, weight]] of Object.entries(FACES)) {
  const bytes = [...readFileSync(join(ROOT, `static/fonts/${file}.woff2`))];
  const widths = await page.evaluate(async ({ name, bytes, weight, letters }) => {
    document.fonts.add(await new FontFace(name, new Uint8Array(bytes), { weight: "400 700" }).load());
    const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(1, 1).getContext("2d"));
    const width = (/** @type {string} */ letter, /** @type {string} */ fallback) => {
      pen.font = `${weight} 1000px "${name}", ${fallback}`;
      return Math.round(pen.measureText(letter).width);
    };
    // A character that the font lacks changes its width with the fallback.
    return letters.flatMap((letter) => (width(letter, "serif") === width(letter, "monospace") ? [[letter, width(letter, "serif")]] : []));
  }, { name, bytes, weight, letters });
  lines.push(`"${name}": ${JSON.stringify(Object.fromEntries(widths))}`);
}
writeFileSync(join(ROOT, "www/src/picture/widths.json"), `{\n${lines.join(",\n")}\n}\n`);
await browser.close();
