// The JavaScript API. docs/problem-format.md describes problems and results.

import { reasonOf } from "./assets.js";
import { Engine } from "./engine-client.js";

const engine = new Engine();

/** @type {typeof import("./types/decodelab.js").solve} */
export async function solve(problem) {
  let json;
  try {
    json = typeof problem === "string" ? problem : JSON.stringify(problem ?? null, keepExact);
  } catch (error) {
    return { error: { kind: "bad-input", message: reasonOf(error) } };
  }
  try {
    return JSON.parse((await engine.run("solve", json ?? "null")) ?? "");
  } catch (error) {
    return { error: { kind: "internal", message: reasonOf(error) } };
  }
}

/**
 * Left alone, JSON would turn NaN into an erasure, and pass on an integer that was already rounded.
 * @param {string} key
 * @param {unknown} value
 */
function keepExact(key, value) {
  if (typeof value === "bigint") return String(value);
  if (ArrayBuffer.isView(value) && Symbol.iterator in value) return [.../** @type {Iterable<unknown>} */ (value)];
  if (typeof value === "number" && key !== "budget" && !(Math.abs(value) <= 2 ** 53)) {
    throw new Error(`${value} is not an exact number. Write a large integer as a string or a BigInt.`);
  }
  return value;
}
