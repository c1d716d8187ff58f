// What a walk watches for on the screen.

/** Work that takes longer than this is cancelled, as a lecturer would. */
const PATIENCE_MS = 3000;

/** In the page, before it loads: fixes the app's seeds, reports traps, and keeps the app's memory. */
export function instrument() {
  let state = 1;
  crypto.getRandomValues = (array) => {
    for (const index of array.keys()) array[index] = state = (state * 48271) % 2147483647;
    return array;
  };
  self.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      this.addEventListener("message", ({ data }) => data.failure && console.error(`The worker trapped: ${data.failure}`));
    }
  };
  const instantiate = WebAssembly.instantiate;
  self.memories = [];
  WebAssembly.instantiate = async (...given) => {
    const instance = await instantiate(...given);
    self.memories.push(instance.exports.memory);
    return instance;
  };
}

/** Whether the lab came to rest by itself. */
export function comeToRest(page) {
  return page.evaluate(async (patience) => {
    const start = performance.now();
    do {
      await new Promise((resolve) => setTimeout(resolve, 10));
      if (document.querySelector(".stage") && !document.querySelector("[aria-busy=true]")) return true;
    } while (performance.now() - start < patience);
    [...document.querySelectorAll("button")].find((button) => /^(Cancel|Stop)$/.test(button.textContent))?.click();
    return false;
  }, PATIENCE_MS);
}

/** Opens the page's state afresh in the witness, and says whether there is an answer to compare. */
export async function reopen(witness, page) {
  const { hash, held, isCancelled, hasMoreTrials } = await page.evaluate(() => ({
    hash: location.hash,
    held: history.state,
    isCancelled: /Cancelled/.test(document.querySelector(".overlay")?.textContent),
    hasMoreTrials: /In (?!100 )\d+ trials/.test(document.querySelector(".sentence")?.textContent),
  }));
  // Further trials and the picture lab's strokes are in no link, and no two races take the same time.
  if (isCancelled || hasMoreTrials || hash.startsWith("#/lab/picture") || hash.includes("race=on")) return false;
  await witness.evaluate(([hash, state]) => {
    history.replaceState(state, "", hash);
    dispatchEvent(new PopStateEvent("popstate", { state }));
  }, [hash, held]);
  return comeToRest(witness);
}

/** In the page: what the state alone must decide. */
export function shown() {
  const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
  return { sentence: texts(".sentence"), chips: texts(".chips .chip > span"), refusal: texts(".overlay [role=alert], .notice[role=alert]") };
}

/** In the page: what no screen may have. */
export function flaws() {
  const isNamed = (canvas) => canvas.closest("[role][aria-label]:not([aria-label=''])") || canvas.parentElement.querySelector("[role][aria-label]");
  const text = document.querySelector(".lab-body")?.textContent ?? "";
  return [
    /.{0,40}(NaN|undefined|[^a-z]inf\b|The decoder stopped).{0,40}/.exec(text)?.[0],
    [...document.querySelectorAll("canvas")].some((canvas) => !isNamed(canvas)) && "A canvas has no text.",
    document.querySelector(".lab tt") && "A typed text became markup.",
    document.documentElement.scrollWidth > innerWidth && "The page scrolls sideways.",
  ].filter(Boolean);
}
