import { defineConfig } from "vitest/config";

/** The unit tests that need no market data, the pins, the stored workspace, and each stage of a change to an index. */
const QUICK = [
  "{lib,components}/**/!(*.shared).test.ts",
  "test/pinned/*.test.ts",
  "test/server/**/{stored,imports,proposing,rebalance,approval,releasing,closing,taking-effect}.test.ts",
];

export default defineConfig(({ mode }) => ({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: mode === "quick" ? QUICK : ["{lib,components,test}/**/*.test.ts"],
    setupFiles: ["test/seed-properties.ts"],
    // Loading the modules afresh for each file would take longer than the tests.
    isolate: false,
    // One test restarts the database server, which would cut off any file that ran beside it.
    maxWorkers: process.env.PLUMBLINE_TEST_DATABASE_RESTART ? 1 : 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
