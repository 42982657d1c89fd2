import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.{js,ts}"],
    globalSetup: ["tests/support/run-folder.js"],
    // Generous, because a limit here is only meant to end a hang: speed is measured by `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
