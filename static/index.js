// The npm package's main entry: the element, and the JavaScript API.

import "./embed.js";

export { check, mend, protect, solve, trace } from "./decodelab.js";
