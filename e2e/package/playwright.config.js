import { defineConfig } from "@playwright/test";
import usual from "../../playwright.config.js";

// Apart from `npm test`, because it installs from the registry.
export default defineConfig({
  ...usual,
  testDir: ".",
  testMatch: "*.check.ts",
  globalSetup: undefined,
  fullyParallel: true,
  timeout: 1_200_000,
});
