import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    // These need Chromium, pre-commit or a registry; `.ci/run` runs them with `npm run test:system`.
    exclude: process.env.npm_lifecycle_event === "test:system" ? [] : ["test/system/**"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
