/** What doesit and the runner's process say to each other, as JSON. */
import type { Pace } from "./clock.ts";
import type { Difference } from "./differences.ts";

export const PAGE_BYTES = 64 * 1024;

/** All that one run is told of the world. */
export interface World extends Pace {
  /** Settles every random number, and with them the order of maps and the choices of `select`. */
  seed: number;
  args: string[];
  /** For Go's runtime. Nothing of the user's. */
  env: Record<string, string>;
}

export interface Limits {
  seconds: number;
  cpu: number;
  memory: number;
  outputBytes: number;
}

export interface Order {
  /** The path of the linked module. */
  module: string;
  /** One for each run. */
  worlds: World[];
  limits: Limits;
}

/** How a run was cut short. */
export type Stop = { exceeded: "time" | "output" } | { difference: Difference };

/** One line for each run. The output is stdout and stderr in the order written, as Base64. */
export type Report = { status: number; output: string } | Stop;
