import type { Sandbox } from "../job.ts";
import type { Exit } from "../process.ts";
import { EXECUTABLE } from "./compiler.ts";

export interface Run {
  args?: string[];
  env?: Record<string, string>;
}

/** Runs a folder's executable once for each run, with stderr merged into stdout. One that passes a limit is the last. */
export type Runner = (folder: string, runs: Run[]) => Promise<Exit[]>;

export function runnerIn(sandbox: Sandbox): Runner {
  return (folder, runs) =>
    sandbox.runProgram({
      folder,
      commands: runs.map(({ args = [] }) => [`./${EXECUTABLE}`, ...args]),
      envs: runs.map(({ env = {} }) => env),
      merged: true,
      // A fixed number of processors lets races show on any machine, and stays under the cap on threads.
      env: { GOMAXPROCS: "4" },
    });
}
