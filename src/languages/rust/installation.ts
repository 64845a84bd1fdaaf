/** Finds rustc and the files that it needs, or says why it can't be used. */
import { existsSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, sep } from "node:path";
import { UserError } from "../../system/errors.ts";
import { complaintOf } from "../machine.ts";
import { askTool } from "../process.ts";

export interface Installation {
  /** Such as "rustc 1.95.0". */
  name: string;
  /** Its target triple. */
  host: string;
  sysroot: string;
  rustc: string;
  rustfmt: string | undefined;
  /** The folders and files that the tools read. */
  paths: string[];
}

/** The sandbox shows these to every tool. */
const SYSTEM_FOLDERS = ["/usr", "/bin", "/lib", "/lib32", "/lib64"];
const EXTENSION = process.platform === "win32" ? ".exe" : "";

function onPath(tool: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, tool + EXTENSION)).find((path) => existsSync(path));
}

function unusable(cause: string): UserError {
  const rustc = onPath("rustc");
  if (!rustc) {
    return new UserError(
      "Judging Rust needs `rustc`, and there is none on the PATH. Install it from https://rustup.rs",
    );
  }
  if (/rustup default|no default toolchain/.test(cause)) {
    return new UserError("Judging Rust needs a toolchain, and rustup has no default one. Run `rustup default stable`.");
  }
  const remedy = rustc.split(sep).includes("shims")
    ? "It is a version manager's shim: choose a global Rust version there, since doesit runs it outside any project."
    : "Mend that, so that `rustc --version` works in any folder.";
  return new UserError(`Judging Rust needs \`rustc\`, and ${rustc} fails: ${cause}. ${remedy}`);
}

async function askRustc(...args: string[]): Promise<string[]> {
  // rustup's and version managers' own settings choose the toolchain, so they stay.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^RUSTC?_(?!VERSION$)/.test(name)));
  const exit = await askTool(["rustc", ...args], { cwd: tmpdir(), env });
  if (exit?.status !== 0) throw unusable(exit ? complaintOf(exit) : "it can't be started");
  return exit.stdout.toString().trim().split(/\r?\n/);
}

/** A package manager may keep LLVM and the rest in packages of their own. */
async function sharedLibraries(tools: string[]): Promise<string[]> {
  const exit = process.platform === "linux" ? await askTool(["ldd", ...tools]) : undefined;
  return exit?.stdout.toString().match(/\/.*(?= \(0x)/g) ?? [];
}

/** Each path and what it links to, unless the sandbox or the sysroot has it already. */
function outside(sysroot: string, paths: string[]): string[] {
  const isShown = (path: string): boolean => [sysroot, ...SYSTEM_FOLDERS].some((top) => path.startsWith(top + sep));
  const all = paths.filter((path) => existsSync(path)).flatMap((path) => [path, realpathSync(path)]);
  return [...new Set(all)].filter((path) => !isShown(path));
}

/** The toolchain's own cargo, or a package manager's. */
export function findCargo({ sysroot }: Installation): string {
  const cargo = [join(sysroot, "bin", `cargo${EXTENSION}`), onPath("cargo")].find((path) => path && existsSync(path));
  if (cargo) return realpathSync(cargo);
  throw new UserError(
    "A Cargo project needs `cargo`, and there is none on the PATH. Install it from https://rustup.rs",
  );
}

export async function findRust(): Promise<Installation> {
  const [version, [sysroot = "", library = ""]] = await Promise.all([
    askRustc("-vV"),
    askRustc("--print", "sysroot", "--print", "target-libdir"),
  ]);
  const name = version
    .find((line) => /^rustc 1\.\d+/.test(line))
    ?.split(" ", 2)
    .join(" ");
  const host = version.find((line) => line.startsWith("host: "))?.slice("host: ".length);
  if (!name || !host || !existsSync(sysroot)) throw unusable("it does not give its version and sysroot as rustc does");
  const inSysroot = (tool: string): string | undefined =>
    [join(sysroot, "bin", tool + EXTENSION)].find((path) => existsSync(path));
  const rustc = inSysroot("rustc") ?? realpathSync(onPath("rustc") ?? "rustc");
  // What the PATH has beside rustup is only its proxy; elsewhere rustfmt may be a package of its own.
  const separate = existsSync(join(sysroot, "lib/rustlib/multirust-config.toml")) ? undefined : onPath("rustfmt");
  const rustfmt = inSysroot("rustfmt") ?? (separate && realpathSync(separate));
  const tools = rustfmt ? [rustc, rustfmt] : [rustc];
  const needed = [...tools, library, join(dirname(library), "bin"), ...(await sharedLibraries(tools))];
  return { name, host, sysroot, rustc, rustfmt, paths: [sysroot, ...outside(sysroot, needed)] };
}
