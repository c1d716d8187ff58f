// Makes a page to print: for each chapter, the picture and the sentence that it ends on.

import { DRAWING } from "../element/element.js";
import { FONTS } from "../loader.js";
import { readPart } from "../source.js";

/** Wide enough for the side panels to stand beside the picture, whatever the user's screen. */
const WIDTH = "1290px";
/** More pages than this would not be printed, and their file might not open. */
const MOST_CHAPTERS = 100;

/** @param {string} text */
export const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const STYLE = `
  body { max-width: 180mm; margin: 12mm auto; color: #1b2430; font: 10.5pt/1.45 "Decode Lab Text", sans-serif }
  h1 { margin: 0; font-size: 18pt } h2 { margin: 5mm 0 1mm; font-size: 11.5pt } p { margin: 1mm 0 }
  section { break-inside: avoid } section > svg { display: block; width: 100%; height: auto }
  math { font: 1.1em "Decode Lab Math", math } .bold, .wrong { font-weight: 600 } header p { color: #566173 }
  .wrong { color: #b03f06 } .settled { color: #006e53 } .proposal { color: #0b62a4 }
  @page { margin: 14mm } @media print { body { margin: 0 auto } }`;

/**
 * It steps a widget of its own, out of sight.
 * @param {string} route
 * @param {(share: number) => void} onProgress
 * @param {AbortSignal} signal
 */
export async function writeHandout(route, onProgress, signal) {
  const widget = Object.assign(document.createElement("decode-lab"), { inert: true });
  Object.assign(widget.style, { position: "fixed", top: "0", right: "200vw", width: WIDTH });
  widget.setAttribute("theme", "light");
  widget.setAttribute("panels", "header legend working proof sentence");
  widget.toggleAttribute("readonly");
  document.body.append(widget);
  signal.addEventListener("abort", () => widget.remove());
  const all = (/** @type {string} */ selector) => [...(widget.shadowRoot?.querySelectorAll(selector) ?? [])];
  try {
    onProgress(0);
    await widget.open(route);
    const { chapters } = await widget.goTo("");
    if (chapters.length > MOST_CHAPTERS) {
      throw new Error(`This run has ${chapters.length} chapters, and a handout takes ${MOST_CHAPTERS} at most. Lower the degree, or export single steps.`);
    }
    const sections = [];
    for (const { step, title } of chapters.length ? chapters : [{ step: "", title: "" }]) {
      if (step) await widget.goTo(`${step}/end`);
      // The picture is laid out once its space has been measured.
      await new Promise((resolve) => setTimeout(resolve, 20));
      const { sentence } = await widget.ready;
      if (!sentence) throw new Error("This example does not run, so it has no walk-through.");
      const picture = /** @type {any} */ (widget)[DRAWING]();
      sections.push(`<section>${title && `<h2>${escape(title)}</h2>`}${picture}<p>${all(".sentence")[0].innerHTML}</p></section>`);
      onProgress(sections.length / Math.max(1, chapters.length));
    }
    const facts = all(".chip > span").filter((chip) => chip.textContent !== "Paste");
    const heading = escape(all(".lab-title")[0].textContent ?? "");
    return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading} · Decode Lab</title><style>${await fontFaces()}${STYLE}</style></head>
<body><header><h1>${heading}</h1><p>${["Decode Lab", ...facts.map((fact) => fact.innerHTML)].join(" · ")}</p></header>
<main>${sections.join("\n")}</main></body></html>`;
  } finally {
    widget.remove();
  }
}

async function fontFaces() {
  const rules = FONTS.map(async ([family, name, { weight = "400" }]) => {
    const bytes = new Uint8Array(await (await readPart(name)).arrayBuffer());
    const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    return `@font-face { font-family: "${family}"; font-weight: ${weight}; src: url(data:font/woff2;base64,${data}) }`;
  });
  return (await Promise.all(rules)).join("\n");
}
