// The npm package's main entry: the element, and `solve`.

import "./embed.js";

export { solve } from "./decodelab.js";
