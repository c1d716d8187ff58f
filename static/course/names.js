// What the build and the page agree on.

/** @param {string} path A page's address, after `#/`. */
export const pagePart = (path) => `page-${path.replace("/", "-")}.html`;
