import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{lib,components,test}/**/*.test.ts"],
    setupFiles: ["test/seed-properties.ts"],
    // Loading the modules afresh for each file would take longer than the tests.
    isolate: false,
    // One test restarts the database server, which would cut off any file that ran beside it.
    maxWorkers: process.env.PLUMBLINE_TEST_DATABASE_RESTART ? 1 : 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
