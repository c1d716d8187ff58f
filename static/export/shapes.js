// Reads what is on the screen as a flat list of shapes, so that an export of any lab is what was seen.

/** @typedef {{ x: number, y: number, width: number, height: number }} Box */
/** @typedef {{ opacity: number, clip?: Box }} Layer */
/** @typedef {{ colour: string, width: number, dashes: number[], join: string }} Stroke */
/** @typedef {Layer & { kind: "path", path: string, matrix: DOMMatrix, fill?: string, stroke?: Stroke }} Path */
/** @typedef {{ size: number, weight: string, family: string, isItalic: boolean }} Font */
/** @typedef {Layer & { kind: "text", text: string, x: number, y: number, width: number, font: Font, fill: string, halo?: Stroke }} Run */
/** @typedef {Layer & { kind: "canvas", canvas: HTMLCanvasElement, box: Box, vectors?: string }} Painted */
/** @typedef {Path | Run | Painted} Shape */
/** @typedef {{ box: Box, background: string, shapes: Shape[] }} Drawing */

import { runsOf } from "./text-runs.js";

/** What only a user at the screen needs. */
const LEFT_OUT = ".tools, .undo, .zoom, .overlay, .unseen, .cell-editor, button.link:not(.breadcrumb *)";

/**
 * @param {Element[]} parts
 * @param {number} margin
 * @returns {Drawing} In the window's coordinates.
 */
export function capture(parts, margin) {
  for (const animation of parts.flatMap((part) => part.getAnimations({ subtree: true }))) animation.finish();
  const boxes = parts.map((part) => part.getBoundingClientRect()).filter((box) => box.width > 1);
  const [x, y] = [Math.min(...boxes.map((box) => box.left)) - margin, Math.min(...boxes.map((box) => box.top)) - margin];
  const width = Math.ceil(Math.max(...boxes.map((box) => box.right)) + margin - x);
  const height = Math.ceil(Math.max(...boxes.map((box) => box.bottom)) + margin - y);
  const background = getComputedStyle(parts[0].closest(".card") ?? parts[0]).backgroundColor;
  return { box: { x, y, width, height }, background, shapes: parts.flatMap((part) => [...shapesOf(part, { opacity: 1 })]) };
}

/**
 * @param {Element} element
 * @param {Layer} outer
 * @returns {Generator<Shape>}
 */
function* shapesOf(element, outer) {
  const style = getComputedStyle(element);
  if (style.display === "none" || style.visibility === "hidden" || element.matches(LEFT_OUT)) return;
  const layer = { ...outer, opacity: outer.opacity * Number(style.opacity) };
  if (element instanceof SVGGeometryElement) return yield* geometry(element, style, layer);

  const box = element.getBoundingClientRect();
  if (element instanceof HTMLCanvasElement) return yield { ...layer, kind: "canvas", canvas: element, box, vectors: vectorsOf(element) };
  if (!(element instanceof SVGElement)) yield* decoration(element, box, style, layer);
  if (style.overflowX !== "visible" && style.display !== "inline" && !element.matches("svg *, math *")) layer.clip = within(box, layer.clip);

  const scale = element instanceof SVGGraphicsElement ? (element.getScreenCTM()?.a ?? 1) : 1;
  const halo = element instanceof SVGElement ? strokeOf(style) : undefined;
  for (const child of element.childNodes) {
    if (child instanceof Element) yield* shapesOf(child, layer);
    if (child instanceof Text) for (const run of runsOf(child, style, scale)) yield { ...layer, ...run, halo };
  }
  if (element instanceof HTMLInputElement) yield { ...layer, ...valueOf(element, box, style) };
}

/**
 * @param {SVGGeometryElement} element
 * @param {CSSStyleDeclaration} style
 * @param {Layer} layer
 * @returns {Generator<Path>}
 */
function* geometry(element, style, layer) {
  const fill = element.localName === "line" ? undefined : paint(style.fill, Number(style.fillOpacity));
  const [stroke, matrix] = [strokeOf(style), element.getScreenCTM()];
  if (matrix && (fill || stroke)) yield { ...layer, kind: "path", path: outline(element), matrix: DOMMatrix.fromMatrix(matrix), fill, stroke };
}

/** @param {SVGGeometryElement} element */
function outline(element) {
  const read = (/** @type {string} */ name) => element.getAttribute(name) ?? "0";
  switch (element.localName) {
    case "rect":
      return rounded(element.getBBox(), Number(read("rx")));
    case "circle":
      return rounded(element.getBBox(), Number(read("r")));
    case "line":
      return `M${read("x1")} ${read("y1")}L${read("x2")} ${read("y2")}`;
    case "polyline":
      return `M${read("points")}`;
    case "polygon":
      return `M${read("points")}z`;
    default:
      return read("d");
  }
}

/**
 * @param {Box} box
 * @param {number} radius
 */
function rounded({ x, y, width, height }, radius) {
  const r = Math.min(radius, width / 2, height / 2);
  const corner = (/** @type {number} */ across, /** @type {number} */ down) => (r ? `a${r} ${r} 0 0 1 ${across * r} ${down * r}` : "");
  const [long, tall] = [width - 2 * r, height - 2 * r];
  const path = `M${x + r} ${y}h${long}${corner(1, 1)}v${tall}${corner(-1, 1)}h${-long}${corner(-1, -1)}v${-tall}${corner(1, -1)}z`;
  return path.replace(/\d+\.\d{3,}(e-\d+)?/g, (number) => Number(number).toFixed(2));
}

/**
 * The background and borders of an HTML element, or a fraction's bar.
 * @param {Element} element
 * @param {DOMRect} box
 * @param {CSSStyleDeclaration} style
 * @param {Layer} layer
 * @returns {Generator<Path>}
 */
function* decoration(element, box, style, layer) {
  const shape = { ...layer, kind: /** @type {const} */ ("path"), matrix: new DOMMatrix() };
  const edges = ["top", "right", "bottom", "left"].map((side) =>
    line(style.getPropertyValue(`border-${side}-color`), parseFloat(style.getPropertyValue(`border-${side}-width`))),
  );
  const [fill, isBoxed] = [paint(style.backgroundColor, 1), edges.every(Boolean)];
  if (fill || isBoxed) {
    const radius = parseFloat(style.borderTopLeftRadius);
    for (const piece of element.getClientRects()) yield { ...shape, path: rounded(piece, radius), fill, stroke: isBoxed ? edges[0] : undefined };
  }
  const { left, top, right, bottom } = box;
  const sides = [`M${left} ${top}H${right}`, `M${right} ${top}V${bottom}`, `M${left} ${bottom}H${right}`, `M${left} ${top}V${bottom}`];
  for (const [side, stroke] of edges.entries()) if (stroke && !isBoxed) yield { ...shape, path: sides[side], stroke };
  if (element.localName === "mfrac") {
    const [above, below] = [...element.children].map((child) => child.getBoundingClientRect());
    yield { ...shape, path: `M${left + 1} ${(above.bottom + below.top) / 2}H${right - 1}`, stroke: line(style.color, 1) };
  }
}

/**
 * @param {HTMLInputElement} input
 * @param {DOMRect} box
 * @param {CSSStyleDeclaration} style
 * @returns {Omit<Run, keyof Layer> & { clip: Box }}
 */
function valueOf(input, box, style) {
  const font = { size: parseFloat(style.fontSize), weight: style.fontWeight, family: style.fontFamily, isItalic: false };
  const inset = style.textAlign === "center" ? box.width / 2 - 0.3 * font.size * input.value.length : parseFloat(style.paddingLeft);
  return { kind: "text", text: input.value, x: box.x + inset, y: box.y + box.height / 2 + 0.35 * font.size, width: 0, font, fill: style.color, clip: box };
}

/**
 * A plot answers with the SVG of what it painted; a heat map does not.
 * @param {HTMLCanvasElement} canvas
 */
function vectorsOf(canvas) {
  /** @type {string | undefined} */
  let vectors;
  canvas.dispatchEvent(new CustomEvent("decode-lab-vectors", { detail: (/** @type {string} */ svg) => (vectors = svg) }));
  return vectors;
}

/**
 * @param {string} computed
 * @param {number} opacity
 * @returns {string | undefined} `undefined` where nothing would be seen.
 */
function paint(computed, opacity) {
  const [red, green, blue, alpha = 1] = (computed.match(/[\d.]+/g) ?? []).map(Number);
  if (blue === undefined || alpha * opacity === 0) return undefined;
  return alpha * opacity === 1 ? `rgb(${red}, ${green}, ${blue})` : `rgba(${red}, ${green}, ${blue}, ${alpha * opacity})`;
}

/**
 * @param {string} computed
 * @param {number} width
 * @returns {Stroke | undefined}
 */
function line(computed, width) {
  const colour = paint(computed, 1);
  return colour && width > 0 ? { colour, width, dashes: [], join: "miter" } : undefined;
}

/** @param {CSSStyleDeclaration} style */
function strokeOf(style) {
  const stroke = line(style.stroke, parseFloat(style.strokeWidth));
  return stroke && { ...stroke, dashes: (style.strokeDasharray.match(/[\d.]+/g) ?? []).map(Number), join: style.strokeLinejoin };
}

/**
 * @param {Box} box
 * @param {Box} [outer]
 */
function within(box, outer = box) {
  const [x, y] = [Math.max(box.x, outer.x), Math.max(box.y, outer.y)];
  const width = Math.max(0, Math.min(box.x + box.width, outer.x + outer.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(box.y + box.height, outer.y + outer.height) - y) };
}
