/** What may be run for a document, and within what limits. */
import type { Exit } from "./process.ts";

interface Job {
  /** The working folder. Relative paths start here. */
  folder: string;
  env?: Record<string, string>;
}

export interface ToolJob extends Job {
  argv: string[];
  input?: string;
  /** The toolchain's own folders, which it may read. */
  toolFolders: string[];
  /** No code can make the tool read a file that it was not given, so it may share a sandbox with other jobs. */
  sharable?: boolean;
  /** The full path of a folder to start in. The working folder then keeps its own path, so paths may be given and read back. */
  startIn?: string;
  /** One more folder that it may write to, at its own path. It can't put a link in this one's place. */
  outputFolder?: string;
  /** TOOL, unless the job is larger than one program. */
  limits?: Limits;
}

export interface ProgramJob extends Job {
  commands: string[][];
  /** For each command, its own additions to the environment. */
  envs?: Record<string, string>[];
  /** The folders and files of its interpreter, which it may read at their own paths. */
  toolFolders?: string[];
  /** Send stderr to stdout, in the order written. */
  merged?: boolean;
}

/** Where a compiler and the program it made are run. */
export interface Sandbox {
  isolated: boolean;
  /** It runs WebAssembly modules, not executables. */
  inWebAssembly?: true;
  /** Nothing may be run here until this resolves, so a language that has a sandbox of its own uses that instead. */
  consent?(): Promise<void>;
  /** A compiler or formatter: it may write to its working folder. */
  runTool(job: ToolJob): Promise<Exit>;
  /** Documents' programs: they may write nowhere. The limits hold for each command, and passing one ends the series. */
  runProgram(job: ProgramJob): Promise<Exit[]>;
}

export type Limits = Record<"seconds" | "cpu" | "memory" | "outputBytes", number>;

export const MIB = 1 << 20;
export const TOOL = { seconds: 60, cpu: 30, memory: 2048 * MIB, outputBytes: 4 * MIB };
export const PROJECT_BUILD = { seconds: 3600, cpu: 1800, memory: 16384 * MIB, outputBytes: 256 * MIB };
export const PROGRAM = { seconds: 8, cpu: 2, memory: 512 * MIB, outputBytes: 64 * 1024 };

/** The status of a program that used up its processor time: death by SIGXCPU. */
export const OUT_OF_TIME = 152;

export function repeated(argv: string[], runs: number): string[][] {
  return Array.from({ length: runs }, () => argv);
}
