// Defines <course-page>, which www/src/course puts on the site. This script is a part of its own, so
// a visitor to a lab never downloads it.

import { reasonOf } from "../assets.js";
import { make } from "./dom.js";
import { planEditor } from "./editor.js";
import { lectureList, lecturePage } from "./lectures.js";
import { pagePart } from "./names.js";
import { readLink } from "./plan.js";
import { readingPage } from "./reading.js";

/**
 * @typedef {object} Site What the site's own script lends to this one.
 * @property {(name: string) => Promise<Response>} readPart
 * @property {import("./lectures.js").SaveText} saveText
 * @property {string[]} labs
 */

/** @param {Site} site */
export function definePages(site) {
  class CoursePage extends HTMLElement {
    async connectedCallback() {
      const content = await contentOf(site, this.getAttribute("path") ?? "", new URLSearchParams(this.getAttribute("query") ?? "")).catch(failure);
      if (!this.isConnected) return;
      const article = make("article", { className: "reading" }, ...content);
      article.dataset.page = this.getAttribute("path")?.split("/")[0];
      this.replaceChildren(article);
      const title = /** @type {HTMLElement} */ (article.querySelector("h1"));
      document.title = `${title.textContent} · Decode Lab`;
      // As after a real page load, the keyboard and a screen reader start from the top.
      title.tabIndex = -1;
      title.focus({ preventScroll: true });
      keepPlace(article);
    }
  }
  if (!customElements.get("course-page")) customElements.define("course-page", CoursePage);
}

/**
 * @param {Site} site
 * @param {string} path
 * @param {URLSearchParams} query
 * @returns {Promise<Node[]>}
 */
async function contentOf({ readPart, saveText, labs }, path, query) {
  if (path === "lecture/own") {
    const packed = query.get("plan");
    const plan = packed === null ? { lecture: /** @type {const} */ (1), title: "My lecture", stops: [] } : await readLink(packed);
    return query.has("edit") || packed === null ? planEditor(plan, labs, saveText) : lecturePage(plan, saveText);
  }
  /** @type {{ pages: string[], lectures: Record<string, import("./plan.js").Plan> }} */
  const { pages, lectures } = await (await readPart("course.json")).json();
  if (pages.includes(path)) return readingPage(await (await readPart(pagePart(path))).text());
  if (path === "lectures") return lectureList(lectures);
  const lecture = Object.entries(lectures).find(([id]) => path === `lecture/${id}`);
  if (lecture) return lecturePage(lecture[1], saveText);
  throw new Error(`There is no page at “#/${path.slice(0, 60)}”.`);
}

/** @param {unknown} error */
const failure = (error) => [
  make("h1", {}, "This page cannot be shown"),
  make("p", { className: "fault", role: "alert" }, reasonOf(error)),
  make("p", {}, "Go to the ", make("a", { href: "#/course" }, "lessons"), " or the ", make("a", { href: "#/lectures" }, "lectures"), "."),
];

/**
 * Back returns to the link that was followed. The browser cannot do that itself, as the page
 * arrives after it has looked, and widgets further up change height as they start.
 * @param {HTMLElement} article
 */
function keepPlace(article) {
  const links = [...article.querySelectorAll("a")];
  const followed = links[history.state?.followed];
  if (followed) followed.scrollIntoView({ block: "center" });
  else scrollTo(0, 0);
  followed?.focus({ preventScroll: true });
  for (const [index, link] of links.entries()) link.addEventListener("click", () => history.replaceState({ followed: index }, ""));
}
