import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    // Tests mostly wait for the processes that they start, so the usual spare core would stand idle.
    maxWorkers: "100%",
    // Many tests start a compiler or a terminal; the limit only catches a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
