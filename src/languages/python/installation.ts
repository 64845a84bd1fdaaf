/** Finds CPython behind whatever shim or virtual environment the PATH has, or says why there is none. */
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, sep } from "node:path";
import { UserError } from "../../system/errors.ts";
import { complaintOf } from "../machine.ts";
import { askTool } from "../process.ts";

export const OLDEST_MINOR = 10;

export interface Installation {
  /** Such as "CPython 3.12.1". */
  name: string;
  /** Such as "3.12". */
  languageVersion: string;
  /** The interpreter itself, and no shim or link to it. */
  executable: string;
  /** The folders that it reads. */
  folders: string[];
}

/** Python 2 can run this too, and so say that it is too old. */
const PROBE = `import os, sys
real = os.path.realpath
homes = [getattr(sys, name, sys.prefix) for name in ("base_prefix", "base_exec_prefix")]
executable = real(getattr(sys, "_base_executable", sys.executable))
name = sys.implementation.name if hasattr(sys, "implementation") else "cpython"
fields = [name, "%d.%d.%d" % sys.version_info[:3], executable]
getattr(sys.stdout, "buffer", sys.stdout).write("\\n".join(fields + homes + [real(home) for home in homes]).encode("utf-8"))`;

function onPath(command: string): string | undefined {
  const names = process.platform === "win32" ? [`${command}.exe`] : [command];
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find((path) => existsSync(path));
}

/** The interpreter at a path, or a clause on why it can't be used. */
export async function installationAt(path: string): Promise<Installation | string> {
  const exit = await askTool([path, "-E", "-s", "-S", "-c", PROBE], { cwd: tmpdir(), seconds: 60 });
  if (exit?.status !== 0) return `${path} fails: ${exit ? complaintOf(exit) : "it can't be started"}`;
  const [kind, version = "", executable = "", ...homes] = exit.stdout.toString().split(/\r?\n/);
  if (!/^\d+\.\d+\.\d+$/.test(version)) return `${path} does not give its version as Python does`;
  if (kind !== "cpython") return `${path} is ${kind}, not CPython`;
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 3 || minor < OLDEST_MINOR) return `${path} is Python ${version}`;
  return {
    name: `CPython ${version}`,
    languageVersion: `${major}.${minor}`,
    executable,
    folders: [...new Set([...homes, executable])],
  };
}

/** The interpreter that the PATH has for a version, as `python3.12`. */
export async function findVersion(languageVersion: string): Promise<Installation | undefined> {
  const path = onPath(`python${languageVersion}`);
  const found = path ? await installationAt(path) : undefined;
  return typeof found === "object" && found.languageVersion === languageVersion ? found : undefined;
}

export async function findPython(): Promise<Installation> {
  const paths = ["python3", "python", ...(process.platform === "win32" ? ["py"] : [])].flatMap(
    (name) => onPath(name) ?? [],
  );
  const problems: string[] = [];
  for (const path of paths) {
    const found = await installationAt(path);
    if (typeof found === "object") return found;
    problems.push(found);
  }
  const remedy = paths[0]?.split(sep).includes("shims")
    ? "It is a version manager's shim: choose a global version there, since doesit runs it outside any project."
    : "Install it from https://www.python.org/downloads/";
  const problem = problems[0] ?? "there is no `python3` on the PATH";
  throw new UserError(`Judging Python needs CPython 3.${OLDEST_MINOR} or later, and ${problem}. ${remedy}`);
}
