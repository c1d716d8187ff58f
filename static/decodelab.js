// The JavaScript API. docs/problem-format.md describes problems and results, docs/trace.md steps, docs/check.md reports, and docs/mend.md blocks.

import { reasonOf } from "./assets.js";
import { Engine } from "./engine-client.js";

const engine = new Engine();

/** @type {typeof import("./types/decodelab.js").solve} */
export const solve = (problem) => ask("solve", () => asJson(problem));

/** @type {typeof import("./types/decodelab.js").trace} */
export const trace = (problem, options) => ask("trace", () => JSON.stringify([asJson(problem), placeIn(options)]));

/** @type {typeof import("./types/decodelab.js").check} */
export const check = (problem, mine) => ask("check", () => JSON.stringify([asJson(problem), asJson(mine)]));

/** @type {typeof import("./types/decodelab.js").mend} */
export const mend = (word, settings) => ask("mend", () => asJson({ ...settings, word }));

/** @type {typeof import("./types/decodelab.js").protect} */
export const protect = (data, settings) => ask("protect", () => asJson({ ...settings, word: data }));

/**
 * @param {import("./engine-client.js").Entry} entry
 * @param {() => string} write Makes the request, and may throw.
 */
async function ask(entry, write) {
  let json;
  try {
    json = write();
  } catch (error) {
    return { error: { kind: "bad-input", message: reasonOf(error) } };
  }
  try {
    return JSON.parse((await engine.run(entry, json)) ?? "");
  } catch (error) {
    return { error: { kind: "internal", message: reasonOf(error) } };
  }
}

/** @param {unknown} value A text is JSON already. */
const asJson = (value) => (typeof value === "string" ? value : (JSON.stringify(value, keepExact) ?? "null"));

/**
 * A place that is given in another way must not pass for the outermost call.
 * @param {{ at?: unknown } | undefined} options
 */
function placeIn(options) {
  const { at = "", ...others } = options ?? {};
  if (typeof at === "string" && typeof (options ?? {}) === "object" && Object.keys(others).length === 0) return at;
  throw new Error('The only option of trace is at, as in trace(problem, { at: "round=0/row=2" }).');
}

/**
 * Left alone, JSON would turn NaN into an erasure, and pass on an integer that was already rounded.
 * @param {string} key
 * @param {unknown} value
 */
function keepExact(key, value) {
  if (typeof value === "bigint") return String(value);
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (ArrayBuffer.isView(value) && Symbol.iterator in value) return [.../** @type {Iterable<unknown>} */ (value)];
  if (typeof value === "number" && key !== "budget" && !(Math.abs(value) <= 2 ** 53)) {
    throw new Error(`${value} is not an exact number. Write a large integer as a string or a BigInt.`);
  }
  return value;
}
