// Edits a plan. The address follows each change, so a reload loses nothing.

import { makeBench } from "./bench.js";
import { button, make } from "./dom.js";
import { heading, planActions, sizeOf } from "./lectures.js";
import { LIMITS, writeLink } from "./plan.js";

/** Browsers drop changes of address that come too fast. */
const PAUSE_MS = 350;

/**
 * @param {import("./plan.js").Plan} plan
 * @param {string[]} labs
 * @param {import("./lectures.js").SaveText} saveText
 */
export function planEditor(plan, labs, saveText) {
  const list = make("ol", { className: "edited-stops" });
  const size = make("p", { ariaLive: "polite" });
  const bench = makeBench(labs, (place) => {
    if (plan.stops.length >= LIMITS.stops) throw new Error(`A plan may have at most ${LIMITS.stops} stops.`);
    plan.stops.push({ ...place, note: "" });
    redraw(plan.stops.length - 1, "textarea");
  });

  let timer = 0;
  function keep() {
    size.textContent = plan.stops.length ? `${sizeOf(plan)}.` : "No stops yet. Set up the lab below, and add it.";
    clearTimeout(timer);
    timer = window.setTimeout(async () => {
      const link = await writeLink(plan);
      if (list.isConnected) history.replaceState(null, "", `${link}&edit`);
    }, PAUSE_MS);
  }

  /**
   * @param {number} [focused] The stop that takes the focus, which a redraw would lose.
   * @param {string} [control]
   */
  function redraw(focused = -1, control = "") {
    list.replaceChildren(...plan.stops.map(row));
    const stop = list.children[focused];
    /** @type {HTMLElement | null | undefined} */ (stop?.querySelector(`${control}:enabled`) ?? stop?.querySelector("textarea"))?.focus();
    keep();
  }

  /**
   * @param {import("./plan.js").Stop} stop
   * @param {number} index
   */
  function row(stop, index) {
    const name = `stop ${index + 1}`;
    const note = make("textarea", { value: stop.note, rows: 2, maxLength: LIMITS.note, ariaLabel: `Note on ${name}`, placeholder: "A note for the class" });
    note.oninput = () => ((stop.note = note.value), keep());
    const minutes = make("input", { type: "number", min: "0", max: `${LIMITS.minutes}`, step: "any", value: `${stop.minutes ?? ""}` });
    minutes.oninput = () => ((stop.minutes = minutes.value && minutes.validity.valid ? minutes.valueAsNumber : undefined), keep());
    const mover = (/** @type {string} */ label, /** @type {number} */ by) => {
      const move = () => (plan.stops.splice(index + by, 0, ...plan.stops.splice(index, 1)), redraw(index + by, `[name=${label}]`));
      return button(label, move, { name: label, ariaLabel: `${label}: ${name}`, disabled: !plan.stops[index + by] });
    };
    const replace = () => bench.take((place) => (Object.assign(stop, place), redraw(index, "textarea")));
    const remove = () => (plan.stops.splice(index, 1), redraw(Math.min(index, plan.stops.length - 1), "textarea"));
    const [lab, query] = stop.link.slice("#/lab/".length).split("?");
    const options = new URLSearchParams(query);
    const place = [lab, options.get("preset"), options.get("at"), stop.to && `on to ${stop.to}`].filter(Boolean).join(" · ");
    return make(
      "li",
      { className: "card" },
      make("p", {}, make("strong", {}, `${index + 1}. `), place),
      note,
      make(
        "div",
        { className: "actions" },
        make("label", {}, "Minutes", minutes),
        mover("Earlier", -1),
        mover("Later", 1),
        button("Show", () => bench.show(stop), { ariaLabel: `Show ${name}`, title: "Opens it in the lab below" }),
        button("Replace", replace, { ariaLabel: `Replace ${name}`, title: "Takes what the lab below shows, and keeps the note" }),
        button("Remove", remove, { ariaLabel: `Remove ${name}` }),
      ),
    );
  }

  const title = make("input", { value: plan.title, maxLength: LIMITS.title, oninput: () => ((plan.title = title.value), keep()) });
  redraw();
  return [
    ...heading("Edit a lecture"),
    make("p", {}, "This page’s address holds the plan as you type. To keep it, copy the link or save the file."),
    make("label", { className: "plan-title" }, "Title", title),
    ...planActions(plan, saveText),
    make("h2", {}, "Stops"),
    size,
    list,
    make("h2", {}, "Add a stop"),
    make("p", {}, "Choose an example, change it as you like, and go to the step that the class should see first."),
    bench.element,
  ];
}
