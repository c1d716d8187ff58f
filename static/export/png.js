// Paints a drawing onto a canvas. Loading its SVG as an image would lose our fonts, and a strict
// Content-Security-Policy forbids it.

import { cssFont } from "./text-runs.js";

/** Pixels for each CSS pixel: enough for a slide or a page. */
const SHARPNESS = 2;

/** @param {import("./shapes.js").Drawing} drawing */
export function writePng({ box, background, shapes }) {
  const canvas = new OffscreenCanvas(box.width * SHARPNESS, box.height * SHARPNESS);
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("This browser could not make the picture. Export it as SVG.");
  pen.fillStyle = background;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(SHARPNESS, SHARPNESS);
  pen.translate(-box.x, -box.y);
  for (const shape of shapes) {
    pen.save();
    pen.globalAlpha = shape.opacity;
    if (shape.clip) {
      pen.beginPath();
      pen.rect(shape.clip.x, shape.clip.y, shape.clip.width, shape.clip.height);
      pen.clip();
    }
    paint(pen, shape);
    pen.restore();
  }
  return canvas.convertToBlob();
}

/**
 * @param {OffscreenCanvasRenderingContext2D} pen
 * @param {import("./shapes.js").Shape} shape
 */
function paint(pen, shape) {
  if (shape.kind === "canvas") return pen.drawImage(shape.canvas, shape.box.x, shape.box.y, shape.box.width, shape.box.height);
  const stroke = shape.kind === "path" ? shape.stroke : shape.halo;
  if (stroke) Object.assign(pen, { strokeStyle: stroke.colour, lineWidth: stroke.width, lineJoin: stroke.join }).setLineDash(stroke.dashes);
  pen.fillStyle = shape.fill ?? "transparent";
  if (shape.kind === "path") {
    const [path, { a, b, c, d, e, f }] = [new Path2D(shape.path), shape.matrix];
    pen.transform(a, b, c, d, e, f);
    pen.fill(path);
    if (stroke) pen.stroke(path);
  } else {
    const text = shape.font.isItalic ? slanted(shape.text) : shape.text;
    pen.font = cssFont(shape.font);
    if (stroke) pen.strokeText(text, shape.x, shape.y, shape.width || undefined);
    pen.fillText(text, shape.x, shape.y, shape.width || undefined);
  }
}

/**
 * The mathematical font has its italics as characters of their own.
 * @param {string} letter
 */
function slanted(letter) {
  if (!/^[a-z]$/i.test(letter)) return letter;
  const place = letter.toLowerCase().charCodeAt(0) - "a".charCodeAt(0);
  return letter === "h" ? "\u210e" : String.fromCodePoint((letter < "a" ? 0x1d434 : 0x1d44e) + place);
}
