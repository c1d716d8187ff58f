// The editor's live lab, where an instructor sets up a stop.

import { reasonOf } from "../assets.js";
import { button, faultLine, make } from "./dom.js";
import { labLink } from "./plan.js";

/** @typedef {Pick<import("./plan.js").Stop, "link" | "to">} Place */

/**
 * @param {string[]} labs
 * @param {(place: Place) => void} onAdd It may throw a refusal.
 */
export function makeBench(labs, onAdd) {
  const widget = make("decode-lab", {});
  widget.setAttribute("lab", "reed-solomon");
  const fault = faultLine();
  const lab = make("select", { onchange: () => void open(`#/lab/${lab.value}`) }, ...labs.map((id) => new Option(id, id, id === "reed-solomon", id === "reed-solomon")));
  const address = make("input", { placeholder: "…#/lab/sudan?v=1&…", onchange: () => void open(address.value) });
  const end = make("select", {});

  /** @param {string} link */
  async function open(link) {
    const route = labLink(link);
    fault.textContent = route ? "" : "That is not a lab’s link. It must hold #/lab/ and the lab’s id.";
    // The widget itself says what is wrong with a link that it cannot open.
    if (route) await widget.open(route).catch(() => {});
  }

  /** Only the chapters from this step on can end a stop. */
  function offerEnds() {
    if (!widget.state) return;
    const { chapters, step } = widget.state;
    const chosen = end.value;
    const ahead = chapters.slice(Math.max(0, chapters.findIndex((chapter) => `${step}/`.startsWith(`${chapter.step}/`))));
    const walks = ahead.map((chapter) => new Option(`walks to the end of “${chapter.title}”`, chapter.step, false, chapter.step === chosen));
    end.replaceChildren(new Option("goes to the next stop", ""), ...walks);
    lab.value = widget.state.lab;
  }
  for (const type of ["lab-ready", "lab-step", "lab-edit"]) widget.addEventListener(type, offerEnds);

  /** @param {(place: Place) => void} use */
  async function take(use) {
    try {
      await widget.ready;
      use({ link: widget.route ?? "", to: end.value || undefined });
      fault.textContent = "";
    } catch (error) {
      fault.textContent = reasonOf(error);
    }
  }

  const element = make(
    "div",
    { className: "bench" },
    make("div", { className: "actions" }, make("label", {}, "Lab", lab), make("label", {}, "or paste a lab’s link", address)),
    widget,
    make("div", { className: "actions" }, make("label", {}, "From this step the clicker", end), button("Add this stop", () => take(onAdd), { className: "primary" })),
    fault,
  );

  /** @param {Place} place */
  async function show({ link, to }) {
    element.scrollIntoView();
    await open(link);
    end.value = to ?? "";
    if (end.selectedIndex < 0) end.append(new Option(`walks to ${to}`, to, false, true));
  }
  return { element, show, take };
}
