// Builds what the search box knows of the course. www/src/pages/search reads it.

/** @typedef {{ kind: "lesson" | "term" | "page", route: string, title: string, names: string[], source: string }} Findable */

/**
 * Each word of the prose once, with no formula, tag or address.
 * @param {string} source
 */
function wordsOf(source) {
  const prose = source.replace(/\$\$.*?\$\$|\$.*?\$|<[^>]*>|\]\([^)]*\)/gs, " ");
  return [...new Set(prose.toLowerCase().match(/\p{L}{2,}/gu))].join(" ");
}

/**
 * A lesson also goes by the terms that it defines, which are in bold.
 * @param {string} source
 */
export const definedIn = (source) => [...source.matchAll(/\*\*([^*$]+)\*\*/g)].map(([, term]) => term).filter((term) => !/[.:?]$/.test(term));

/**
 * @param {Findable[]} findables
 * @param {Record<string, string[]>} otherNames By route. A native test checks those of labs and exercises.
 */
export function searchIndex(findables, otherNames) {
  const stray = Object.keys(otherNames).find((route) => !/^(lab|exercise)\//.test(route) && !findables.some((it) => it.route === route));
  if (stray) throw new Error(`course/names.json names ${stray}, which is no page.`);
  const pages = findables.map(({ kind, route, title, names, source }) => ({
    kind,
    title,
    href: `#/${route}`,
    names: [...names, ...(otherNames[route] ?? [])],
    text: wordsOf(source),
  }));
  return JSON.stringify({ pages, names: otherNames });
}
