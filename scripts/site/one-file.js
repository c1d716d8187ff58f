// The page that holds the whole site.

import { readFileSync } from "node:fs";
import { licences } from "./assemble.js";
import { STATIC, bundle, packed } from "./bundle.js";

/**
 * `data-own` marks what the page takes along when it saves a copy of itself.
 * @param {import("./bundle.js").Parts} parts
 */
export async function oneFile(parts) {
  const [script, style] = await Promise.all([bundle("site.js", packed(parts)), bundle("styles/site.css")]);
  if (/<\/script|<!--/i.test(script)) throw new Error("The script would not survive inside a page.");
  const [, body] = readFileSync(`${STATIC}index.html`, "utf8").split(/<\/?body>/);
  const icon = readFileSync(`${STATIC}icon.svg`).toString("base64");
  return `<!doctype html>
<html lang="en"><head>
<meta data-own charset="utf-8">
<meta data-own name="decode-lab-opening" content="">
<meta data-own name="viewport" content="width=device-width, initial-scale=1">
<meta data-own name="color-scheme" content="light dark">
<title data-own>Decode Lab</title>
<link data-own rel="icon" href="data:image/svg+xml;base64,${icon}">
<style data-own>${style}</style>
<script data-own type="text/plain">${licences()}</script>
<script data-own type="module">${script}</script>
</head><body>${body}</body></html>
`;
}
