// Serves a folder on this machine, as a static host would.

import { createServer } from "node:http";
import sirv from "sirv";

const USUAL_PORT = 8080;

/**
 * PORT chooses the port; without it, the first free one from 8080 is taken.
 * @param {string} folder
 * @param {Record<string, import("node:http").RequestListener>} [routes] They come before the files.
 */
export function serve(folder, routes = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    // Lets a page on another origin load embed.js.
    response.setHeader("Access-Control-Allow-Origin", "*");
    (routes[request.url ?? ""] ?? files)(request, response);
  });

  let port = Number(process.env.PORT || USUAL_PORT);
  server.on("listening", () => console.log(`\nDecode Lab is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`));
  server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
    if (error.code === "EADDRINUSE" && !process.env.PORT) {
      server.listen(++port, "127.0.0.1");
    } else {
      console.error(`Cannot serve on port ${port}: ${error.message}. Set PORT to another.`);
      process.exit(1);
    }
  });
  server.listen(port, "127.0.0.1");
}
