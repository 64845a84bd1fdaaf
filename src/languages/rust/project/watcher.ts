/**
 * A program's text does not show what the project's code does. So it is also run with a library preloaded that takes the
 * place of glibc's ways to the world, and stops the program at the first that it takes.
 */
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Sandbox } from "../../job.ts";
import { type NoOutcome, noOutcome } from "../../language.ts";
import { complaintOf, machineFault } from "../../machine.ts";
import type { Exit } from "../../process.ts";
import { inWords } from "../messages.ts";
import type { Rustc } from "../rustc.ts";

const LIBRARY = "watcher.so";
const [LOADED, SEEN] = ["\x01watching\x02", "\x01seen\x02"];

const [ENVIRONMENT, RANDOM] = ["depends on its environment", "uses random numbers"];
const DEEDS: Record<string, string> = {
  "reads the clock": "clock_gettime gettimeofday time localtime_r",
  "uses files": `open open64 openat openat64 fopen fopen64 opendir stat stat64 lstat lstat64 fstat fstat64 fstatat64 statx
    access readlink realpath mkdir rmdir unlink rename`,
  "reads stdin": "read readv",
  "uses the network": "socket getaddrinfo",
  [ENVIRONMENT]: `getcwd getpid getppid getuid geteuid gethostname uname isatty ioctl sched_getaffinity fork posix_spawn
    posix_spawnp`,
  [RANDOM]: "arc4random arc4random_buf",
  "starts a thread": "pthread_create",
};

/** The numbers of futex, gettid and getrandom. */
function systemCallsOn(host: string): number[] {
  return host.startsWith("x86_64") ? [202, 186, 318] : [98, 178, 278];
}

function sourceFor(host: string): string {
  const [futex, gettid, getrandom] = systemCallsOn(host);
  const stops = Object.entries(DEEDS).flatMap(([deed, names]) =>
    names.split(/\s+/).map((name) => `#[no_mangle] unsafe extern "C" fn ${name}() -> ! { stop("${deed}") }`),
  );
  return `#![no_std]
#[panic_handler] fn panic(_: &core::panic::PanicInfo) -> ! { unsafe { _exit(3) } }
#[link(name = "c")]
extern "C" {
    fn write(file: i32, bytes: *const u8, length: usize) -> isize;
    fn _exit(status: i32) -> !;
    fn getentropy(bytes: *mut u8, length: usize) -> i32;
    fn strcmp(a: *const u8, b: *const u8) -> i32;
    fn dlsym(handle: isize, name: *const u8) -> unsafe extern "C" fn(isize, ...) -> isize;
}
unsafe fn say(text: &str) { write(2, text.as_ptr(), text.len()); }
unsafe fn stop(deed: &str) -> ! { say("${SEEN}"); say(deed); _exit(3) }
unsafe extern "C" fn start() { say("${LOADED}") }
#[used] #[link_section = ".init_array"] static START: unsafe extern "C" fn() = start;

// A panic or an error asks whether to take a backtrace.
#[no_mangle] unsafe extern "C" fn getenv(name: *const u8) -> usize {
    let is = |other: &str| strcmp(name, other.as_ptr()) == 0;
    if is("RUST_BACKTRACE\\0") || is("RUST_LIB_BACKTRACE\\0") || is("RUST_MIN_STACK\\0") { 0 } else { stop("${ENVIRONMENT}") }
}
// A HashMap draws its keys so, and repeated runs show whether they matter.
#[no_mangle] unsafe extern "C" fn getrandom(bytes: *mut u8, length: usize, flags: u32) -> isize {
    if length == 16 && flags != 0 && getentropy(bytes, length) == 0 { 16 } else { stop("${RANDOM}") }
}
#[no_mangle] unsafe extern "C" fn syscall(call: isize, a: isize, b: isize, c: isize, d: isize, e: isize, f: isize) -> isize {
    match call {
        ${futex} | ${gettid} => dlsym(-1, "syscall\\0".as_ptr())(call, a, b, c, d, e, f),
        ${getrandom} => stop("${RANDOM}"),
        _ => stop("${ENVIRONMENT}"),
    }
}
${stops.join("\n")}
`;
}

export class Watcher {
  private library: Promise<Buffer> | undefined;

  constructor(
    private readonly rustc: Rustc,
    private readonly sandbox: Sandbox,
  ) {}

  /** Runs a folder's executable. No call shows a use of its arguments, so it gets one, and the caller compares the exit. */
  async watch(folder: string): Promise<Exit[] | NoOutcome> {
    this.library ??= this.build(folder);
    writeFileSync(join(folder, LIBRARY), await this.library);
    chmodSync(join(folder, LIBRARY), 0o755);
    const envs = [{ LD_PRELOAD: `./${LIBRARY}` }];
    const exits = await this.sandbox.runProgram({ commands: [["./main.exe", "argument"]], envs, folder });
    const said = exits[0]?.stderr.toString() ?? "";
    const [, deed] = said.split(SEEN);
    if (deed === "starts a thread")
      return noOutcome("unstable", `${deed}, whose timing doesit can't vary in a project`);
    if (deed) return noOutcome("outside", `${deed}, through the project's code`);
    if (said.includes(LOADED)) return exits;
    throw machineFault(`a program that uses the project can't be watched (${said.trim()}). Check your C library.`);
  }

  private async build(folder: string): Promise<Buffer> {
    const { host, name } = this.rustc.installation;
    const flags = ["--crate-type=cdylib", "--cap-lints=allow", "-Cpanic=abort", "-Copt-level=1"];
    const exit = await this.rustc.compile({ code: sourceFor(host), edition: "2021", folder, name: "watcher", flags });
    if (exit.status === 0) return readFileSync(join(folder, "watcher.exe"));
    throw machineFault(
      `a project can't be watched with ${name} (${complaintOf(inWords(exit))}). Try a current stable Rust.`,
    );
  }
}
