// The worker's program. The build puts it after the engine's glue, which defines `wasm_bindgen`.

/* global wasm_bindgen */
/** @type {Record<import("./engine-client.js").Entry, (input: string) => string> & { initSync(options: object): void }} */
// @ts-expect-error The glue defines it.
const engine = wasm_bindgen;

/** @param {import("./engine-client.js").Report} report */
const post = (report) => self.postMessage(report);

let panic = "";
Object.assign(self, {
  reportProgress: (/** @type {number} */ progress) => post({ progress }),
  reportPanic: (/** @type {string} */ message) => (panic = message),
});

/** @param {MessageEvent<{ module: object } | { entry: import("./engine-client.js").Entry, input: string }>} event */
self.onmessage = ({ data }) => {
  try {
    if ("module" in data) engine.initSync(data);
    else post({ answer: engine[data.entry](data.input) });
  } catch (error) {
    // An allocation that fails traps without a panic.
    const isOutOfMemory = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    post({ failure: panic || (isOutOfMemory ? "it ran out of memory. Your input is kept; try a smaller example" : String(error)) });
  }
};
