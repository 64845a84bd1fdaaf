import { spawn } from "node:child_process";
import { constants } from "node:os";

export interface Launch {
  argv: string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
  uid?: number;
  seconds: number;
  outputBytes: number;
}

export interface Exit {
  /** A death by signal is 128 plus its number, as in a shell. */
  status: number;
  stdout: Buffer;
  stderr: Buffer;
  /** The limit that made us stop it. */
  exceeded?: "time" | "output";
}

const running = new Set<() => void>();

/** Kills every process that is still running, for when the command is interrupted. */
export function stopProcesses(): void {
  for (const stop of running) stop();
}

/** Runs a process within limits on time and output. Rejects only if it can't be started. */
export function runProcess({ argv, cwd, env, input, uid, seconds, outputBytes }: Launch): Promise<Exit> {
  const [command = "", ...args] = argv;
  const ownGroup = process.platform !== "win32";
  return new Promise((resolve, reject) => {
    const stdin = input === undefined ? "ignore" : "pipe";
    const child = spawn(command, args, { cwd, env, uid, gid: uid, detached: ownGroup, stdio: [stdin, "pipe", "pipe"] });
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let size = 0;
    let exceeded: Exit["exceeded"];
    const stop = (): void => {
      try {
        if (child.pid) process.kill(ownGroup ? -child.pid : child.pid, "SIGKILL");
      } catch {
        // It had already ended.
      }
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
  return runProcess({ argv, seconds: 600, outputBytes: 1 << 24, ...options }).catch(() => undefined);
}
