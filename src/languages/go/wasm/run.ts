import { packagePath } from "../../../system/folders.ts";
import { OUT_OF_TIME, PROGRAM, TOOL } from "../../job.ts";
import { complaintOf, KILLED, machineFault } from "../../machine.ts";
import { type Exit, runProcess } from "../../process.ts";
import { DIFFERENCES } from "./differences.ts";
import { type Order, PAGE_BYTES, type Report, type World } from "./order.ts";

const SILENT = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };

function exitOf(report: Report): Exit {
  if ("output" in report) return { ...SILENT, status: report.status, stdout: Buffer.from(report.output, "base64") };
  if ("difference" in report) return { ...SILENT, status: 1, difference: DIFFERENCES[report.difference] };
  // Load uses up neither processor time nor the program's own clock, so this is no time-out to try again.
  return report.exceeded === "time" ? { ...SILENT, status: OUT_OF_TIME } : { ...SILENT, status: KILLED, ...report };
}

/**
 * Runs a linked module once in each world, with stderr merged into stdout. A run that passes a limit, even the
 * stack's, is the last. Throws if the runner itself fails, which says nothing of the program.
 */
export async function runModule(module: string, worlds: World[]): Promise<Exit[]> {
  const order: Order = { module, worlds, limits: PROGRAM };
  const exit = await runProcess({
    argv: [
      process.execPath,
      `--wasm-max-mem-pages=${PROGRAM.memory / PAGE_BYTES}`,
      packagePath("dist", "wasm-runner.cjs"),
    ],
    env: { SystemRoot: process.env.SystemRoot },
    input: JSON.stringify(order),
    // The runner holds the program to its limits. These only catch a runner that is stuck.
    seconds: TOOL.seconds,
    outputBytes: TOOL.outputBytes,
    mark: "\n",
  });
  if (exit.status !== 0 || exit.exceeded) {
    const advice = "Check the machine's load and `ulimit -v`, and try again.";
    throw machineFault(
      `Node could not run Go as WebAssembly (${complaintOf({ ...exit, stdout: SILENT.stdout })}). ${advice}`,
    );
  }
  const lines = exit.stdout.toString().split("\n").filter(Boolean);
  return lines.map((line) => exitOf(JSON.parse(line)));
}
