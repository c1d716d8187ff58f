import { defineConfig } from "@playwright/test";
import { LAUNCH_OPTIONS } from "./scripts/chromium.js";

export default defineConfig({
  reporter: "list",
  // Only a cap against hangs: speed is measured in benches/.
  timeout: 180_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: LAUNCH_OPTIONS,
  },
  projects: [
    // Marks stand still, so that a test finds each where it belongs. The test of motion turns it back on.
    { name: "tests", testDir: "tests/browser", use: { contextOptions: { reducedMotion: "reduce" } } },
    { name: "benches", testDir: "benches", testMatch: "*.bench.js" },
  ],
});
