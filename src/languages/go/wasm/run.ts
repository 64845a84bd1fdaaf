import { UserError } from "../../../system/errors.ts";
import { packagePath } from "../../../system/folders.ts";
import { PROGRAM, TOOL } from "../../job.ts";
import { type Exit, runProcess } from "../../process.ts";
import type { Difference } from "./differences.ts";
import type { Order, Report, World } from "./order.ts";

const PAGE_BYTES = 64 * 1024;
const KILLED = 137;
const NOTHING = Buffer.alloc(0);

function endOf(report: Report): Exit | Difference {
  if ("difference" in report) return report.difference;
  if ("exceeded" in report) return { status: KILLED, stdout: NOTHING, stderr: NOTHING, exceeded: report.exceeded };
  return { status: report.status, stdout: Buffer.from(report.output, "base64"), stderr: NOTHING };
}

/**
 * Runs a linked module once in each world, with stderr merged into stdout. A run that passes a limit, even the
 * stack's, is the last. Throws if the runner itself fails, which says nothing of the program.
 */
export async function runModule(module: string, worlds: World[]): Promise<(Exit | Difference)[]> {
  const order: Order = { module, worlds, limits: PROGRAM };
  const { status, stdout, stderr, exceeded } = await runProcess({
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
  if (status !== 0 || exceeded) {
    const cause = exceeded
      ? "it did not answer in time"
      : stderr.toString().trim().split("\n")[0] || `status ${status}`;
    throw new UserError(
      `Node could not run a Go program as WebAssembly (${cause}). Check the machine's load and \`ulimit -v\`, and try again.`,
    );
  }
  return stdout
    .toString()
    .split("\n")
    .filter(Boolean)
    .map((line) => endOf(JSON.parse(line)));
}
