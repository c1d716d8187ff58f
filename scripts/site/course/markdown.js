// Turns the course's Markdown into HTML with MathML. A formula that does not typeset stops the build.

import { tex } from "@mdit/plugin-tex";
import MarkdownIt from "markdown-it";
import temml from "temml";

/** What a lesson's widget shows unless it says otherwise: the text has already chosen the example. */
const PANELS = "legend working proof sentence controls";
const MACROS = { "\\F": "\\mathbb{F}", "\\GF": "\\mathrm{GF}", "\\RM": "\\mathrm{RM}" };

/**
 * The site's policy forbids `style` attributes, so course.css does their work.
 * @param {string} formula
 * @param {boolean} displayMode
 */
function typeset(formula, displayMode) {
  const math = temml.renderToString(formula, { displayMode, throwOnError: true, wrap: "none", macros: { ...MACROS } }).replace(/ style="[^"]*"/g, "");
  return displayMode ? `<div class="formula">${math}</div>\n` : math;
}

export const markdown = new MarkdownIt({ html: true, typographer: true }).disable("replacements").use(tex, { render: typeset });

/**
 * @param {import("markdown-it/lib/token.mjs").default[]} tokens
 */
export function render(tokens) {
  const html = markdown.renderer.render(tokens, markdown.options, {});
  const stray = /.{0,30}\$.{0,30}/.exec(html);
  if (stray) throw new Error(`A dollar sign opens no formula: ${stray[0]}`);
  return html
    .replace(/<p>(<decode-lab exercise=[^>]*><\/decode-lab>)<\/p>/g, "<div>$1</div>")
    .replace(/<p><decode-lab ([^>]*)>(.*?)<\/decode-lab><\/p>/gs, figure)
    .replace(/<table>.*?<\/table>/gs, '<div class="table">$&</div>')
    .replace(/(<math>(?:(?!<\/math>).)*<\/math>)([.,;:?)]+)/gs, '<span class="unbroken">$1$2</span>');
}

/**
 * The text inside a widget's tag stands beside it, over the tools that www/src/pages/course makes work.
 * @param {string} _
 * @param {string} attributes
 * @param {string} caption
 */
function figure(_, attributes, caption) {
  const panels = attributes.includes("panels=") ? "" : ` panels="${PANELS}"`;
  const link = `<a href="#/lab/${/\blab="([^"]*)"/.exec(attributes)?.[1]}">Open in the lab</a>`;
  const tools = `<p class="widget-tools"><button class="link">Start again</button>${link}</p>`;
  return `<figure><figcaption><p>${caption}</p>${tools}</figcaption><decode-lab ${attributes}${panels}></decode-lab></figure>`;
}
