// Compiles the app and the worker to WebAssembly, each with its JavaScript glue.

import { spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {Map<string, Buffer>} Programs Their files, by name. */

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
const TRIPLE = "wasm32-unknown-unknown";

/** The worker starts from a blob, so its glue is a classic script. */
const PROGRAMS = [
  { name: "app", glue: "web", releaseProfile: "site-app", optimisation: "-Oz" },
  { name: "engine", glue: "no-modules", releaseProfile: "site-engine", optimisation: "-O2" },
];
const DEV_PROFILE = "site-dev";

/** A long link prints nothing, and must not look like a hang. */
const REMINDER_MS = 30_000;

/**
 * @param {"release" | "development"} build
 * @returns {Promise<Programs>}
 */
export async function compile(build) {
  // In development the two share a profile, so that the library compiles once.
  if (build === "development") await cargo(["app", "engine"], DEV_PROFILE);
  const finish = async (/** @type {(typeof PROGRAMS)[number]} */ program) => {
    if (build === "development") return bind(program, DEV_PROFILE);
    await cargo([program.name], program.releaseProfile);
    return bind(program, program.releaseProfile);
  };
  const folders = await Promise.all(PROGRAMS.map(finish));
  return new Map(folders.flatMap((folder) => readdirSync(folder).map((name) => /** @type {const} */ ([name, readFileSync(join(folder, name))]))));
}

/**
 * @param {string[]} names
 * @param {string} profile As in Cargo.toml.
 */
function cargo(names, profile) {
  const packages = names.flatMap((name) => ["--package", name]);
  return run(`Compiling the ${names.join(" and the ")}`, "cargo", ["build", "--locked", "--target", TRIPLE, "--profile", profile, ...packages]);
}

/**
 * The result is kept until cargo writes the program again.
 * @param {(typeof PROGRAMS)[number]} program
 * @param {string} profile
 * @returns {Promise<string>} The folder that holds it.
 */
async function bind({ name, glue, optimisation }, profile) {
  const compiled = join(TARGET, TRIPLE, profile, `${name}.wasm`);
  const results = join(TARGET, "bound", profile, name);
  const result = join(results, `${statSync(compiled).mtimeMs}`);
  if (existsSync(result)) return result;

  // `./run dev` and `./run shots` may both be here, so each works in a folder of its own.
  mkdirSync(results, { recursive: true });
  const work = mkdtempSync(join(results, "..", "work-"));
  try {
    await run(`Binding the ${name}`, "wasm-bindgen", [compiled, "--target", glue, "--no-typescript", "--out-dir", work]);
    const program = join(work, `${name}_bg.wasm`);
    if (profile !== DEV_PROFILE) await run(`Optimising the ${name}`, "wasm-opt", [optimisation, program, "--output", program]);
    if (!existsSync(result)) {
      for (const older of readdirSync(results)) rmSync(join(results, older), { recursive: true });
      renameSync(work, result);
    }
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  return result;
}

/**
 * @param {string} task
 * @param {string} command
 * @param {string[]} words
 */
async function run(task, command, words) {
  const started = performance.now();
  const seconds = () => `${Math.round((performance.now() - started) / 1000)} s`;
  console.log(`${task}…`);
  const reminder = setInterval(() => console.log(`${task}: ${seconds()} so far`), REMINDER_MS);
  const child = spawn(command, words, { cwd: ROOT, stdio: "inherit" });
  const status = await new Promise((resolve, reject) => child.on("close", resolve).on("error", reject)).finally(() => clearInterval(reminder));
  if (status !== 0) throw new Error(`${task} failed.`);
  console.log(`${task} took ${seconds()}`);
}
