// Writes the release to dist/, npm/ and python/decodelab/site/. Given a folder, it writes the development build there instead.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeParts, writePackage, writeSite } from "./site/assemble.js";
import { ROOT, compile } from "./site/compile.js";
import { writeNotebookFiles } from "./site/notebook.js";
import { oneFile } from "./site/one-file.js";

const devFolder = process.argv.at(2);
const folder = devFolder ?? join(ROOT, "dist");
const parts = await makeParts(await compile(devFolder ? "development" : "release"));
await writeSite(folder, parts);
writeFileSync(join(folder, "decode-lab.html"), await oneFile(parts));
if (!devFolder) {
  await writePackage(join(ROOT, "npm"), parts);
  await writeNotebookFiles(join(ROOT, "python/decodelab/site"), parts);
}
