import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/write-sample.ts",
  workers: 2,
  timeout: 480_000,
  expect: { timeout: 45_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    actionTimeout: 45_000,
    viewport: { width: 1440, height: 900 },
    // Far from New York, so that a date read in the browser's own zone would show.
    timezoneId: "Pacific/Auckland",
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.PLUMBLINE_BROWSER,
      args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
    },
  },
});
