import { defineConfig } from "vitest/config";

export default defineConfig({
  // The code under test keeps no state between files, and loading it once a worker is several times faster.
  test: {
    include: ["tests/**/*.test.ts"],
    // The analysis loads these tables even when it runs straight from src/.
    globalSetup: ["scripts/stub-tables/index.js"],
    testTimeout: 120_000,
    hookTimeout: 240_000,
    isolate: false,
    // The analysis is to be covered by the tests that call it directly: `npm run coverage`.
    coverage: { include: ["src/analysis/**"], reporter: ["text-summary"], thresholds: { lines: 90 } },
  },
});
