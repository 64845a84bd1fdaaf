import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const BIN = resolve(import.meta.dirname, "../../bin/doesit.cjs");

// It makes Node read certificates as it starts, which would flatter every ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

const root = mkdtempSync(join(tmpdir(), "doesit-bench-"));
process.on("exit", () => rmSync(root, { recursive: true, force: true }));

export function folder() {
  return mkdtempSync(join(root, "f"));
}

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

/** Milliseconds for a command that must succeed. */
export function timed([command, ...args], { home, env, ...options } = {}) {
  const start = performance.now();
  const result = spawnSync(command, args, {
    ...options,
    maxBuffer: 1 << 28,
    env: { ...process.env, DOESIT_HOME: home, ...env },
  });
  if (result.status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${result.stderr}`);
  return performance.now() - start;
}

/** The median of each measurement, taken in turns so that all see the same machine. The first round warms up. */
export async function medians(rounds, ...measurements) {
  const samples = measurements.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, measure] of measurements.entries()) samples[index].push(await measure());
  }
  return samples.map((values) => quantile(values.slice(1), 0.5));
}

/** Prints a row of the table in docs/performance.md. */
export function row(what, measured, baseline, unit = "ms") {
  const figure = (value) => `${value.toFixed(value < 20 ? 1 : 0)} ${unit}`;
  console.log(`| ${what} | ${figure(measured)} | ${figure(baseline)} | ${(measured / baseline).toFixed(2)}× |`);
}
