import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { availableParallelism, constants } from "node:os";
import { join } from "node:path";
import pLimit from "p-limit";

export interface Launch {
  argv: string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
  uid?: number;
  seconds: number;
  outputBytes: number;
  /** Each time this appears on stdout, the limits start afresh. */
  mark?: string;
}

export interface Exit {
  /** A death by signal is 128 plus its number, as in a shell. */
  status: number;
  stdout: Buffer;
  stderr: Buffer;
  /** The limit that made us stop it. */
  exceeded?: "time" | "output";
  /** Why WebAssembly stopped it, where Linux might have given another answer. A clause that follows "it". */
  difference?: string;
}

const running = new Set<() => void>();
const inTurn = pLimit(availableParallelism());

/** Kills every process that is still running, for when the command is interrupted. */
export function stopProcesses(): void {
  inTurn.clearQueue();
  for (const stop of running) stop();
}

/** Resolves once the processes that are now waiting have all been started. */
export function afterWaitingProcesses(): Promise<void> {
  return inTurn(() => {});
}

/** Runs a process within limits on time and output, as many at once as there are processors. */
export function runProcess(launch: Launch): Promise<Exit> {
  return inTurn(runAtOnce, launch);
}

/** A shell's program must end with it, and Windows has no process groups to do that. */
function killWithDescendants(child: ChildProcess): void {
  const { pid } = child;
  if (!pid) return;
  if (process.platform !== "win32") {
    try {
      process.kill(-pid, "SIGKILL");
    } catch {
      // It had already ended.
    }
  } else if (child.exitCode === null && child.signalCode === null) {
    // The tree is found from its root, so the root must still be alive. Once it is not, its id may be another's.
    const taskkill = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    spawnSync(taskkill, ["/pid", `${pid}`, "/t", "/f"], { stdio: "ignore", windowsHide: true });
    child.kill("SIGKILL");
  }
}

/** Rejects only if the process can't be started. */
function runAtOnce({ argv, cwd, env, input, uid, seconds, outputBytes, mark }: Launch): Promise<Exit> {
  const [command = "", ...args] = argv;
  const ownGroup = process.platform !== "win32";
  return new Promise((resolve, reject) => {
    const stdin = input === undefined ? "ignore" : "pipe";
    const child = spawn(command, args, { cwd, env, uid, gid: uid, detached: ownGroup, stdio: [stdin, "pipe", "pipe"] });
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let size = 0;
    let exceeded: Exit["exceeded"];
    const stop = (): void => {
      killWithDescendants(child);
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    const exceed = (limit: Exit["exceeded"]): void => {
      exceeded ??= limit;
      stop();
    };
    const timer = setTimeout(exceed, seconds * 1000, "time");
    const finish = (): void => {
      clearTimeout(timer);
      running.delete(stop);
    };
    running.add(stop);
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream]?.on("data", (chunk: Buffer) => {
        size += chunk.length;
        if (mark && chunk.includes(mark)) {
          size = chunk.length - chunk.lastIndexOf(mark);
          timer.refresh();
        }
        if (size > outputBytes) exceed("output");
        else chunks[stream].push(chunk);
      });
    }
    child.stdin?.on("error", () => {}).end(input);
    child.on("error", (error) => {
      finish();
      reject(error);
    });
    child.on("close", (code, signal) => {
      finish();
      const status = code ?? 128 + (signal ? constants.signals[signal] : 0);
      resolve({ status, stdout: Buffer.concat(chunks.stdout), stderr: Buffer.concat(chunks.stderr), exceeded });
    });
  });
}

/** Runs a trusted command of the user's own toolchain, outside the sandbox. Undefined if it is not installed. */
export function askTool(argv: string[], options: Partial<Launch> = {}): Promise<Exit | undefined> {
  return runAtOnce({ argv, seconds: 600, outputBytes: 1 << 24, ...options }).catch(() => undefined);
}
