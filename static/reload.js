// Only in `./run dev`: reloads the page after each build. The address holds the step.

/* global BUILD_VERSION */
/** @type {number} */
// @ts-expect-error scripts/dev.js defines it.
const ownVersion = BUILD_VERSION;
const SCROLL_KEY = "decode-lab scroll";
/** A lesson keeps growing for about this long, as its widgets start. */
const GROWTH_MS = 3000;

const notice = Object.assign(document.createElement("p"), { className: "notice", role: "alert" });

/** @param {MessageEvent<string>} event */
function hear({ data }) {
  const { version, failure } = JSON.parse(data);
  notice.textContent = `${failure} The terminal has the details.`;
  if (failure) return document.body.prepend(notice);
  if (version === ownVersion) return;
  sessionStorage.setItem(SCROLL_KEY, `${scrollY}`);
  location.reload();
}

/** @type {EventSource | undefined} */
let builds;
// A browser gives one host six connections, so a hidden tab must not hold one.
function listen() {
  builds?.close();
  if (document.hidden) return;
  builds = new EventSource("builds");
  builds.onmessage = hear;
}
document.addEventListener("visibilitychange", listen);
listen();

const scrolled = Number(sessionStorage.getItem(SCROLL_KEY));
sessionStorage.removeItem(SCROLL_KEY);
if (scrolled) {
  const growth = new ResizeObserver(() => requestAnimationFrame(() => scrollTo(0, scrolled)));
  growth.observe(document.body);
  setTimeout(() => growth.disconnect(), GROWTH_MS);
}
