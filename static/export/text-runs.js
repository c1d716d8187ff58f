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
  /** @type {Omit<import("./shapes.js").Run, keyof import("./shapes.js").Layer>[]} */
  const runs = [];
  let start = 0;
  for (const { 0: piece, 1: italic, index } of node.data.matchAll(PIECES)) {
    const box = boxOf(node, index, piece.length);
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

/**
 * Where a word of the node is on the screen.
 * @param {Text} node
 * @param {number} start
 * @param {number} length
 */
function boxOf(node, start, length) {
  const [range, text] = [new Range(), node.parentElement?.closest("text")];
  range.setStart(node, start);
  range.setEnd(node, start + length);
  if (!text || !text.getNumberOfChars()) return range.getClientRects()[0];
  // WebKit misplaces a range inside SVG text, so the text itself is asked. It counts no collapsed space.
  range.setStart(text, 0);
  const upToEnd = range.toString();
  const keepsSpaces = text.getNumberOfChars() === text.textContent?.length;
  const end = (keepsSpaces ? upToEnd : upToEnd.replace(/[ \n]+/g, " ").replace(/^ /, "")).length;
  const [first, last] = [end - length, end - 1].map((index) => text.getExtentOfChar(Math.min(index, text.getNumberOfChars() - 1)));
  const corners = [new DOMPoint(first.x, first.y), new DOMPoint(last.x + last.width, first.y + first.height)];
  const [from, to] = corners.map((corner) => corner.matrixTransform(text.getScreenCTM() ?? undefined));
  return new DOMRect(from.x, from.y, to.x - from.x, to.y - from.y);
}

/** @param {Font} font */
function ascentShare(font) {
  ruler ??= new OffscreenCanvas(1, 1).getContext("2d");
  if (!ruler) return 0.8;
  ruler.font = cssFont(font);
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = ruler.measureText("x");
  return ascent / (ascent + descent);
}
