// From a disk, or in a sandboxed frame whose host sends no CORS header, a page may load no module
// and fetch no file. The one-file page needs neither. This is a classic script, which still runs.

addEventListener(
  "error",
  ({ target }) => {
    const isIsolated = self.origin === "null" || location.protocol === "file:";
    if (target instanceof HTMLScriptElement && isIsolated) location.replace(`decode-lab.html${location.hash}`);
  },
  { capture: true },
);
