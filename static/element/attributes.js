// The element's attributes. www/src/hosts/attributes.rs reads them, and says what is wrong.

/** A change to one of these opens another example; the others keep the user's edits. */
export const EXAMPLE = ["lab", "preset", "problem", "options", "exercise", "seed"];
export const ATTRIBUTES = [...EXAMPLE, "step", "from", "to", "panels", "theme", "readonly", "height", "clicker"];

/** @param {Element} element */
export const attributesOf = (element) => JSON.stringify(Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])));

/**
 * @param {Element} element
 * @returns {string} A CSS length, or empty where the widget takes the height that it needs.
 */
export function heightOf(element) {
  const pixels = Number(/^\s*(\d{3,4})(px)?\s*$/.exec(element.getAttribute("height") ?? "")?.[1]);
  return pixels >= 200 ? `${pixels}px` : "";
}
