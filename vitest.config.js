import { defineConfig } from "vitest/config";

export default defineConfig({
  // The code under test keeps no state between files, and loading it once a worker is several times faster.
  test: { include: ["tests/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 240_000, isolate: false },
});
