// A lecture plan, as a file and as a link. docs/course.md describes the format.

/** @typedef {{ link: string, to?: string, minutes?: number, note: string }} Stop */
/** @typedef {{ lecture: 1, title: string, stops: Stop[] }} Plan */

export const LIMITS = { bytes: 2_000_000, stops: 200, title: 120, note: 400, minutes: 600 };

/**
 * @param {unknown} value
 * @returns {Plan}
 */
export function checkPlan(value) {
  const { lecture, title, stops } = /** @type {Record<string, unknown>} */ (Object(value));
  if (lecture === undefined) throw new Error("This is not a lecture plan. To use a saved problem, open it in a lab and add that lab’s link to a plan.");
  if (lecture !== 1) throw new Error("This plan is in a later format than this site reads, which is 1.");
  if (typeof title !== "string" || title.length > LIMITS.title) throw new Error(`A plan needs a title of at most ${LIMITS.title} characters.`);
  if (!Array.isArray(stops) || stops.length > LIMITS.stops) throw new Error(`A plan needs a list of at most ${LIMITS.stops} stops.`);
  return { lecture, title, stops: stops.map(checkStop) };
}

/**
 * @param {unknown} value
 * @param {number} index
 * @returns {Stop}
 */
function checkStop(value, index) {
  const { link, to, minutes, note = "" } = /** @type {Record<string, unknown>} */ (Object(value));
  const refusal = (/** @type {string} */ rule) => new Error(`Stop ${index + 1}: ${rule}`);
  if (typeof link !== "string" || labLink(link) !== link) throw refusal("its link must be a lab’s, from #/lab/ on.");
  if (to !== undefined && typeof to !== "string") throw refusal("“to” must name a step or a chapter.");
  if (minutes !== undefined && !(typeof minutes === "number" && minutes >= 0 && minutes <= LIMITS.minutes)) {
    throw refusal(`its minutes must be a number from 0 to ${LIMITS.minutes}.`);
  }
  if (typeof note !== "string" || note.length > LIMITS.note) throw refusal(`its note must be text of at most ${LIMITS.note} characters.`);
  return { link, to, minutes, note };
}

/**
 * The part of an address that names a lab's state, so that a plan works on any copy of the site.
 * @param {string} address
 */
export const labLink = (address) => /#\/lab\/[a-z-]+(\?\S*)?$/.exec(address.trim())?.[0];

/** @param {Stop[]} stops */
export const minutesOf = (stops) => stops.reduce((sum, { minutes = 0 }) => sum + minutes, 0);

/** @param {Blob} file */
export async function readFile(file) {
  const text = await readText(file.stream());
  let value;
  try {
    value = JSON.parse(text);
  } catch {
    throw new Error("This is not a lecture plan: it is not JSON.");
  }
  return checkPlan(value);
}

/**
 * @param {Plan} plan
 * @returns {Promise<string>} Its address, from `#` on.
 */
export async function writeLink(plan) {
  const packed = new Blob([JSON.stringify(plan)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#/lecture/own?plan=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** @param {string} packed The link's `plan`. */
export async function readLink(packed) {
  let value;
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
    value = JSON.parse(await readText(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))));
  } catch (error) {
    throw error instanceof RangeError ? error : new Error("This link to a lecture is damaged or cut short. Ask for it again, or for the plan as a file.");
  }
  return checkPlan(value);
}

/**
 * Stops at the limit, since a short link can unpack to any size.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 */
function readText(stream) {
  let size = 0;
  const pieces = /** @type {BlobPart[]} */ ([]);
  const write = (/** @type {Uint8Array<ArrayBuffer>} */ piece) => {
    if ((size += piece.length) > LIMITS.bytes) throw new RangeError(`A plan may have at most ${LIMITS.bytes / 1e6} MB.`);
    pieces.push(piece);
  };
  return stream.pipeTo(new WritableStream({ write })).then(() => new Blob(pieces).text());
}
