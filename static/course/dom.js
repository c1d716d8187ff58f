// Builds elements. A child that is a string stays text, whoever wrote it.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} [properties]
 */
export const button = (label, onclick, properties) => make("button", { type: "button", onclick, ...properties }, label);

/** A place for what went wrong; it takes no room while empty. */
export const faultLine = () => make("p", { className: "fault", role: "alert" });
