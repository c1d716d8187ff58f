// The list of lectures, and one plan as its reader sees it.

import { reasonOf } from "../assets.js";
import { button, faultLine, make } from "./dom.js";
import { minutesOf, readFile, writeLink } from "./plan.js";
import { Show } from "./show.js";

/** @typedef {import("./plan.js").Plan} Plan */
/** @typedef {(name: string, text: string) => void} SaveText */

/** As for a lab's link: mail and chat programs cut longer ones. */
const LONGEST_LINK = 8000;

/** @param {Record<string, Plan>} lectures */
export function lectureList(lectures) {
  const fault = faultLine();
  const chooser = make("input", { type: "file", accept: ".json,application/json", className: "unseen" });
  chooser.onchange = async () => {
    try {
      if (chooser.files?.[0]) location.hash = await writeLink(await readFile(chooser.files[0]));
    } catch (error) {
      fault.textContent = reasonOf(error);
    }
    chooser.value = "";
  };
  const card = (/** @type {[string, Plan]} */ [id, plan], /** @type {number} */ index) => {
    const text = [make("span", { className: "number" }, `${index + 1}`), make("strong", {}, plan.title), make("span", {}, sizeOf(plan))];
    return make("li", {}, make("a", { className: "card", href: `#/lecture/${id}` }, ...text));
  };
  return [
    make("h1", {}, "Lectures"),
    make("p", {}, "A plan is a list of lab states, each with a note for the class. Present walks through it with a clicker, and every picture stays live for the question that you did not expect."),
    make("ol", { className: "lessons" }, ...Object.entries(lectures).map(card)),
    make("h2", {}, "Your own"),
    make("p", {}, "Edit a copy of one above, or start from nothing. A plan lives in its link or its file, so there is no account, and nothing is uploaded."),
    make("div", { className: "actions" }, make("a", { className: "button primary", href: "#/lecture/own?edit" }, "New lecture"), make("label", { className: "button" }, "Open a file", chooser)),
    fault,
  ];
}

/**
 * @param {Plan} plan
 * @param {SaveText} saveText
 */
export function lecturePage(plan, saveText) {
  /** @type {(stop: import("./plan.js").Stop, index: number) => HTMLElement} */
  const stop = ({ link, note }, index) =>
    make(
      "li",
      {},
      make("span", { className: "clock" }, minutesOf(plan.stops) ? `${Math.round(minutesOf(plan.stops.slice(0, index)))} min` : `${index + 1}`),
      make("p", {}, note),
      make(
        "div",
        { className: "stop-tools" },
        make("a", { href: link }, link.slice("#/lab/".length).split("?")[0]),
        button("Start here", () => new Show(plan, index, list.parentElement ?? list), { className: "link", ariaLabel: `Start here, at stop ${index + 1}` }),
      ),
    );
  const list = make("ol", { className: "stops" }, ...plan.stops.map(stop));
  const edit = button("Edit a copy", async () => (location.hash = `${await writeLink(plan)}&edit`));
  return [
    ...heading(plan.title || "Untitled lecture"),
    make("p", {}, `${sizeOf(plan)}. The clicker goes forward and back, B blanks the screen, and Esc ends. The class sees each note above its picture.`),
    ...planActions(plan, saveText, edit),
    list,
  ];
}

/** @param {string} title */
export const heading = (title) => [make("p", { className: "place" }, make("a", { href: "#/lectures" }, "Lectures")), make("h1", {}, title)];

/**
 * Present and share. They read the plan when pressed, so the editor may go on changing it.
 * @param {Plan} plan
 * @param {SaveText} saveText
 * @param {HTMLElement[]} others
 */
export function planActions(plan, saveText, ...others) {
  const outcome = make("div", { className: "outcome", ariaLive: "polite" });
  const say = (/** @type {string} */ text, /** @type {Node[]} */ ...more) => outcome.replaceChildren(make("p", {}, text), ...more);
  const present = () => (plan.stops.length ? new Show(plan, 0, outcome.parentElement ?? outcome) : say("There is nothing to present yet. Add a stop first."));
  const copy = async () => {
    const link = location.href.split("#")[0] + (await writeLink(plan));
    if (link.length > LONGEST_LINK) return say("This plan is too large for a link. Save it as a file instead.");
    // A page that is not served securely has no clipboard.
    const isCopied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
    const field = make("input", { value: link, readOnly: true, ariaLabel: "Link to this lecture", onfocus: () => field.select() });
    say(isCopied ? "The link is copied. It holds the whole plan." : "Copy this link. It holds the whole plan.", field);
  };
  const save = () => saveText("lecture.json", `${JSON.stringify(plan, null, 2)}\n`);
  return [make("div", { className: "actions" }, button("Present", present, { className: "primary" }), ...others, button("Copy link", copy), button("Save as a file", save)), outcome];
}

/** @param {Plan} plan */
export function sizeOf({ stops }) {
  const minutes = Math.round(minutesOf(stops));
  return `${stops.length} ${stops.length === 1 ? "stop" : "stops"}${minutes ? ` in ${minutes} min` : ""}`;
}
