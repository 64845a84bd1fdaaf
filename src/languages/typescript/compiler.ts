/** TypeScript's compiler, in a thread that can be stopped. One serves every program, so that it is loaded once. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import pLimit from "p-limit";
import { UserError } from "../../system/errors.ts";
import { packagePath } from "../../system/folders.ts";
import type { ArchiveFile } from "../../text/txtar.ts";
import { MIB, TOOL } from "../job.ts";
import { type Fault, type NoOutcome, noOutcome } from "../language.ts";
import type { Declaration } from "../project.ts";

export interface Request {
  files: ArchiveFile[];
  /** A node_modules folder that the program may import from. */
  packages?: string;
  /** Asks what the program uses of these packages, and compiles nothing. */
  describes?: string[];
}

export interface Compiled {
  faults: Fault[];
  /** JavaScript files and their source maps, by name. */
  emitted: Record<string, string>;
}

export interface Description {
  /** The names that each imported module exports. */
  exports: Record<string, string[]>;
  declarations: Declaration[];
}

const inTurn = pLimit(1);
let worker: Worker | undefined;

export function compilerVersion(): string {
  return JSON.parse(readFileSync(packagePath("dist", "typescript", "package.json"), "utf8")).version;
}

async function ask<Reply>(request: Request): Promise<Reply | NoOutcome> {
  worker ??= new Worker(packagePath("dist", "typescript", "worker.cjs"), {
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: TOOL.memory / MIB },
  });
  const thread = worker;
  thread.ref();
  try {
    thread.postMessage(request);
    const [reply] = await once(thread, "message", { signal: AbortSignal.timeout(TOOL.seconds * 1000) });
    return reply;
  } catch (error) {
    worker = undefined;
    await thread.terminate();
    const isLate = error instanceof Error && error.name === "AbortError";
    const detail = isLate
      ? "takes too long to compile"
      : `stops the compiler (${error instanceof Error ? error.message : error})`;
    return { ...noOutcome(isLate ? "endless" : "unsupported", detail), mayPass: true };
  } finally {
    thread.unref();
  }
}

export function compile(request: Request): Promise<Compiled | NoOutcome> {
  return inTurn(() => ask<Compiled>(request));
}

export async function describe(request: Request, packages: string[]): Promise<Description> {
  const reply = await inTurn(() => ask<Description>({ ...request, describes: packages }));
  if ("type" in reply)
    throw new UserError(`The project ${reply.detail}. Check that \`tsc\` can read ${packages.join(", ")}.`);
  return reply;
}
