// Writes a drawing as SVG that needs no style sheet and no font of ours: each run of text is fitted
// to the width that it had on the screen.

/** @typedef {import("./shapes.js").Shape} Shape */

const SANS = "'Decode Lab Text', Inter, Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif";
const SERIF = "'STIX Two Text', 'Times New Roman', Times, 'Liberation Serif', 'DejaVu Serif', serif";
/** Plotters' SVG shrinks type by this much, and its canvas does not. */
const PLOTTERS_TYPE = 1.24;

/** @param {string} text */
export const escape = (text) =>
  text
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    // XML has no way to write these.
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");

/** @param {number} number */
const short = (number) => String(Math.round(number * 100) / 100);

/**
 * @param {string} name
 * @param {Record<string, string | number | false | undefined>} attributes
 * @param {string} [content] Markup.
 */
function tag(name, attributes, content) {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false && value !== "");
  const written = given.map(([key, value]) => ` ${key}="${typeof value === "number" ? short(value) : escape(String(value))}"`);
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** @param {import("./shapes.js").Box} box */
const placed = ({ x, y, width, height }) => ({ x, y, width, height });

/** @param {import("./shapes.js").Box} box */
const viewBox = ({ x, y, width, height }) => [x, y, width, height].map(short).join(" ");

/**
 * @param {import("./shapes.js").Drawing} drawing
 * @param {string} description
 */
export function writeSvg({ box, background, shapes }, description) {
  /** @type {{ clip: Shape["clip"], lines: string[] }[]} */
  const groups = [];
  for (const shape of shapes) {
    if (!groups.length || groups.at(-1)?.clip !== shape.clip) groups.push({ clip: shape.clip, lines: [] });
    groups.at(-1)?.lines.push(writeShape(shape));
  }
  // An inner <svg> clips without an id, which would clash between the pictures of a handout.
  const body = groups.map(({ clip, lines }) => (clip ? tag("svg", { ...placed(clip), viewBox: viewBox(clip) }, lines.join("\n")) : lines.join("\n")));
  const content = ["", tag("title", {}, escape(description)), tag("rect", { ...placed(box), fill: background }), ...body, ""];
  const attributes = { xmlns: "http://www.w3.org/2000/svg", width: box.width, height: box.height, viewBox: viewBox(box), role: "img" };
  return tag("svg", { ...attributes, "font-family": SANS }, content.join("\n"));
}

/** @param {Shape} shape */
function writeShape(shape) {
  const opacity = shape.opacity < 1 && shape.opacity;
  switch (shape.kind) {
    case "path": {
      const { a, b, c, d, e, f, isIdentity } = shape.matrix;
      const transform = !isIdentity && `matrix(${[a, b, c, d].map((entry) => Number(entry.toFixed(4))).join(" ")} ${short(e)} ${short(f)})`;
      return tag("path", { d: shape.path, transform, fill: shape.fill ?? "none", ...stroked(shape.stroke), opacity });
    }
    case "text": {
      const { x, y, width, text, fill, font, halo } = shape;
      const isFitted = width > 0 && text.length > 1;
      const attributes = {
        x,
        y,
        fill,
        opacity,
        "font-size": font.size,
        "font-family": font.family.includes("Math") && SERIF,
        "font-weight": Number(font.weight) > 500 && "bold",
        "font-style": font.isItalic && "italic",
        textLength: isFitted && width,
        lengthAdjust: isFitted && "spacingAndGlyphs",
      };
      const behind = halo ? tag("text", { ...attributes, ...stroked(halo), "aria-hidden": "true" }, escape(text)) : "";
      return behind + tag("text", attributes, escape(text));
    }
    case "canvas":
      return shape.vectors
        ? nested(shape.vectors, shape.box)
        : tag("image", { ...placed(shape.box), preserveAspectRatio: "none", "image-rendering": "optimizeSpeed", href: shape.canvas.toDataURL() });
  }
}

/** @param {import("./shapes.js").Stroke | undefined} stroke */
const stroked = (stroke) =>
  stroke && {
    stroke: stroke.colour,
    "stroke-width": stroke.width,
    "stroke-dasharray": stroke.dashes.join(" "),
    "stroke-linejoin": stroke.join !== "miter" && stroke.join,
  };

/**
 * @param {string} vectors From plotters.
 * @param {import("./shapes.js").Box} box
 */
function nested(vectors, box) {
  const [, inner, content] = /viewBox="([^"]*)"[^>]*>(.*)<\/svg>/s.exec(vectors) ?? [];
  const retyped = content?.replace(/font-family="[^"]*" font-size="([\d.]+)"/g, (_, size) => `font-size="${short(size * PLOTTERS_TYPE)}"`);
  return tag("svg", { ...placed(box), viewBox: inner, "stroke-linejoin": "round" }, retyped ?? "");
}
