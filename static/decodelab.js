// The JavaScript API. docs/problem-format.md describes problems and results.

import { reasonOf } from "./assets.js";
import { Engine } from "./engine-client.js";

/** @typedef {number | string} Exact An integer, or a string such as "2/5". */
/**
 * @typedef {object} Answer
 * @property {Exact[]} [codeword]
 * @property {Exact} [distance]
 * @property {Exact[]} [polynomial] Constant first.
 * @property {{ exponents: number[], coefficient: Exact }[]} [terms]
 * @property {string} text
 */
/** @typedef {{ list: Answer[], radius?: Exact, complete: boolean }} Solution */
/** @typedef {{ error: { kind: string, message: string, key?: string } }} Refusal */

const engine = new Engine();

/**
 * Solves a problem in a worker. It never rejects: a refusal is a result too.
 * @param {object | string} problem A problem, or its JSON.
 * @returns {Promise<Solution | Refusal>}
 */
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
