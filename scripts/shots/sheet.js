// Lays a lab's screenshots out as one picture.

import { readFileSync } from "node:fs";

export const SCREENS = [
  { name: "laptop", viewport: { width: 1366, height: 768 }, isPresent: false },
  { name: "phone", viewport: { width: 390, height: 844 }, isPresent: false },
  { name: "present", viewport: { width: 1366, height: 768 }, isPresent: true },
];

const SHOT_HEIGHT = 384;
/** With more kinds of step than this, they stand in two columns. */
const ONE_COLUMN = 5;

const STYLE = `
  body { margin: 0; background: #444; color: white; font: 600 22px system-ui, sans-serif; }
  main { display: inline-grid; gap: 16px 40px; padding: 16px; }
  h1 { grid-column: 1 / -1; margin: 0; font-size: 28px; }
  figure { margin: 0; white-space: nowrap; }
  figcaption { width: 0; margin-bottom: 4px; }
  img { height: ${SHOT_HEIGHT}px; margin-right: 8px; }
`;

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} path
 * @param {string} lab
 * @param {import("./stops.js").Stop[]} stops
 * @param {(stop: number, screen: string) => string} fileOf
 */
export async function writeSheet(browser, path, lab, stops, fileOf) {
  const figures = stops.map(({ kind, preset, step }, index) => {
    const images = SCREENS.map(({ name }) => `<img src="data:image/png;base64,${readFileSync(fileOf(index, name), "base64")}">`);
    return `<figure><figcaption>${index + 1}. ${kind} (preset=${preset}${step && `&amp;at=${step}`})</figcaption>${images.join("")}</figure>`;
  });
  const columns = `grid-template-columns: repeat(${stops.length > ONE_COLUMN ? 2 : 1}, max-content)`;
  const page = await browser.newPage();
  await page.setContent(`<style>${STYLE}</style><main style="${columns}"><h1>${lab}: 1366×768, 390 px and Present</h1>${figures.join("")}</main>`);
  await page.locator("main").screenshot({ path });
  await page.close();
}
