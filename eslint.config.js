import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "npm", "target", ".tools", "test-results", "shots", "python/decodelab/site"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["static/**"], languageOptions: { globals: globals.browser } },
  { files: ["*.js", "scripts/**"], languageOptions: { globals: globals.node } },
  // These run in Node, and hand functions to the page.
  {
    files: ["tests/**", "benches/**", "scripts/shots/**", "scripts/measure-fonts.js", "scripts/steps.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
