import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{lib,components,test}/**/*.test.ts"],
    setupFiles: ["test/seed-properties.ts"],
    // Loading the modules afresh for each file would take longer than the tests.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
