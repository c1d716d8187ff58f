// How the tests and the scripts start Chromium. scripts/tools.sh finds it.

/** @type {import("@playwright/test").LaunchOptions} */
export const LAUNCH_OPTIONS = {
  executablePath: process.env.CHROMIUM || undefined,
  // The headless shell would round each letter's width to a pixel, which the full browser does not.
  args: ["--font-render-hinting=none"],
};
