// Serves dist/ on this machine, as a static host would. PORT chooses the port.

import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const files = sirv(fileURLToPath(new URL("../dist", import.meta.url)), { dev: true });
const server = createServer((request, response) => {
  // Lets a page on another origin load embed.js.
  response.setHeader("Access-Control-Allow-Origin", "*");
  files(request, response);
});

let port = Number(process.env.PORT ?? 8080);
server.on("listening", () => console.log(`\nDecode Lab is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`));
server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EADDRINUSE" && !process.env.PORT) {
    server.listen(++port, "127.0.0.1");
  } else {
    console.error(`Cannot serve on port ${port}: ${error.message}. Set PORT to another.`);
    process.exitCode = 1;
  }
});
server.listen(port, "127.0.0.1");
