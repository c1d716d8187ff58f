// Builds course/ into parts: a piece of HTML for each page, an index that also holds the lectures, and one for search.

import { readFileSync } from "node:fs";
import { listTerms, readTerms, renderWithTerms } from "./glossary.js";
import { markdown } from "./markdown.js";
import { definedIn, searchIndex } from "./search.js";

/** @typedef {{ id: string, part: string, title: string, question: string, source: string }} Lesson */

/** @param {string} path */
const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

/** @returns {Map<string, string>} */
export function courseParts() {
  /** @type {{ lessons: Record<string, string[]>, lectures: string[] }} */
  const contents = JSON.parse(read("course/contents.json"));
  const terms = readTerms(read("course/glossary.md"));
  const lessons = Object.entries(contents.lessons).flatMap(([part, ids]) => ids.map((id) => readLesson(part, id)));

  /** @type {Map<string, string>} */
  const pages = new Map();
  /** @type {(path: string, source: string, known: typeof terms) => string} */
  const convert = (path, source, known) => {
    try {
      return renderWithTerms(source, known);
    } catch (error) {
      throw new Error(`The page ${path} cannot be typeset.`, { cause: error });
    }
  };
  pages.set("course", convert("course", read("course/course.md"), []).replace("<!-- lessons -->", () => listLessons(lessons)));
  pages.set("glossary", convert("glossary", read("course/glossary.md").split("\n## ")[0], []) + listTerms(terms));
  for (const path of ["notation", "departures"]) pages.set(path, convert(path, withTables(read(`course/${path}.md`)), []));
  for (const [index, { id, part, source }] of lessons.entries()) {
    const place = `<p class="place"><a href="#/course">Course</a> · ${part} · Lesson ${index + 1} of ${lessons.length}</p>`;
    pages.set(`lesson/${id}`, place + convert(id, source, terms) + neighbours(lessons[index - 1], lessons[index + 1]));
  }

  // www/src/pages/course reads the index, and a native test checks the plans.
  const lectures = contents.lectures.map((id) => [id, JSON.parse(read(`course/lectures/${id}.json`))]);
  const index = JSON.stringify({ pages: Object.fromEntries([...pages.keys()].map((path) => [path, partOf(path)])), lectures });
  const search = searchIndex(findables(lessons, terms), JSON.parse(read("course/names.json")));
  return new Map([["course.json", index], ["search.json", search], ...[...pages].map(([path, html]) => /** @type {const} */ ([partOf(path), html]))]);
}

/**
 * @param {Lesson[]} lessons
 * @param {import("./glossary.js").Term[]} terms
 */
function findables(lessons, terms) {
  /** @type {import("./search.js").Findable[]} */
  const all = [];
  for (const { id, title, source } of lessons) all.push({ kind: "lesson", route: `lesson/${id}`, title, names: definedIn(source), source });
  for (const { id, name, names, source } of terms) all.push({ kind: "term", route: `glossary?${id.replace("-", "=")}`, title: name, names, source });
  for (const route of ["glossary", "notation", "departures"]) {
    const [source] = read(`course/${route}.md`).split("\n## ");
    all.push({ kind: "page", route, title: source.slice("# ".length, source.indexOf("\n")), names: [], source });
  }
  return all;
}

/** @param {string} path A page's address, after `#/`. */
const partOf = (path) => `page-${path.replace("/", "-")}.html`;

/**
 * @param {string} part
 * @param {string} id
 * @returns {Lesson}
 */
function readLesson(part, id) {
  const source = read(`course/lessons/${id}.md`);
  const [, title, question] = /^# (.+)\n\n(.+\?)\n\n/.exec(source) ?? [];
  if (!question) throw new Error(`The lesson ${id} must start with a title, and then a question on one line.`);
  return { id, part, title, question: markdown.renderInline(question), source };
}

/** @param {Lesson[]} lessons */
function listLessons(lessons) {
  const entry = (/** @type {Lesson} */ lesson) => {
    const text = `<span class="number">${lessons.indexOf(lesson) + 1}</span><strong>${lesson.title}</strong><span>${lesson.question}</span>`;
    return `<li><a class="card" href="#/lesson/${lesson.id}">${text}</a></li>`;
  };
  const list = (/** @type {string} */ part) => `<h2>${part}</h2><ol class="lessons">${lessons.filter((it) => it.part === part).map(entry).join("")}</ol>`;
  return [...new Set(lessons.map(({ part }) => part))].map(list).join("");
}

/**
 * @param {Lesson | undefined} before
 * @param {Lesson | undefined} after
 */
function neighbours(before, after) {
  /** @type {(label: string, lesson: Lesson | undefined) => string} */
  const link = (label, lesson) => {
    const [path, kind, title] = lesson ? [`lesson/${lesson.id}`, label, lesson.title] : ["course", "Course", "All lessons"];
    return `<a class="card" href="#/${path}"><span>${kind}</span><strong>${title}</strong></a>`;
  };
  return `<nav class="neighbours" aria-label="Lessons">${link("Previous lesson", before)}${link("Next lesson", after)}</nav>`;
}

/**
 * `<!-- docs/algorithms.md: Heading -->` stands for that section of the manual, which so stays the
 * one source. The manual writes x^(q−1) and P_i, as it must read well as plain text.
 * @param {string} source
 */
function withTables(source) {
  return source.replace(/<!-- (docs\/\S+): (.+) -->/g, (_, file, heading) => {
    const section = read(file).split("\n## ").find((text) => text.startsWith(`${heading}\n`));
    if (!section) throw new Error(`${file} has no section "${heading}", which the course shows.`);
    return section
      .slice(heading.length)
      .replace(/\^(?:\(([^)]+)\)|(\w+))/g, "<sup>$1$2</sup>")
      .replace(/(?<=\p{L})_(\w)\b/gu, "<sub>$1</sub>");
  });
}
