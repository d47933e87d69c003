import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{lib,components,test}/**/*.test.ts"],
    setupFiles: ["test/seed-properties.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
