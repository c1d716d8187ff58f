// Builds course/ into parts: a piece of HTML for each page, an index, the lecture plans, and an index for search.

import { readFileSync } from "node:fs";
import { listTerms, readTerms } from "./glossary.js";
import { drawLesson, readLesson, tasksOf } from "./lesson.js";
import { convert, markdown } from "./markdown.js";
import { definedIn, searchIndex } from "./search.js";

/** @typedef {import("./lesson.js").Lesson} Lesson */
/**
 * course/contents.json.
 * @typedef {object} Contents
 * @property {Record<string, string[]>} lessons By part.
 * @property {Record<string, string[]>} needs By lesson: those that it builds on directly.
 * @property {{ id: string, title: string, about: string, lectures: string, weeks: string[][] }[]} paths
 * @property {string[]} lectures The plans that span several lessons.
 */

/** @param {string} path */
const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

/** @returns {Map<string, string>} */
export function courseParts() {
  /** @type {Contents} */
  const contents = JSON.parse(read("course/contents.json"));
  checkOrder(contents);
  const terms = readTerms(read("course/glossary.md"));
  const lessons = Object.entries(contents.lessons).flatMap(([part, ids]) =>
    ids.map((id) => ({ part, ...blaming(id, () => readLesson(id, read(`course/lessons/${id}.md`))) })),
  );

  /** @type {Map<string, string>} */
  const pages = new Map();
  pages.set("course", blaming("course", () => convert(read("course/course.md"))));
  pages.set("glossary", convert(read("course/glossary.md").split("\n## ")[0]) + listTerms(terms));
  for (const path of ["notation", "departures"]) pages.set(path, blaming(path, () => convert(withTables(read(`course/${path}.md`)))));
  for (const [index, lesson] of lessons.entries()) {
    const plan = `<a href="#/lecture/${lesson.id}">Lecture plan</a>`;
    const place = `<p class="place"><a href="#/course">Course</a> · ${lesson.part} · Lesson ${index + 1} of ${lessons.length} · ${plan}</p>`;
    pages.set(`lesson/${lesson.id}`, place + blaming(lesson.id, () => drawLesson(lesson, terms)) + neighbours(lessons[index - 1], lessons[index + 1]));
  }

  // www/src/pages/course/contents.rs reads the index, and a native test checks the plans.
  const index = {
    pages: Object.fromEntries([...pages.keys()].map((path) => [path, partOf(path)])),
    lessons: lessons.map((lesson) => ({ ...entryOf(lesson), part: lesson.part, needs: contents.needs[lesson.id] })),
    paths: contents.paths,
  };
  const plans = [...lessons.map(({ id }) => id), ...contents.lectures].map((id) => [id, blaming(id, () => JSON.parse(read(`course/lectures/${id}.json`)))]);
  return new Map([
    ["course.json", JSON.stringify(index)],
    ["lectures.json", JSON.stringify(plans)],
    ["search.json", searchIndex(findables(lessons, terms), JSON.parse(read("course/names.json")))],
    ...[...pages].map(([path, html]) => /** @type {const} */ ([partOf(path), html])),
  ]);
}

/**
 * In the course and in each path, a lesson comes after those that it needs.
 * @param {Contents} contents
 */
function checkOrder({ lessons, needs, paths }) {
  for (const order of [Object.values(lessons).flat(), ...paths.map(({ weeks }) => weeks.flat())]) {
    const early = order.find((id, index) => !needs[id]?.every((needed) => order.slice(0, index).includes(needed)));
    if (early) throw new Error(`In course/contents.json, ${early} has no needs, or comes before one of them.`);
  }
}

/**
 * @template T
 * @param {string} page
 * @param {() => T} work
 */
function blaming(page, work) {
  try {
    return work();
  } catch (error) {
    throw new Error(`The page ${page} cannot be built.`, { cause: error });
  }
}

/** @param {Lesson} lesson */
function entryOf(lesson) {
  const { id, title, question, boxes } = lesson;
  const plain = (/** @type {string} */ name) => markdown.renderInline(name).replace(/<[^>]*>/g, "");
  const titles = [...boxes.values()].map((box) => [box.id, box.name ? `${box.label}: ${plain(box.name)}` : box.label]);
  return { id, title, question, tasks: tasksOf(lesson), boxes: titles };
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
  const source = "Find the first wrong value in your own working, or in the output of your own program.";
  all.push({ kind: "page", route: "lab/reed-solomon?v=1&preset=one-error&check=on", title: "Check my run", names: [], source });
  return all;
}

/** @param {string} path A page's address, after `#/`. */
const partOf = (path) => `page-${path.replace("/", "-")}.html`;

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
