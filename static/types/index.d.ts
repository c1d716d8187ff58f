export * from "./decodelab.js";
export * from "./embed.js";
