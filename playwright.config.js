import { defineConfig } from "@playwright/test";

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
    launchOptions: { executablePath: process.env.CHROMIUM || undefined },
  },
  projects: [
    // Marks stand still, so that a test finds each where it belongs. The test of motion turns it back on.
    { name: "tests", testDir: "tests/browser", use: { contextOptions: { reducedMotion: "reduce" } } },
    { name: "benches", testDir: "benches", testMatch: "*.bench.js" },
  ],
});
