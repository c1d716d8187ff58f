// An element for the app to draw in, which leaves nothing behind.

/**
 * Yew never removes the listeners of its root. They would keep the root alive, and through it the
 * part of the page that once held it.
 * @returns {{ root: HTMLElement, discard(): void }}
 */
export function newRoot() {
  const [root, life] = [document.createElement("div"), new AbortController()];
  /** @type {EventTarget["addEventListener"]} */
  const listen = (type, listener, options) => {
    const given = typeof options === "boolean" ? { capture: options } : options;
    EventTarget.prototype.addEventListener.call(root, type, listener, { ...given, signal: life.signal });
  };
  root.addEventListener = listen;
  return {
    root,
    discard() {
      // The default reason is an error, whose stack would hold the caller.
      life.abort("discarded");
      root.remove();
    },
  };
}
