// Finds where the browser has put a piece of text, in HTML, MathML or SVG.

/** @typedef {import("./shapes.js").Font} Font */

/** A letter of Unicode's mathematical italics, or a word without one. */
const PIECES = /(\p{Math}(?<=\p{L}))|(?:(?!\p{Math}(?<=\p{L}))[^\s\u200b])+/gu;

/** @type {OffscreenCanvasRenderingContext2D | null} */
let ruler = null;

/** @param {Font} font */
export const cssFont = ({ weight, size, family }) => `${weight} ${size}px ${family}`;

/**
 * One run for each line, and for each italic letter.
 * @param {Text} node
 * @param {CSSStyleDeclaration} style Its parent's.
 * @param {number} scale
 */
export function runsOf(node, style, scale) {
  const range = new Range();
  /** @type {Omit<import("./shapes.js").Run, keyof import("./shapes.js").Layer>[]} */
  const runs = [];
  let start = 0;
  for (const { 0: piece, 1: italic, index } of node.data.matchAll(PIECES)) {
    range.setStart(node, index);
    range.setEnd(node, index + piece.length);
    const box = range.getClientRects()[0];
    if (!box?.width) continue;
    // MathML slants a lone letter by itself.
    const isItalic = Boolean(italic) || (node.parentElement?.localName === "mi" && /^[a-z]$/i.test(node.data));
    const font = { size: parseFloat(style.fontSize) * scale, weight: style.fontWeight, family: style.fontFamily, isItalic };
    const [y, last] = [box.top + box.height * ascentShare(font), runs.at(-1)];
    if (last && !isItalic && !last.font.isItalic && Math.abs(last.y - y) < 2) {
      last.text = node.data.slice(start, index + piece.length).replace(/\s+/g, " ");
      last.width = box.right - last.x;
    } else {
      start = index;
      runs.push({ kind: "text", text: isItalic ? piece.normalize("NFKC") : piece, x: box.left, y, width: box.width, font, fill: style.color });
    }
  }
  return runs;
}

/** @param {Font} font */
function ascentShare(font) {
  ruler ??= new OffscreenCanvas(1, 1).getContext("2d");
  if (!ruler) return 0.8;
  ruler.font = cssFont(font);
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = ruler.measureText("x");
  return ascent / (ascent + descent);
}
