import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    // Many tests start a compiler or a terminal; the limit only catches a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
