// The SPLICE messages, by which a course platform keeps an exercise's score and the student's work.
// Outside a frame, `parent` is the page's own window.

let sent = 0;

/**
 * @param {Element} element
 * @param {string} subject
 * @param {object} [fields]
 */
function post(element, subject, fields) {
  const id = `decode-lab-${Date.now()}-${++sent}`;
  parent.postMessage({ subject, message_id: id, activity_id: element.id || location.href, ...fields }, "*");
  return id;
}

/**
 * @param {import("../types/embed.js").DecodeLabElement} element
 * @param {import("../types/embed.js").LabScore} score
 */
export function reportScore(element, { right, total }) {
  post(element, "SPLICE.reportScoreAndState", { score: right / total, state: { route: element.route } });
}

/**
 * A host that does not speak SPLICE never answers, so nothing waits for this.
 * @param {Element} element
 * @param {(route: string) => void} restore
 * @param {AbortSignal} signal
 */
export function askForState(element, restore, signal) {
  const id = post(element, "SPLICE.getState");
  const hear = (/** @type {MessageEvent} */ { source, data }) => {
    const isReply = source === parent && data?.subject === "SPLICE.getState.response" && data.message_id === id;
    if (isReply && typeof data.state?.route === "string") restore(data.state.route);
  };
  addEventListener("message", hear, { signal });
}

/**
 * Whether both routes are of one lab that was made an exercise, on one problem and from one step.
 * @param {string} route
 * @param {string | null} other
 */
export function isSameScoredLab(route, other) {
  const [first, second] = [route, other ?? ""].map((text) => {
    const [path, query] = text.split("?");
    return { path, keys: new URLSearchParams(query) };
  });
  const agree = (/** @type {string} */ key) => first.keys.get(key) === second.keys.get(key);
  return first.keys.get("exercise") === "on" && first.path === second.path && ["exercise", "preset", "p", "start"].every(agree);
}
