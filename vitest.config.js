import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.{js,ts}"],
    globalSetup: ["tests/support/run-folder.js"],
    // On two cores the default is one file at a time, though many tests only wait for another process.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Generous, because a limit here is only meant to end a hang: speed is measured by `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
