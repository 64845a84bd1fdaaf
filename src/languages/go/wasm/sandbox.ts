/** Go's own sandbox, which needs only Node: programs are compiled to WebAssembly, and can reach nothing but a shim. */
import { join } from "node:path";
import type { Sandbox } from "../../job.ts";
import { runModule } from "./run.ts";
import { runBareTool } from "./tools.ts";

export const wasmSandbox: Sandbox = {
  isolated: true,
  inWebAssembly: true,
  runTool: runBareTool,
  // The commands are runs of one module. Go can't be given more processors there, so the job's `env` is not for it.
  runProgram: ({ commands, envs, folder }) =>
    runModule(
      join(folder, commands[0]?.[0] ?? ""),
      commands.map((args, run) => ({
        args,
        env: envs?.[run] ?? {},
        seed: run,
        start: Date.now() + run * 1001,
        isSlow: run % 2 === 1,
      })),
    ),
};
