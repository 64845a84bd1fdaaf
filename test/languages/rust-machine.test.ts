import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Judge } from "../../src/languages/judge.ts";
import { findSandbox, noSandbox } from "../../src/languages/sandbox.ts";
import { scratch } from "../support/command.ts";
import { hasRust } from "../support/needs.ts";

const program = (code) => ({ language: "rust", languageVersion: "2021", code });
const HELLO = program('fn main() { print!("1") }');
const PRINTS = { type: "prints", output: "1" };
const sysroot = () => execFileSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).trim();

afterEach(() => vi.unstubAllEnvs());

/** Puts a script first on the PATH. */
function fakeTool(path, script) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  vi.stubEnv("PATH", `${dirname(path)}:${process.env.PATH}`);
}

/** A toolchain that answers questions about itself, and runs `script` to compile. */
function fakeToolchain(script) {
  const root = scratch();
  const questions = `-vV) printf 'rustc 1.90.0\\nhost: x\\n';; --print) printf '%s\\n' ${root} ${root}/lib;;`;
  fakeTool(join(root, "bin/rustc"), `case $1 in ${questions} *) ${script};; esac`);
  return root;
}

const complain = (message) =>
  `echo '${JSON.stringify({ level: "error", message, code: null, spans: [], children: [] })}' >&2; exit 1`;

describe.skipIf(process.platform === "win32")("a Rust toolchain that does not work", () => {
  test.each([
    [
      "bin",
      "error: rustup could not choose a version of rustc to run. help: run rustup default stable",
      /rustup has no default/,
    ],
    ["shims", "No version is set for command rustc", /shims.rustc fails: No version is set.*version manager's shim/],
    ["bin", "error while loading shared libraries: libLLVM.so", /fails: error while loading shared libraries/],
  ])("in %s that says %j is not called missing", async (folder, words, message) => {
    fakeTool(join(scratch(), folder, "rustc"), `echo '${words}' >&2; exit 1`);
    await expect(new Judge(noSandbox).verdict(HELLO, "prints")).rejects.toThrow(message);
  });

  test.each([
    ["has no linker", complain("linker `cc` not found"), /linker `cc` not found.*Install a C toolchain/],
    ["fills the disk", complain("could not write output: No space left on device"), /No space left.*TMPDIR/],
    [
      "misses a library",
      "echo 'error while loading shared libraries: z.so' >&2; exit 127",
      /z.so.*outside its sysroot/,
    ],
    ["builds what may not run", ": > main.exe; : > together.exe", /can't be started: permission denied/],
  ])("and %s gives an error, and nothing is cached", async (_, script, message) => {
    fakeToolchain(script);
    const cache = scratch();
    await expect(new Judge(noSandbox, cache).verdict(HELLO, "compiles")).rejects.toThrow(message);
    expect(readdirSync(cache)).toEqual([]);
  });

  test("and has a broken rustfmt does not make code pass for malformed", async () => {
    fakeTool(join(fakeToolchain("exit 1"), "bin/rustfmt"), "echo 'libLLVM.so is missing' >&2; exit 127");
    await expect(new Judge(noSandbox).format(HELLO)).rejects.toThrow(/rustfmt does not work here .libLLVM/);
  });
});

describe.skipIf(!hasRust)("a real Rust toolchain", () => {
  test("gives an error when the disk fills after it was proved", async () => {
    const real = sysroot();
    const full = join(scratch(), "full");
    const compile = `shift 2; exec ${real}/bin/rustc "$@"`;
    fakeToolchain(`if [ -e ${full} ]; then ${complain("No space left on device")}; fi; ${compile}`);
    const judge = new Judge(noSandbox);
    expect(await judge.verdict(HELLO, "prints")).toEqual(PRINTS);
    writeFileSync(full, "");
    await expect(judge.verdict(HELLO, "compiles")).rejects.toThrow(/No space left/);
  });

  test("heeds none of the user's settings, even with no sandbox", async () => {
    const folder = scratch({ "rustfmt.toml": "hard_tabs = true" });
    const settings = {
      RUSTC_BOOTSTRAP: "1",
      RUSTFLAGS: "-O",
      RUST_BACKTRACE: "1",
      RUST_MIN_STACK: "x",
      TMPDIR: folder,
    };
    for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
    const judge = new Judge(noSandbox);
    const overflow = program('fn main() { let n: u8 = "255".parse().unwrap(); print!("{}", n + 1) }');
    expect(
      await Promise.all([
        judge.verdict(program("#![feature(never_type)]\nfn main() {}"), "compiles"),
        judge.verdict(overflow, "prints"),
        judge.format(program("fn main() { f(); }")),
      ]),
    ).toMatchObject([
      { type: "compile-error", message: expect.stringContaining("E0554") },
      { type: "panics", message: "attempt to add with overflow" },
      { code: "fn main() {\n    f();\n}\n" },
    ]);
  });

  test("works in the sandbox when its libraries lie outside its sysroot", async () => {
    const real = sysroot();
    const root = scratch();
    mkdirSync(join(root, "bin"));
    // As a package manager lays it out: the compiler finds its libraries through links to another package.
    execFileSync("cp", [join(real, "bin/rustc"), join(root, "bin")]);
    mkdirSync(join(root, "lib"));
    for (const name of readdirSync(join(real, "lib"))) symlinkSync(join(real, "lib", name), join(root, "lib", name));
    fakeTool(join(scratch(), "rustc"), `exec ${root}/bin/rustc "$@" --sysroot ${root}`);
    expect(await new Judge(await findSandbox()).verdict(HELLO, "prints")).toEqual(PRINTS);
  });
});
