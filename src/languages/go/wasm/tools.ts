import { type Limits, TOOL, type ToolJob } from "../../job.ts";
import { type Exit, runProcess } from "../../process.ts";

/** A limit that is already lower stays as it is. */
function within({ cpu, memory }: Limits): string {
  return `{ ulimit -c 0; ulimit -t ${cpu}; ulimit -d ${memory / 1024}; } 2>/dev/null; exec "$@"`;
}

/**
 * Runs Go's compiler, linker or formatter with nothing around it. They run none of a document's code, and read only the
 * files that they are given, since `layOut` refuses what could name another. They get none of the user's environment.
 */
export function runBareTool({ argv, folder, env, input, startIn, limits = TOOL }: ToolJob): Promise<Exit> {
  return runProcess({
    ...limits,
    argv: process.platform === "win32" ? argv : ["/bin/sh", "-c", within(limits), "sh", ...argv],
    cwd: startIn ?? folder,
    env: { SystemRoot: process.env.SystemRoot, TMPDIR: folder, TMP: folder, ...env },
    input,
  });
}
