import { defineConfig } from "vitest/config";

const SLOW = "test/**/*.slow.test.ts";

/** Tests that go through every rule or card, or through many crashes or schedules, run only with `--mode slow`. */
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "slow" ? SLOW : "test/**/*.test.{ts,tsx}"],
    exclude: mode === "slow" ? [] : [SLOW],
    // The rules are hundreds of files, which take longer to transform than most tests take to run.
    experimental: { fsModuleCache: true },
    // Programs that are judged together are linked together.
    maxConcurrency: 40,
    // Tests mostly wait for the processes that they start, so the usual spare core would stand idle.
    maxWorkers: "100%",
    // Many tests start a compiler or a terminal; the limit only catches a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
